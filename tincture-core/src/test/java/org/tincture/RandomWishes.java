package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small problem with wishes and rules, and the cost of each valid coloring by a brute force that shares no code with the product. */
final class RandomWishes {
    final ColoringProblem problem;

    /** By valid coloring. */
    final Map<List<Integer>, Long> costs = new LinkedHashMap<>();

    private final Random random;
    private final int n;
    private final int k;
    private final Graph graph;
    private final List<List<String>> columns = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();

    /** The breaches are counted in the block, from 0, of each vertex. */
    private record Statement(Rule rule, int blocks, ToLongFunction<int[]> breaches) {}

    RandomWishes(Random random) {
        this.random = random;
        n = 2 + random.nextInt(5);
        k = 1 + random.nextInt(n > 5 ? 3 : 4);
        boolean prefersEdges = random.nextInt(3) == 0;
        graph = Graphs.gnp(n, random.nextDouble() / (prefersEdges ? 1 : 3), random.nextLong());
        List<Rule> rules = new ArrayList<>();
        for (int i = 0, count = 1 + random.nextInt(4); i < count; i++) {
            int kind = random.nextInt(12);
            int blocks = k > 2 && kind != 4 && random.nextInt(5) == 0 ? 2 : k;
            Statement plain = statement(kind, blocks, "c" + columns.size());
            Rule rule = blocks == k ? plain.rule : plain.rule.per("half", List.of(colorsOf(0), colorsOf(1)));
            rule = i == 0 || random.nextInt(3) > 0 ? rule.asWish(1 + random.nextInt(3)) : rule;
            rules.add(rule);
            statements.add(new Statement(rule, blocks, plain.breaches));
        }
        // Unless they are a wish, the edges are checked as any rule is.
        Rule edges = prefersEdges ? Rule.preferEdges().asWish(1 + random.nextInt(2)) : Rule.balance();
        statements.add(new Statement(edges, k, at -> pairs((u, v) -> graph.hasEdge(u, v) && at[u] == at[v])));
        rules.addAll(prefersEdges ? List.of(edges) : List.of());
        problem = ColoringProblem.of(graph, k).withRoster(roster()).withRules(rules);
        for (int code = 0; code < Math.pow(k, n); code++) {
            int[] colors = new int[n];
            for (int v = 0, rest = code; v < n; v++, rest /= k) {
                colors[v] = 1 + rest % k;
            }
            judge(colors);
        }
    }

    private void judge(int[] colors) {
        long cost = 0;
        for (Statement each : statements) {
            long breaches = each.breaches.applyAsLong(Arrays.stream(colors)
                    .map(color -> (color - 1) % each.blocks)
                    .toArray());
            if (breaches > 0 && !each.rule.isWish()) {
                return;
            }
            cost += breaches * each.rule.weight();
        }
        costs.put(Arrays.stream(colors).boxed().toList(), cost);
    }

    private Statement statement(int kind, int blocks, String heading) {
        // As bits: a set of values, colors or other vertices for each vertex.
        int[] sets = IntStream.range(0, n)
                .map(v -> kind == 4
                        ? random.nextInt(1 << k)
                        : kind >= 9
                                ? random.ints(2, 0, 1 << n).reduce(-1, (one, other) -> one & other) & ~(1 << v)
                                : v == 0 ? 1 : random.nextInt(4))
                .toArray();
        IntFunction<String> word =
                bit -> kind == 4 ? "" + (bit + 1) : kind >= 9 ? graph.name(bit) : "xy".substring(bit, bit + 1);
        columns.add(Arrays.stream(sets)
                .mapToObj(set -> IntStream.range(0, 8)
                        .filter(bit -> has(set, bit))
                        .mapToObj(word)
                        .collect(Collectors.joining(";")))
                .toList());
        int low = random.nextInt(3);
        int high = low + random.nextInt(2);
        ToLongBiFunction<int[], IntPredicate> uneven = (at, group) -> {
            long all = count(group);
            return outside(at, blocks, group, all / blocks, (all + blocks - 1) / blocks);
        };
        IntPredicate isX = v -> has(sets[v], 0);
        IntPredicate isY = v -> has(sets[v], 1);
        return switch (kind) {
            case 0 ->
                new Statement(
                        Rule.size(Bounds.between(low, high + 1)),
                        blocks,
                        at -> outside(at, blocks, v -> true, low, high + 1));
            case 1 -> new Statement(Rule.balance(), blocks, at -> uneven.applyAsLong(at, v -> true));
            case 2 ->
                new Statement(
                        Rule.spread(heading), blocks, at -> uneven.applyAsLong(at, isX) + uneven.applyAsLong(at, isY));
            case 3 ->
                new Statement(
                        Rule.quota(heading, "x", Bounds.between(low, high)),
                        blocks,
                        at -> outside(at, blocks, isX, low, high));
            case 4 -> new Statement(Rule.pin(heading), blocks, at -> count(v -> sets[v] != 0 && !has(sets[v], at[v])));
            case 5, 6 ->
                new Statement(
                        kind == 5 ? Rule.apart(heading) : Rule.together(heading),
                        blocks,
                        at -> IntStream.of(0, 1)
                                .mapToLong(bit ->
                                        pairs((u, v) -> has(sets[u] & sets[v], bit) && (at[u] == at[v]) == (kind == 5)))
                                .sum());
            case 7 ->
                new Statement(
                        Rule.notAlone(heading, "x"),
                        blocks,
                        at -> count(v -> isX.test(v) && count(u -> isX.test(u) && at[u] == at[v]) == 1));
            case 8 ->
                new Statement(
                        Rule.share(heading),
                        blocks,
                        at -> IntStream.range(0, blocks)
                                .filter(b ->
                                        count(v -> at[v] == b && sets[v] == 1) * count(v -> at[v] == b && sets[v] == 2)
                                                > 0)
                                .count());
            case 9, 10 ->
                new Statement(
                        kind == 9 ? Rule.apartFrom(heading) : Rule.togetherWith(heading),
                        blocks,
                        at -> IntStream.range(0, n)
                                .mapToLong(v -> count(u -> has(sets[v], u) && (at[u] == at[v]) == (kind == 9)))
                                .sum());
            default ->
                new Statement(
                        Rule.friend(heading),
                        blocks,
                        at -> count(v -> sets[v] != 0 && count(u -> has(sets[v], u) && at[u] == at[v]) == 0));
        };
    }

    private long outside(int[] at, int blocks, IntPredicate group, long low, long high) {
        return IntStream.range(0, blocks)
                .mapToLong(block -> count(v -> group.test(v) && at[v] == block))
                .map(load -> Math.max(0, Math.max(low - load, load - high)))
                .sum();
    }

    private long count(IntPredicate test) {
        return IntStream.range(0, n).filter(test).count();
    }

    private long pairs(BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, n)
                .mapToLong(v -> count(u -> u < v && test.test(u, v)))
                .sum();
    }

    private static boolean has(int set, int bit) {
        return (set >> bit & 1) == 1;
    }

    private List<Integer> colorsOf(int block) {
        return IntStream.rangeClosed(1, k)
                .filter(color -> (color - 1) % 2 == block)
                .boxed()
                .toList();
    }

    private Roster roster() {
        Roster.Builder roster = Roster.builder(IntStream.range(-1, columns.size())
                .mapToObj(column -> "c" + column)
                .toArray(String[]::new));
        for (int v = 0; v < n; v++) {
            int row = v;
            roster.addRow(IntStream.range(-1, columns.size())
                    .mapToObj(column ->
                            column < 0 ? graph.name(row) : columns.get(column).get(row))
                    .toArray(String[]::new));
        }
        return roster.build();
    }
}
