package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One to three random rules, each on a column of its own, with checks that share no code with the product. */
final class RandomRules {
    private static final List<String> VALUES = List.of("x", "y", "z");

    final List<Rule> rules = new ArrayList<>();

    private final List<List<String>> columns = new ArrayList<>();
    private final List<Predicate<int[]>> checks = new ArrayList<>();
    private final Random random;
    private final int size;
    private final int k;

    /** By color less one, for the rule that is being made. */
    private int[] blockOf;

    RandomRules(Random random, int size, int k, boolean hasColumns) {
        this.random = random;
        this.size = size;
        this.k = k;
        for (int i = random.nextInt(3); i >= 0; i--) {
            int kind = random.nextInt(hasColumns ? 8 : 2);
            int blocks = k > 2 && kind != 7 && random.nextInt(3) == 0 ? 2 : k;
            blockOf = IntStream.range(0, k).map(color -> color % blocks).toArray();
            Rule rule = rule(kind, "c" + columns.size());
            rules.add(blocks == k ? rule : rule.per("half", List.of(colorsOf(0), colorsOf(1))));
        }
    }

    ColoringProblem addTo(ColoringProblem problem) {
        if (columns.isEmpty()) {
            return problem.withRules(rules);
        }
        Roster.Builder roster = Roster.builder(IntStream.range(-1, columns.size())
                .mapToObj(column -> "c" + column)
                .toArray(String[]::new));
        for (int v = 0; v < size; v++) {
            List<String> row = new ArrayList<>(List.of(problem.graph().name(v)));
            for (List<String> column : columns) {
                row.add(column.get(v));
            }
            roster.addRow(row.toArray(String[]::new));
        }
        return problem.withRoster(roster.build()).withRules(rules);
    }

    boolean allow(int[] colors) {
        return checks.stream().allMatch(check -> check.test(colors));
    }

    private Rule rule(int kind, String heading) {
        if (kind < 2) {
            return kind == 0 ? Rule.size(randomBounds(v -> 1, 0)) : spreading(Rule.balance(), List.of(v -> 1));
        }
        if (kind == 6) {
            int[] amounts = random.ints(size, random.nextBoolean() ? 0 : -2, 5).toArray();
            columns.add(Arrays.stream(amounts).mapToObj(String::valueOf).toList());
            return Rule.total(heading, randomBounds(v -> amounts[v], -20));
        }
        if (kind == 7) {
            int[] pins = random.ints(size, -2 * k, k + 1).toArray();
            columns.add(Arrays.stream(pins).mapToObj(c -> c < 1 ? "" : "" + c).toList());
            checks.add(colors -> IntStream.range(0, size).allMatch(v -> pins[v] < 1 || pins[v] == colors[v]));
            return Rule.pin(heading);
        }
        List<String> cells = IntStream.range(0, size)
                .mapToObj(v ->
                        v == 0 ? "x" : List.of("", "x", "y", "y", "z", "x;z").get(random.nextInt(6)))
                .toList();
        columns.add(cells);
        List<IntUnaryOperator> groups = VALUES.stream()
                .<IntUnaryOperator>map(value -> v -> cells.get(v).contains(value) ? 1 : 0)
                .toList();
        return switch (kind) {
            case 2 -> spreading(Rule.spread(heading), groups);
            case 3 -> Rule.quota(heading, "x", randomBounds(groups.get(0), 0));
            case 4 ->
                checking(
                        Rule.apart(heading),
                        groups,
                        loads -> Arrays.stream(loads).allMatch(load -> load < 2));
            default ->
                checking(
                        Rule.together(heading),
                        groups,
                        loads -> Arrays.stream(loads).filter(load -> load > 0).count() < 2);
        };
    }

    private Rule spreading(Rule rule, List<IntUnaryOperator> groups) {
        return checking(
                rule,
                groups,
                loads -> Arrays.stream(loads).max().orElseThrow()
                                - Arrays.stream(loads).min().orElseThrow()
                        < 2);
    }

    /** Ranges near the mean load, the same for all blocks or one for each. */
    private Bounds randomBounds(IntUnaryOperator weight, int floor) {
        int blocks = Arrays.stream(blockOf).max().orElseThrow() + 1;
        int mean = Math.floorDiv(IntStream.range(0, size).map(weight).sum(), blocks);
        int ranges = random.nextInt(3) == 0 ? blocks : 1;
        int[] lows =
                random.ints(ranges, -2, 1).map(d -> Math.max(floor, mean + d)).toArray();
        int[] highs = random.ints(ranges, 0, 3).map(d -> mean + d).toArray();
        checking(
                null,
                List.of(weight),
                loads -> IntStream.range(0, blocks)
                        .allMatch(b -> loads[b] >= lows[b % ranges] && loads[b] <= highs[b % ranges]));
        return Bounds.parse(IntStream.range(0, ranges)
                .mapToObj(b -> lows[b] + ".." + highs[b])
                .collect(Collectors.joining(",")));
    }

    private Rule checking(Rule rule, List<IntUnaryOperator> weights, Predicate<int[]> ofLoads) {
        int[] blocks = blockOf;
        weights.forEach(weight -> checks.add(colors -> {
            int[] loads = new int[Arrays.stream(blocks).max().orElseThrow() + 1];
            IntStream.range(0, size).forEach(v -> loads[blocks[colors[v] - 1]] += weight.applyAsInt(v));
            return ofLoads.test(loads);
        }));
        return rule;
    }

    private List<Integer> colorsOf(int block) {
        return IntStream.rangeClosed(1, k)
                .filter(color -> blockOf[color - 1] == block)
                .boxed()
                .toList();
    }
}
