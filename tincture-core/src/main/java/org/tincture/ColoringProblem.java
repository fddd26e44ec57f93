package org.tincture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.OddSet;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.DerivedGraphs;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.ColorBounds;
import org.tincture.internal.run.RunContext;

/**
 * What to color and under which constraints. The things that get a color are its <em>items</em>, numbered from 0:
 * the vertices of a graph, or its edges. Colors are 1 to {@link #colors()}. Immutable.
 */
public final class ColoringProblem {
    /** The most loads, of a color under a quota, that the methods keep track of. */
    private static final long MOST_LOADS = 20_000_000;

    /** The most pairs of a vertex and a color, for the methods that have an entry for each. */
    private static final long MOST_PLACES = 200_000_000;

    /** First fit under rules takes quadratic time, which advice on more items is not worth. */
    private static final int MOST_FOR_FIRST_FIT = 5000;

    private final Graph graph;
    private final @Nullable EdgeItems edges;
    private final boolean distanceTwo;
    private final ColorLists lists;
    private final @Nullable Roster roster;
    private final List<Rule> rules;

    /** The items as vertices, joined where they must differ, with their lists and without the rules. */
    private final Instance items;

    private final @Nullable CompiledRules compiled;

    private ColoringProblem(
            Graph graph,
            @Nullable EdgeItems edges,
            boolean distanceTwo,
            Adjacency conflicts,
            int colors,
            ColorLists lists) {
        this.graph = graph;
        this.edges = edges;
        this.distanceTwo = distanceTwo;
        this.lists = lists;
        items = new Instance(conflicts, listsWithLoop().palettes(conflicts.vertexCount(), checkedColors(colors)));
        roster = null;
        rules = List.of();
        compiled = null;
    }

    private ColoringProblem(ColoringProblem plain, @Nullable Roster roster, List<Rule> rules) {
        graph = plain.graph;
        edges = plain.edges;
        distanceTwo = plain.distanceTwo;
        lists = plain.lists;
        items = plain.items;
        this.roster = roster;
        this.rules = rules;
        compiled = rules.isEmpty() ? null : new CompiledRules(this, keptItems().graph(), listsWithLoop());
    }

    /**
     * Returns the problem of coloring the vertices so that adjacent ones differ.
     *
     * @throws IllegalArgumentException if there is not at least one color
     */
    public static ColoringProblem of(Graph graph, int colors) {
        return new ColoringProblem(graph, null, false, graph.adjacency(), colors, ColorLists.NONE);
    }

    /** Returns the problem of coloring the rows of a roster, none of which must differ until rules say so. */
    public static ColoringProblem of(Roster roster, int colors) {
        return of(roster.toGraph(), colors).withRoster(roster);
    }

    /**
     * Returns the problem of coloring the edges so that those at one vertex differ. The edges are numbered as {@link
     * Graph#forEachEdge} lists them.
     *
     * @throws LimitException if the line graph would be too large, before it is built
     */
    public static ColoringProblem ofEdges(Graph graph, int colors) {
        checkedColors(colors);
        requireRoomFor("line graph", graph.edgeCount(), EdgeItems.meetings(graph));
        EdgeItems edges = new EdgeItems(graph);
        return new ColoringProblem(graph, edges, false, edges.lineGraph(), colors, ColorLists.NONE);
    }

    /**
     * Returns {@code ofEdges(graph, colors).atDistanceTwo()}, the problem of strong edge coloring.
     *
     * @throws LimitException if it would be too large, in most cases before even the line graph is built
     */
    public static ColoringProblem ofEdgesAtDistanceTwo(Graph graph, int colors) {
        if (EdgeItems.meetings(graph) <= Limits.maxEdges()) {
            long least = DerivedGraphs.leastStrongConflicts(graph.adjacency(), Limits.maxEdges());
            refuseEarly(graph.edgeCount(), least);
        }
        return ofEdges(graph, colors).atDistanceTwo();
    }

    /**
     * Returns this problem with items up to two hops apart required to differ. For edges that is strong edge
     * coloring. A problem that is already at distance two is returned as it is.
     *
     * @throws LimitException if the square of the graph would be too large, before it is built
     */
    public ColoringProblem atDistanceTwo() {
        if (distanceTwo) {
            return this;
        }
        refuseEarly(size(), DerivedGraphs.leastSquareEdges(items.graph()));
        Adjacency.Edges pairs = DerivedGraphs.squareEdges(items.graph());
        long[] counted = {0};
        pairs.listTo((u, v) -> {
            if (++counted[0] % (1 << 20) == 0) {
                refuseEarly(size(), counted[0]);
            }
        });
        requireRoomFor("square", size(), counted[0]);
        return with(true, Adjacency.of(size(), pairs), colors(), lists);
    }

    /**
     * Returns this problem with these lists, in place of any that it had.
     *
     * @throws IllegalArgumentException if a list is for an item, or has a color, that the problem does not have
     */
    public ColoringProblem withLists(ColorLists newLists) {
        newLists.forEachMention((item, mentioned) -> {
            if (item < 0 || item >= size()) {
                throw new RefusedException(
                        "unknown-item",
                        "a list is for item " + item + " of a problem with " + size(),
                        item == -1 ? "; " + Graph.NOT_FOUND : "");
            }
            for (int color : mentioned) {
                if (color < 1 || color > colors()) {
                    throw new RefusedException(
                            "unknown-color", "the list of " + describe(item) + " has " + outside(color));
                }
            }
        });
        return with(distanceTwo, items.graph(), colors(), newLists);
    }

    /**
     * Returns this problem with a roster, whose columns the rules can speak of. Rows are matched to vertices by name.
     *
     * @throws IllegalArgumentException unless there is one row for each vertex. {@link Roster#toGraph(Graph)} makes a graph for which that holds
     */
    public ColoringProblem withRoster(Roster newRoster) {
        newRoster.requireRows(graph, Set.of());
        if (newRoster.size() != graph.vertexCount()) {
            throw new RefusedException(
                    "row-count",
                    "the roster has " + newRoster.size() + " rows, and the graph " + graph.vertexCount() + " vertices");
        }
        return new ColoringProblem(this, newRoster, rules);
    }

    /**
     * Returns this problem with these rules, as well as any that it had. Give it its roster first.
     *
     * @throws IllegalArgumentException if a rule names a column, a value or a color that is not there, or cannot be applied
     *     to this problem. Rules that cannot be met are no error here: they leave no coloring
     */
    public ColoringProblem withRules(Rule... more) {
        return withRules(List.of(more));
    }

    /** Does what {@link #withRules(Rule...)} does. */
    public ColoringProblem withRules(List<Rule> more) {
        return new ColoringProblem(
                this, roster, Stream.concat(rules.stream(), more.stream()).toList());
    }

    /** Returns the roster, if it has one. */
    public Optional<Roster> roster() {
        return Optional.ofNullable(roster);
    }

    /** Returns what the user should know of how the rules read the roster, such as values that differ only in case. */
    public List<String> notes() {
        return diagnostics().stream().map(Diagnostic::toString).toList();
    }

    /** Returns the {@link #notes} as data. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(
                        roster == null ? Stream.of() : roster.notes().stream(),
                        compiled == null ? Stream.of() : compiled.notes.stream())
                .toList();
    }

    /** Returns its rules, in the order in which they were given. */
    public List<Rule> rules() {
        return rules;
    }

    /** Returns the balance score and its limit, if it has {@link Rule#similar}. */
    public Optional<Imbalance> imbalance() {
        return Optional.ofNullable(compiled == null ? null : compiled.imbalance);
    }

    /** The rule that the methods know by this label. The edges and the lists have labels too, and are no rules. */
    Optional<Rule> ruleLabeled(String label) {
        return rules.stream().filter(rule -> rule.toString().equals(label)).findFirst();
    }

    /** Returns why there is no coloring, if a short argument shows it, in about linear time. Otherwise there may still be none. */
    public Optional<String> findObstacle() {
        return obstacle().map(Diagnostic::toString);
    }

    /** Returns what {@link #findObstacle} finds, as data. */
    public Optional<Diagnostic> obstacle() {
        try {
            return findLoopOrRuleObstacle()
                    .map(found ->
                            found.code().equals(RuleProofs.LARGE_PARTIES) ? found.and(colorsThatWouldDo()) : found)
                    .or(() -> overfull(colors()).map(set -> Diagnostic.error("overfull", describe(set))))
                    .or(() -> {
                        QuickProofs.check(Pins.propagate(uncheckedInstance()), RunContext.NONE);
                        return Optional.empty();
                    });
        } catch (Impossible proved) {
            return Optional.of(Failures.reason(this, proved));
        }
    }

    /**
     * Returns the {@link #obstacle}, or else what a search of a second or two proves about a problem with rules. That names the
     * rules that cannot all be kept. It explains a count of 0, or a list that is empty.
     */
    public Optional<Diagnostic> refutation() {
        return Refutation.find(this);
    }

    /** Returns the graph whose vertices or edges are colored. */
    public Graph graph() {
        return graph;
    }

    /** Returns the number of colors. */
    public int colors() {
        return items.colors();
    }

    /** Returns the number of items. */
    public int size() {
        return items.size();
    }

    /** Returns whether the items are edges, and not vertices. */
    public boolean colorsEdges() {
        return edges != null;
    }

    /** Returns the first end of an edge, in a problem that colors edges. */
    public int edgeSource(int item) {
        return edgeItems().source(Graph.checkIndex(item, size()));
    }

    /** Returns the second end of an edge, in a problem that colors edges. */
    public int edgeTarget(int item) {
        return edgeItems().target(Graph.checkIndex(item, size()));
    }

    /** Returns the first item that joins two vertices, either way round, or -1, in a problem that colors edges. */
    public int edgeBetween(int first, int second) {
        return graph.hasEdge(first, second) ? edgeItems().between(first, second) : -1;
    }

    /** Returns all the items that join two vertices, ascending: several where the graph keeps repeated edges. */
    public int[] edgesBetween(int first, int second) {
        return IntStream.iterate(edgeBetween(first, second), edge -> edge >= 0, edgeItems()::repeatAfter)
                .toArray();
    }

    /**
     * Checks a color for each item, and returns a sentence that names the first fault, or nothing if the coloring is
     * proper and keeps to the lists and the rules.
     */
    public Optional<String> findFault(int[] coloring) {
        return findFault(coloring, Integer::toString);
    }

    /** Does what {@link #findFault(int[])} does, with the caller's names for the colors 1 to k in the sentence. */
    public Optional<String> findFault(int[] coloring, IntFunction<String> colorName) {
        return breaches(coloring, colorName).findFirst().map(Diagnostic::toString);
    }

    /**
     * Returns all that is wrong with a color for each item: first the edges and lists, and then rule by rule. Each breach
     * has the names involved, and its rule if it has one. The stream is lazy, and reads the array as it goes.
     *
     * @param colorName the names of the colors 1 to k, such as {@code Integer::toString}
     */
    public Stream<Diagnostic> breaches(int[] coloring, IntFunction<String> colorName) {
        List<Clause> clauses = compiled == null ? List.of() : compiled.boundedClauses();
        return new ColoringCheck(new NamedColoring(this, coloring, colorName), keptItems(), clauses).breaches();
    }

    /** Returns whether any of its rules is {@linkplain Rule#asWish() a wish}. */
    public boolean hasWishes() {
        return rules.stream().anyMatch(Rule::isWish);
    }

    /**
     * Returns the cost of a color for each item: its breaches of wishes, each times its weight. It need not keep the rules.
     *
     * @throws IllegalArgumentException unless each item has a color from 1 to k
     */
    public long cost(int[] coloring) {
        requireColors(coloring);
        return compiled == null ? 0 : compiled.wishes.wishes.cost(coloring, colors());
    }

    /** Returns the breaches that make up the {@link #cost}, as {@link #breaches} returns those of rules. */
    public Stream<Diagnostic> brokenWishes(int[] coloring, IntFunction<String> colorName) {
        requireColors(coloring);
        List<Clause> clauses = compiled == null ? List.of() : compiled.wishes.clauses;
        return new ColoringCheck(new NamedColoring(this, coloring, colorName), items, clauses).ofClauses();
    }

    void requireColors(int[] coloring) {
        if (coloring.length != size() || Arrays.stream(coloring).anyMatch(color -> color < 1 || color > colors())) {
            throw new RefusedException(
                    "not-a-coloring", "each of ", size(), " items needs a color from 1 to ", colors());
        }
    }

    /** The items that should differ, be that a rule or a wish. */
    Adjacency conflicts() {
        return items.graph();
    }

    /** The items, without their edges if those are only a wish. */
    private Instance keptItems() {
        return prefersEdges() ? items.with(Adjacency.ofPairs(size()), items.lists()) : items;
    }

    boolean prefersEdges() {
        return rules.stream().anyMatch(rule -> rule.kind() == Rule.Kind.EDGES);
    }

    /** The wishes, on the vertices of the {@link #instance}. */
    Wishes wishes() {
        int[] vertexOf = vertexOf();
        return compiled == null
                ? Wishes.NONE
                : compiled.wishes.wishes.renumbered(item -> vertexOf == null ? item : vertexOf[item]);
    }

    /** Throws if there are wishes, and nothing says how many may be broken. */
    ColoringProblem requireBoundOnCost() {
        if (hasWishes() && rules.stream().noneMatch(rule -> rule.kind() == Rule.Kind.MAX_COST)) {
            throw CompiledWishes.unbounded(
                    rules.stream().filter(Rule::isWish).findFirst().orElseThrow());
        }
        return this;
    }

    Optional<Diagnostic> findLoopOrRuleObstacle() {
        return loop().or(() -> Optional.ofNullable(compiled == null ? null : compiled.obstacle));
    }

    /** Whether counting has shown that the rules leave no coloring, so that there is no {@link #instance}. */
    boolean isRefuted() {
        return compiled != null && compiled.obstacle != null;
    }

    /** Where a size is in the way, the end of a message that gives more colors with which first fit succeeds; or nothing. */
    Message colorsThatWouldDo() {
        if (compiled == null
                || rules.stream().noneMatch(rule -> rule.kind() == Rule.Kind.SIZE)
                || hasLists()
                || size() > MOST_FOR_FIRST_FIT
                || compiled.needingColors().isPresent()) {
            return Message.EMPTY;
        }
        ColoringProblem roomy = withMoreColors(Math.max(colors(), size()));
        if (roomy.findLoopOrRuleObstacle().isPresent()) {
            return Message.EMPTY;
        }
        int enough = new ColorBounds(roomy.uncheckedInstance(), colors() + 1, List.of()).high();
        return Message.of("; ", enough, " colors would do, so give ", Remedy.give(Settings.COLORS, enough));
    }

    /** Vertices whose edges are too many for k colors, in a problem that colors edges. */
    Optional<OddSet> overfull(int k) {
        // One color more is enough: by Vizing's theorem without repeated edges, and by greed with them.
        int mostThatFail =
                graph.keptRepeats() == 0 ? graph.maxDegree() : items.graph().maxDegree();
        return edges == null || k > mostThatFail || prefersEdges()
                ? Optional.empty()
                : edges.overfull().filter(set -> set.colorsNeeded() > k);
    }

    /** Throws {@link Impossible} if some set is {@link #overfull}. The methods see only the line graph, so cannot tell. */
    void checkMatchings(int k) {
        if (overfull(k).isPresent()) {
            throw Impossible.counted(null);
        }
    }

    private String describe(OddSet set) {
        return String.format(
                Locale.ROOT,
                "at least %,d colors are needed, since there are %,d edges among %,d vertices, and one color can take"
                        + " only %,d of them. The vertices are %s",
                set.colorsNeeded(),
                set.edges(),
                set.vertices().length,
                set.matching(),
                Failures.named(
                        Arrays.stream(set.vertices()).mapToObj(graph::name).toList()));
    }

    /** This problem with more colors, which only the items without a list can take. */
    ColoringProblem withMoreColors(int colors) {
        return with(distanceTwo, items.graph(), colors, lists);
    }

    /**
     * What the methods solve. Its vertices are the items, except that those which belong together are one.
     *
     * @throws Impossible if it {@link #isRefuted}
     */
    Instance instance() {
        if (!fitsTables()) {
            throw tooManyColors(String.format(
                    Locale.ROOT,
                    "under rules on %,d vertices, only exact sampling and counting take more than %,d",
                    size(),
                    MOST_PLACES / uncheckedInstance().size()));
        }
        return largeInstance();
    }

    /** Whether a method may keep an entry for each vertex and color, as the searches and the chain do under constraints. */
    boolean fitsTables() {
        Instance instance = uncheckedInstance();
        return !instance.hasConstraints() || (long) colors() * instance.size() <= MOST_PLACES;
    }

    /** The {@link #instance}, for a caller that keeps those methods out unless it {@link #fitsTables}. */
    Instance largeInstance() {
        int constraints = uncheckedInstance().constraints().size()
                + (compiled == null ? 0 : compiled.wishes.wishes.all().size());
        if ((long) colors() * constraints > MOST_LOADS) {
            throw tooManyColors(String.format(Locale.ROOT, "these rules allow at most %,d", MOST_LOADS / constraints));
        }
        return uncheckedInstance();
    }

    private LimitException tooManyColors(String why) {
        return new LimitException(Diagnostic.error(
                "too-many-colors", String.format(Locale.ROOT, "%,d colors are too many: ", colors()), why));
    }

    /** This problem with some of its rules. */
    ColoringProblem withOnly(List<Rule> some) {
        return new ColoringProblem(this, roster, some);
    }

    /** The same, for a caller that will give it another number of colors. */
    Instance uncheckedInstance() {
        return compiled == null ? items : compiled.instance();
    }

    /** By item, its vertex of the {@link #instance}; null if each is its own. */
    int @Nullable [] vertexOf() {
        return compiled == null ? null : compiled.vertexOf;
    }

    /** The first item of a vertex of the {@link #instance}. */
    int itemOf(int vertex) {
        int[] vertexOf = vertexOf();
        return vertexOf == null
                ? vertex
                : IntStream.range(vertex, size())
                        .filter(item -> vertexOf[item] == vertex)
                        .findFirst()
                        .orElseThrow();
    }

    boolean hasRules() {
        return compiled != null;
    }

    /** The first rule whose meaning depends on the number of colors, or that one more color could break. */
    Optional<Rule> ruleNeedingColors() {
        return compiled == null ? Optional.empty() : compiled.needingColors();
    }

    /** Throws unless every renaming of the colors of a coloring gives a coloring. */
    void requireAlikeColors() {
        if (hasLists() || (compiled != null && !compiled.areColorsAlike())) {
            throw new RefusedException(
                    "unlike-colors",
                    (hasLists() ? "lists or pins" : "the rules")
                            + " tell the colors apart, so colorings cannot be taken up to renaming");
        }
    }

    private ColoringProblem with(boolean atDistanceTwo, Adjacency conflicts, int colors, ColorLists newLists) {
        return new ColoringProblem(
                new ColoringProblem(graph, edges, atDistanceTwo, conflicts, colors, newLists), roster, rules);
    }

    /** Every method knows that an item with an empty list leaves no coloring. */
    private ColorLists listsWithLoop() {
        return loopedItem() < 0
                ? lists
                : lists.and(ColorLists.builder().confine(loopedItem()).build());
    }

    /** Whether the user's lists or pins confine some item. */
    boolean hasLists() {
        return (loopedItem() < 0 && !items.lists().isFree()) || (compiled != null && compiled.hasPins);
    }

    /** Returns an item as messages name it: "vertex Ohio", or just "Ohio" if there is a roster. */
    public String describe(int item) {
        String name = name(item);
        boolean isPerson = roster != null && name.codePoints().anyMatch(Character::isLetter);
        return (edges != null ? "edge " : isPerson ? "" : "vertex ") + name;
    }

    /** As in "Ann, Bo and Cy", with a long list cut short. */
    String describeAll(int... some) {
        return Failures.named(Arrays.stream(some).mapToObj(this::describe).toList());
    }

    String name(int item) {
        return edges == null
                ? graph.name(item)
                : graph.name(edges.source(item)) + " -- " + graph.name(edges.target(item));
    }

    /** The item with this name, in a problem that colors vertices. */
    int item(String name) {
        if (edges != null) {
            throw new RefusedException("name-of-edge", "this problem colors edges, so a vertex has no color");
        }
        return graph.vertex(name);
    }

    /** An item that a loop requires to differ from itself, or -1. */
    int loopedItem() {
        int vertex = graph.firstLooped();
        return edges == null || vertex < 0 ? vertex : edges.between(vertex, vertex);
    }

    /** Why there is no coloring, if there is a {@link #loopedItem()}. */
    Optional<Diagnostic> loop() {
        return loopedItem() < 0
                ? Optional.empty()
                : Optional.of(Diagnostic.error("loop", describe(loopedItem()), edges == null ? " has" : " is")
                        .and(" a loop, and cannot differ from itself"));
    }

    String outside(int color) {
        return "color " + color + ", which is outside 1 to " + colors();
    }

    private EdgeItems edgeItems() {
        if (edges == null) {
            throw new IllegalStateException("this problem colors vertices, not edges");
        }
        return edges;
    }

    private static int checkedColors(int colors) {
        if (colors < 1) {
            throw new RefusedException("too-few-colors", "the number of colors must be at least 1, not " + colors);
        }
        if (colors > Limits.maxColors()) {
            throw new LimitException(colors + " colors are more than the limit of " + Limits.maxColors());
        }
        return colors;
    }

    /** For a square with at least so many edges. The heap is blamed only if a larger one would help. */
    private static void refuseEarly(long vertices, long leastEdges) {
        if (leastEdges > Limits.maxEdges()) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "the square is too large to build: at distance 2, more pairs must differ than the limit of %,d edges",
                    Limits.maxEdges()));
        }
        if (vertices * (vertices - 1) / 2 <= Limits.maxEdges()) {
            requireRoomFor("square", vertices, leastEdges);
        }
    }

    private static void requireRoomFor(String derivedGraph, long vertices, long edges) {
        try {
            Limits.requireRoom(vertices, edges);
        } catch (LimitException tooLarge) {
            throw new LimitException("the " + derivedGraph + " is too large to build: " + tooLarge.getMessage());
        }
    }
}
