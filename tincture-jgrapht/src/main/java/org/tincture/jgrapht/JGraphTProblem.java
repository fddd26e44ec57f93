package org.tincture.jgrapht;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;
import org.jspecify.annotations.Nullable;
import org.tincture.ColorLists;
import org.tincture.Coloring;
import org.tincture.ColoringCounter;
import org.tincture.ColoringLister;
import org.tincture.ColoringProblem;
import org.tincture.LimitException;
import org.tincture.Roster;
import org.tincture.Rule;

/**
 * The problem of coloring the vertices of a JGraphT graph with the colors 0 to k - 1. Count its solutions with {@link
 * #counter()}, list them with {@link #colorings()}, and draw them with {@link UniformColoring}.
 *
 * <pre>{@code
 * JGraphTProblem<String> problem = JGraphTProblem.of(graph, 4).withPins(Map.of("Ohio", 0));
 * Count count = problem.counter().count();
 * }</pre>
 *
 * <p>Any kind of graph will do: direction and weights are ignored, and parallel edges count once. Vertices are told
 * apart by {@code equals}, as in JGraphT. The graph is copied, so later changes to it are not seen. Immutable, and
 * safe to share between threads.
 *
 * @param <V> the type of the vertices
 */
public final class JGraphTProblem<V> {
    private final NumberedGraph<V> numbered;
    private final ColoringProblem problem;
    private final List<Confinement> confinements;

    /** The list of a vertex, with colors from 1. */
    private record Confinement(int vertex, List<Integer> colors) {}

    private JGraphTProblem(NumberedGraph<V> numbered, ColoringProblem problem, List<Confinement> confinements) {
        this.numbered = numbered;
        this.problem = problem;
        this.confinements = confinements;
    }

    private JGraphTProblem(NumberedGraph<V> numbered, int colors) {
        this(numbered, ColoringProblem.of(numbered.graph, colors), List.of());
    }

    /**
     * Returns the problem of giving adjacent vertices different colors.
     *
     * @throws IllegalArgumentException if there is not at least one color, or the graph has a self-loop
     */
    public static <V> JGraphTProblem<V> of(Graph<V, ?> graph, int colors) {
        return new JGraphTProblem<>(new NumberedGraph<>(graph, false), colors);
    }

    /** Does what {@link #of} does, for the graph without its self-loops. */
    public static <V> JGraphTProblem<V> ignoringLoops(Graph<V, ?> graph, int colors) {
        return new JGraphTProblem<>(new NumberedGraph<>(graph, true), colors);
    }

    /**
     * Returns this problem with some vertices confined to lists of colors. Earlier lists and pins still hold, so a
     * vertex keeps the colors that are in all of its lists.
     *
     * @throws IllegalArgumentException for a vertex that the graph lacks, or a color outside 0 to k - 1
     */
    public JGraphTProblem<V> withLists(Map<? extends V, ? extends Collection<Integer>> lists) {
        List<Confinement> all = new ArrayList<>(confinements);
        lists.forEach((vertex, colors) -> all.add(new Confinement(
                numbered.numberOf(vertex),
                colors.stream().map(color -> fromOne(color, vertex)).toList())));
        ColorLists.Builder builder = ColorLists.builder();
        for (Confinement list : all) {
            builder.confine(
                    list.vertex(),
                    list.colors().stream().mapToInt(Integer::intValue).toArray());
        }
        return new JGraphTProblem<>(numbered, problem.withLists(builder.build()), all);
    }

    /** Does what {@link #withLists} does, with one color for each of these vertices. */
    public JGraphTProblem<V> withPins(Map<? extends V, Integer> pins) {
        Map<V, List<Integer>> lists = new HashMap<>();
        pins.forEach((vertex, color) -> lists.put(vertex, List.of(color)));
        return withLists(lists);
    }

    /**
     * Returns this problem with vertices up to two hops apart required to differ, whatever the direction of the edges.
     *
     * @throws LimitException if the square of the graph would be too large
     */
    public JGraphTProblem<V> atDistanceTwo() {
        return new JGraphTProblem<>(numbered, problem.atDistanceTwo(), confinements);
    }

    /**
     * Returns this problem with an attribute of the vertices, which rules can name as they would a column of a {@link
     * Roster}. A value counts by its text, as a cell does. Null is no value, and a collection has one for each element.
     *
     * <pre>{@code
     * JGraphTProblem.of(rivals, 6).withAttribute("year", Pupil::year).withRules(Rule.size(Bounds.exactly(4)), Rule.spread("year"))
     * }</pre>
     *
     * @throws IllegalArgumentException if there is an attribute of that name already
     */
    public JGraphTProblem<V> withAttribute(String name, Function<? super V, ? extends @Nullable Object> attribute) {
        Roster column = numbered.rosterOf(name, attribute);
        Optional<Roster> earlier = problem.roster();
        if (earlier.isPresent() && earlier.get().headings().contains(name)) {
            throw new IllegalArgumentException("there is an attribute " + name + " already");
        }
        Roster all = earlier.map(roster -> roster.withColumnsOf(column, UnaryOperator.identity()))
                .orElse(column);
        return new JGraphTProblem<>(numbered, problem.withRoster(all), confinements);
    }

    /**
     * Returns this problem with these rules as well. Give it the attributes that they name first. A rule and its messages
     * number the colors from 1, so in {@link Rule#per} and {@link Rule#pin}, 1 is the color that JGraphT calls 0.
     *
     * @throws IllegalArgumentException if a rule names an attribute, a value or a color that is not there
     */
    public JGraphTProblem<V> withRules(Rule... rules) {
        return new JGraphTProblem<>(numbered, problem.withRules(rules), confinements);
    }

    /** Returns a counter of the colorings: exact where that is cheap, and otherwise with a confidence interval. */
    public ColoringCounter counter() {
        return ColoringCounter.of(problem);
    }

    /** Returns every coloring once, lazily, as {@link ColoringLister#colorings} does. */
    public Stream<VertexColoringAlgorithm.Coloring<V>> colorings() {
        return colorings(UnaryOperator.identity());
    }

    /** Does what {@link #colorings()} does, with settings such as {@code ColoringLister::upToRenaming}. */
    public Stream<VertexColoringAlgorithm.Coloring<V>> colorings(UnaryOperator<ColoringLister> settings) {
        return settings.apply(ColoringLister.of(problem))
                .colorings()
                .map(coloring -> new VertexColoringAlgorithm.ColoringImpl<>(colorsOf(coloring), problem.colors()));
    }

    ColoringProblem problem() {
        return problem;
    }

    Map<V, Integer> colorsOf(Coloring coloring) {
        return numbered.colorsOf(coloring);
    }

    DrawnColoring<V> translate(Coloring sample) {
        return new DrawnColoring<>(colorsOf(sample), problem.colors(), sample);
    }

    private int fromOne(int color, V vertex) {
        if (color < 0 || color >= problem.colors()) {
            throw new IllegalArgumentException("the list of " + vertex + " has color " + color
                    + ", which is outside 0 to " + (problem.colors() - 1));
        }
        return color + 1;
    }
}
