package org.tincture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Components;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * The rules of one problem, turned into what the methods solve. Items that belong together become one vertex, and "at
 * most one for each color" becomes edges. It also checks a coloring against each rule, and words what is wrong.
 */
final class Constraints {
    /** A larger clique stays a quota, since its edges would cost more than they could save. */
    private static final int LARGEST_CLIQUE = 1000;

    private static final int MOST_NAMED = 4;

    final Set<Diagnostic> notes = new LinkedHashSet<>();

    /** By item, its vertex of the instance; null if each is its own. */
    final int @Nullable [] vertexOf;

    final Instance instance;
    final boolean hasPins;

    private final ColoringProblem problem;
    private final int k;
    private final List<Rule> rules;
    private final @Nullable RosterColumns columns;
    private final List<Limit> limits = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final ColorLists.Builder pins = ColorLists.builder();

    /** Pairs of items that share a color. */
    private final IntList joined = new IntList();

    private @Nullable String obstacle;

    /** A quota on items, with the words for it. */
    private record Limit(Rule rule, RosterColumns.Group group, Bounds bounds, Quota quota) {}

    /** Says how a coloring breaks a rule, or returns null. */
    private interface Check {
        @Nullable
        String fault(int[] coloring, IntFunction<String> colorName);
    }

    /** Throws {@link IllegalArgumentException}, with the rule and the cause, if a rule does not fit the problem. */
    Constraints(
            ColoringProblem problem, Adjacency conflicts, ColorLists lists, @Nullable Roster roster, List<Rule> rules) {
        this.problem = problem;
        this.rules = rules;
        k = problem.colors();
        columns = roster == null ? null : new RosterColumns(roster, problem.graph(), notes);
        for (Rule rule : rules) {
            try {
                add(rule);
            } catch (RefusedException unfit) {
                throw new RefusedException(unfit.diagnostic().after(rule, ": "));
            }
        }
        hasPins = !pins.build().isEmpty();
        int[] merged = new int[problem.size()];
        int size = merge(merged);
        vertexOf = size == merged.length ? null : merged;
        instance = instance(conflicts, merged, size, lists.and(pins.build()));
    }

    /** Why there is no coloring, if counting shows it. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    /** The first rule that keeps the fewest colors from being defined, if there is one. */
    Optional<Rule> needingColors() {
        return Stream.concat(
                        rules.stream().filter(rule -> !rule.isUpperOnly()),
                        limits.stream()
                                .filter(limit -> limit.quota().negativeWeight() < 0)
                                .map(Limit::rule))
                .findFirst();
    }

    boolean areColorsAlike() {
        return !hasPins
                && limits.stream().allMatch(limit -> limit.quota().clamped().isUniform());
    }

    Optional<String> findFault(int[] coloring, IntFunction<String> colorName) {
        return checks.stream()
                .map(check -> check.fault(coloring, colorName))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private void add(Rule rule) {
        String column = rule.columns().isEmpty() ? "" : rule.columns().get(0);
        switch (rule.kind()) {
            case SIZE -> limit(rule, everyone(), rule.bounds().orElseThrow());
            case BALANCE -> spread(rule, everyone());
            case APART -> groupsWithoutQuota(rule, column).forEach(group -> limit(rule, group, Bounds.atMost(1)));
            case TOGETHER -> columns().groups(column).values().forEach(group -> join(rule, group));
            case SPREAD -> groupsWithoutQuota(rule, column).forEach(group -> spread(rule, group));
            case QUOTA ->
                limit(
                        rule,
                        columns().group(column, rule.value().orElseThrow()),
                        rule.bounds().orElseThrow());
            case TOTAL -> limit(rule, columns().amounts(column), rule.bounds().orElseThrow());
            case PIN -> pin(rule, column, rule.colorNames());
        }
    }

    RosterColumns.Group everyone() {
        return RosterColumns.Group.counted("", Orders.identity(problem.size()));
    }

    RosterColumns columns() {
        if (columns == null || problem.colorsEdges()) {
            throw problem.colorsEdges()
                    ? new RefusedException(
                            "rule-on-edges",
                            "edges have no columns; only ",
                            Rule.Kind.SIZE.setting(),
                            " and ",
                            Rule.Kind.BALANCE.setting(),
                            " go with ",
                            Settings.EDGES)
                    : new RefusedException(
                            "no-roster",
                            "there is no roster to take the column from; give ",
                            Remedy.give(Settings.ROSTER));
        }
        return columns;
    }

    /** The groups of a column's values, less those for which a quota replaces this rule. */
    Collection<RosterColumns.Group> groupsWithoutQuota(Rule rule, String column) {
        Map<String, RosterColumns.Group> groups = columns().groups(column);
        for (Rule other : rules) {
            if (other.kind() == Rule.Kind.QUOTA
                    && other.columns().equals(rule.columns())
                    && other.blocks().equals(rule.blocks())) {
                groups.remove(other.value().orElseThrow());
            }
        }
        return groups.values();
    }

    void spread(Rule rule, RosterColumns.Group group) {
        long size = group.members().length;
        limit(rule, group, Bounds.between(size / blockCount(rule), (size + blockCount(rule) - 1) / blockCount(rule)));
    }

    void limit(Rule rule, RosterColumns.Group group, Bounds bounds) {
        if (bounds.size() != 1 && bounds.size() != blockCount(rule)) {
            throw new RefusedException(
                    "bounds-count",
                    "there are " + bounds.size() + " bounds for " + blockCount(rule)
                            + (rule.blocks().isEmpty() ? " colors" : " blocks")
                            + "; give one for all, or one for each, and no commas in a number");
        }
        int places = Math.max(0, group.places());
        Limit limit = new Limit(
                rule,
                group,
                bounds,
                new Quota(
                        rule.toString(),
                        group.members(),
                        group.weights(),
                        blockOf(rule),
                        bounds.lows(places),
                        bounds.highs(places)));
        limits.add(limit);
        checks.add((coloring, colorName) -> fault(limit, coloring, colorName));
    }

    void join(Rule rule, RosterColumns.Group group) {
        int[] blockOf = blockOf(rule);
        int first = group.members()[0];
        for (int item : Arrays.copyOfRange(group.members(), 1, group.members().length)) {
            // To be in one block, the two must add the same to each.
            Quota same = new Quota(
                    rule.toString(), new int[] {first, item}, new long[] {1, -1}, blockOf, new long[] {0}, new long[] {0
                    });
            if (blockOf == null) {
                joined.add(first);
                joined.add(item);
            } else {
                limits.add(new Limit(rule, group, Bounds.exactly(0), same));
            }
            checks.add((coloring, colorName) -> same.block(coloring[first]) == same.block(coloring[item])
                    ? null
                    : problem.describe(first) + " and " + problem.describe(item) + " have " + group.trait()
                            + " and the colors " + colorName.apply(coloring[first]) + " and "
                            + colorName.apply(coloring[item]) + ", which breaks " + rule);
        }
    }

    void pin(Rule rule, String column, List<String> colorNames) {
        if (rule.blocks().isPresent()) {
            throw new RefusedException(
                    "pin-on-blocks",
                    "a cell cannot name a block; list the block's colors in it, separated by semicolons");
        }
        columns().pins(column, colorNames, k).forEach((item, colors) -> {
            pins.confine(item, colors);
            checks.add((coloring, colorName) -> Arrays.stream(colors).anyMatch(color -> color == coloring[item])
                    ? null
                    : problem.describe(item) + " has color " + colorName.apply(coloring[item]) + ", and " + rule
                            + " allows "
                            + Arrays.stream(colors).mapToObj(colorName).collect(Collectors.joining(" or ")));
        });
    }

    private int blockCount(Rule rule) {
        return rule.blocks().isEmpty()
                ? k
                : Math.max(1, rule.blocks().orElseThrow().colors().size());
    }

    private int @Nullable [] blockOf(Rule rule) {
        if (rule.blocks().isEmpty()) {
            return null;
        }
        List<List<Integer>> blocks = rule.blocks().orElseThrow().colors();
        List<Integer> all = blocks.stream().flatMap(List::stream).sorted().toList();
        if (all.size() != k
                || blocks.contains(List.of())
                || IntStream.range(0, k).anyMatch(i -> all.get(i) != i + 1)) {
            throw new RefusedException(
                    "bad-blocks",
                    "the blocks must hold each of the " + k + " colors exactly once, and none may be empty");
        }
        int[] blockOf = new int[k];
        for (int block = 0; block < blocks.size(); block++) {
            for (int color : blocks.get(block)) {
                blockOf[color - 1] = block;
            }
        }
        return blockOf;
    }

    /** Numbers the sets of items that share a color, and returns how many there are. */
    private int merge(int[] merged) {
        int[] count = {0};
        Components.forEach(Adjacency.ofPairs(merged.length, joined.toArray()), item -> true, items -> {
            for (int i = 0; i < items.size(); i++) {
                merged[items.get(i)] = count[0];
            }
            count[0]++;
        });
        return count[0];
    }

    private Instance instance(Adjacency conflicts, int[] merged, int size, ColorLists lists) {
        conflicts.listTo((u, v) -> {
            if (merged[u] == merged[v] && obstacle == null) {
                obstacle = problem.describe(u) + " and " + problem.describe(v)
                        + " must differ, and --together gives them one color";
            }
        });
        Lists palettes = lists.renumbered(merged).palettes(size, k);
        for (int v = 0; size < merged.length && obstacle == null && v < size; v++) {
            if (palettes.of(v).size() == 0 && itemsOf(v, merged).length > 1) {
                obstacle = named(itemsOf(v, merged))
                        + " must be together, and their pins or lists have no color in common";
            }
        }
        List<Quota> quotas = new ArrayList<>();
        List<Quota> cliques = new ArrayList<>();
        for (Limit limit : limits) {
            Quota quota = limit.quota().renumbered(item -> merged[item]).clamped();
            obstacle = obstacle != null ? obstacle : obstacle(limit, quota, merged, palettes);
            if (obstacle == null) {
                sort(quota, quotas, cliques);
            }
        }
        if (obstacle != null) {
            // Every method knows that a vertex with an empty list leaves no coloring.
            return new Instance(Adjacency.ofPairs(1), Lists.of(k, 1, v -> Palette.of(k)));
        }
        Limits.requireRoom(
                size,
                conflicts.edgeCount()
                        + cliques.stream()
                                .mapToLong(clique -> clique.members().length * (clique.members().length - 1L) / 2)
                                .sum());
        Adjacency graph = size == merged.length && cliques.isEmpty()
                ? conflicts
                : Adjacency.of(size, sink -> {
                    conflicts.listTo((u, v) -> sink.edge(merged[u], merged[v]));
                    for (Quota clique : cliques) {
                        for (int i = 0; i < clique.members().length; i++) {
                            for (int j = 0; j < i; j++) {
                                sink.edge(clique.members()[j], clique.members()[i]);
                            }
                        }
                    }
                });
        return new Instance(graph, palettes, List.copyOf(quotas), cliques);
    }

    /** Files a quota as a clique, as one that methods must keep, as both, or not at all if it rules out nothing. */
    private void sort(Quota quota, List<Quota> quotas, List<Quota> cliques) {
        long least = quota.negativeWeight();
        long most = quota.positiveWeight();
        BigInteger beyondHighs = BigInteger.valueOf(quota.totalWeight()).subtract(sum(quota, quota.highs()));
        boolean needsLows = IntStream.range(0, Math.max(quota.lows().length, quota.highs().length))
                .anyMatch(block -> quota.low(block) > least
                        && BigInteger.valueOf(quota.low(block) - quota.high(block))
                                        .compareTo(beyondHighs)
                                > 0);
        boolean needsHighs = Arrays.stream(quota.highs()).anyMatch(high -> high < most);
        boolean isClique = needsHighs
                && Arrays.equals(quota.highs(), new long[] {1})
                && quota.members().length <= LARGEST_CLIQUE
                && Arrays.stream(quota.weights()).allMatch(weight -> weight == 1);
        if (isClique) {
            cliques.add(Quota.clique(quota.rule(), quota.members()));
        }
        if (needsLows || (needsHighs && !(isClique && quota.blockOf() == null))) {
            quotas.add(quota);
        }
    }

    /** The sum of a bound over all blocks. */
    private BigInteger sum(Quota quota, long[] bounds) {
        BigInteger sum = Arrays.stream(bounds).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        return bounds.length > 1 ? sum : sum.multiply(BigInteger.valueOf(quota.blocks(k)));
    }

    /** Why counting alone shows that nothing keeps this quota, or null. */
    private @Nullable String obstacle(Limit limit, Quota quota, int[] merged, Lists palettes) {
        RosterColumns.Group group = limit.group();
        BigInteger total = BigInteger.valueOf(quota.totalWeight());
        String have = group.places() >= 0
                ? "column " + group.trait() + " adds up to " + group.amount(total)
                : group.trait().isEmpty()
                        ? "there are " + total + " in all"
                        : total + " of the " + problem.size() + " have " + group.trait();
        String inAll = " in " + quota.blocks(k) + (quota.blockOf() == null ? " color" : " block")
                + (quota.blocks(k) == 1 ? "" : "s");
        long room = Arrays.stream(quota.highs()).max().orElseThrow() - quota.negativeWeight();
        // More colors would not help an item that fits in none, so that is the reason to give.
        boolean eachFits = room < 1 || Arrays.stream(quota.weights()).allMatch(weight -> weight <= room);
        if (eachFits && total.compareTo(sum(quota, quota.highs())) > 0) {
            return have + ", and " + limit.rule() + " allows " + group.amount(sum(quota, quota.highs())) + inAll;
        }
        if (total.compareTo(sum(quota, quota.lows())) < 0) {
            return have + ", and " + limit.rule() + " needs " + group.amount(sum(quota, quota.lows())) + inAll;
        }
        for (int block = 0; block < Math.max(quota.lows().length, quota.highs().length); block++) {
            if (quota.low(block) > quota.high(block)) {
                return have + ", of which no part is " + limit.bounds().describe(block) + ", as " + limit.rule()
                        + " needs";
            }
        }
        Map<Integer, Long> pinned = new HashMap<>();
        for (int i = 0; i < quota.members().length; i++) {
            int v = quota.members()[i];
            if (quota.weights()[i] > room) {
                int[] items = itemsOf(v, merged);
                return named(items) + (items.length > 1 ? " must be together, which makes " : " alone makes ")
                        + group.describe(quota.weights()[i]) + ", and " + limit.rule() + " allows "
                        + group.amount(BigInteger.valueOf(room + quota.negativeWeight()));
            }
            int block = palettes.of(v).size() == 1 && quota.weights()[i] > 0
                    ? quota.block(palettes.of(v).get(0))
                    : -1;
            long load = block < 0 ? 0 : pinned.merge(block, quota.weights()[i], Long::sum);
            if (block >= 0 && load + quota.negativeWeight() > quota.high(block)) {
                return "the pins give " + group.describe(load) + " to the "
                        + (quota.blockOf() == null ? "color" : "block") + " of "
                        + problem.describe(itemsOf(v, merged)[0])
                        + ", and " + limit.rule() + " allows " + limit.bounds().describe(block);
            }
        }
        return null;
    }

    /** It takes no memory for the colors that are not used, since k may be huge. */
    private @Nullable String fault(Limit limit, int[] coloring, IntFunction<String> colorName) {
        Quota quota = limit.quota();
        Map<Integer, Long> loads = new TreeMap<>();
        for (int i = 0; i < quota.members().length; i++) {
            loads.merge(quota.block(coloring[quota.members()[i]]), quota.weights()[i], Long::sum);
        }
        int enough = Math.min(quota.blocks(k), Math.max(quota.lows().length, loads.size() + 1));
        IntStream.range(0, enough).forEach(block -> loads.putIfAbsent(block, 0L));
        for (Map.Entry<Integer, Long> load : loads.entrySet()) {
            int block = load.getKey();
            if (load.getValue() < quota.low(block) || load.getValue() > quota.high(block)) {
                Rule.Blocks blocks = limit.rule().blocks().orElse(null);
                String where = blocks == null
                        ? "color " + colorName.apply(block + 1)
                        : "the " + blocks.name() + " of colors "
                                + blocks.colors().get(block).stream()
                                        .map(colorName::apply)
                                        .collect(Collectors.joining(", "));
                int[] items = Arrays.stream(quota.members())
                        .filter(item -> quota.block(coloring[item]) == block)
                        .toArray();
                String who = items.length == 0 || items.length > MOST_NAMED ? "" : " (" + named(items) + ")";
                return where + " has " + limit.group().describe(load.getValue()) + who + ", and " + limit.rule()
                        + " allows " + limit.bounds().describe(block);
            }
        }
        return null;
    }

    private String named(int[] items) {
        return Failures.named(Arrays.stream(items).mapToObj(problem::describe).toList());
    }

    private static int[] itemsOf(int vertex, int[] merged) {
        return IntStream.range(0, merged.length)
                .filter(item -> merged[item] == vertex)
                .toArray();
    }
}
