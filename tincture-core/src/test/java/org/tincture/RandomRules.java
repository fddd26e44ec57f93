package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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

    private int[] ratio;
    private RandomBalance balance;

    RandomRules(Random random, int size, int k, boolean hasColumns) {
        this.random = random;
        this.size = size;
        this.k = k;
        for (int i = random.nextInt(3); i >= 0; i--) {
            int drawn = random.nextInt(hasColumns ? 16 : 2);
            // A ratio changes every balance and spread, so it comes first, and none of those follows.
            boolean clashes = drawn == 14 ? !rules.isEmpty() || k == 1 : (drawn == 1 || drawn == 2) && ratio != null;
            int kind = clashes ? 0 : drawn;
            int blocks = k > 2 && kind != 7 && kind != 15 && random.nextInt(3) == 0 ? 2 : k;
            blockOf = IntStream.range(0, k).map(color -> color % blocks).toArray();
            List<Rule> made = kind == 14 ? inRatio() : List.of(rule(kind, "c" + columns.size()));
            made.forEach(rule -> rules.add(blocks == k ? rule : rule.per("half", List.of(colorsOf(0), colorsOf(1)))));
        }
        if (hasColumns && random.nextInt(4) == 0) {
            int blocks = k > 2 && random.nextInt(4) == 0 ? 2 : k;
            blockOf = IntStream.range(0, k).map(color -> color % blocks).toArray();
            balance = new RandomBalance(random, size, blockOf, "c" + columns.size(), "c" + (columns.size() + 1));
            columns.addAll(balance.columns);
            checks.add(balance::allows);
            rules.add(blocks == k ? balance.rule : balance.rule.per("half", List.of(colorsOf(0), colorsOf(1))));
        }
    }

    /** A rule that keeps a share of the colorings allows all of them until it has seen them here. */
    void keepBest(List<List<Integer>> colorings) {
        if (balance != null) {
            balance.keepBest(colorings);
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
                row.add(Pattern.compile("#(\\d+)")
                        .matcher(column.get(v))
                        .replaceAll(found -> problem.graph().name(Integer.parseInt(found.group(1)))));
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
        if (kind >= 8 && kind <= 10) {
            return naming(kind, heading);
        }
        if (kind == 13) {
            return mean(heading);
        }
        if (kind == 15) {
            int[][] pins = {
                random.ints(size, -k, k + 1).toArray(),
                random.ints(size, -k, k + 1).toArray()
            };
            Arrays.stream(pins)
                    .forEach(own -> columns.add(Arrays.stream(own)
                            .mapToObj(c -> c < 1 ? "" : "" + c)
                            .toList()));
            checks.add(colors -> IntStream.range(0, size)
                    .allMatch(v -> Math.max(pins[0][v], pins[1][v]) < 1
                            || pins[0][v] == colors[v]
                            || pins[1][v] == colors[v]));
            return Rule.pinAmong(heading, "c" + (columns.size() - 1));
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
            case 11 -> {
                boolean isForAll = random.nextBoolean();
                yield checking(
                        isForAll ? Rule.notAlone(heading) : Rule.notAlone(heading, "x"),
                        isForAll ? groups : groups.subList(0, 1),
                        loads -> Arrays.stream(loads).allMatch(load -> load != 1));
            }
            case 12 -> {
                eachBlock((block, own) -> VALUES.stream()
                        .anyMatch(value -> Arrays.stream(own)
                                .allMatch(v ->
                                        cells.get(v).isEmpty() || cells.get(v).contains(value))));
                yield Rule.share(heading);
            }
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

    /** Two columns in which #v stands for the name of vertex v. */
    private Rule naming(int kind, String heading) {
        int[][] named = IntStream.range(0, size)
                .mapToObj(v -> random.ints(random.nextInt(kind == 10 ? 2 : 4) == 0 ? 1 + random.nextInt(3) : 0, 0, size)
                        .filter(u -> u != v)
                        .toArray())
                .toArray(int[][]::new);
        for (int column = 0; column < 2; column++) {
            int skipped = column;
            columns.add(Arrays.stream(named)
                    .map(own -> Arrays.stream(own)
                            .skip(skipped)
                            .limit(1 + skipped)
                            .mapToObj(u -> "#" + u)
                            .collect(Collectors.joining(", ")))
                    .toList());
        }
        eachBlock((block, own) -> Arrays.stream(own).allMatch(v -> {
            long with = Arrays.stream(named[v])
                    .filter(u -> Arrays.binarySearch(own, u) >= 0)
                    .count();
            return kind == 8 ? with == 0 : with == named[v].length || (kind == 10 && with > 0);
        }));
        String second = "c" + (columns.size() - 1);
        return kind == 8
                ? Rule.apartFrom(heading, second)
                : kind == 9 ? Rule.togetherWith(heading, second) : Rule.friend(heading, second);
    }

    /** A negative number stands for an empty cell. */
    private Rule mean(String heading) {
        int[] numbers = random.ints(size, -1, 7).toArray();
        columns.add(Arrays.stream(numbers).mapToObj(x -> x < 0 ? "" : "" + x).toList());
        IntSummaryStatistics all = Arrays.stream(numbers).filter(x -> x >= 0).summaryStatistics();
        boolean isRelative = random.nextBoolean();
        int[] lows = random.ints(random.nextBoolean() ? 1 : blocks(), 0, 4).toArray();
        eachBlock((block, own) -> {
            IntSummaryStatistics here =
                    Arrays.stream(own).map(v -> numbers[v]).filter(x -> x >= 0).summaryStatistics();
            long n = here.getCount();
            long above = here.getSum() - n * lows[block % lows.length];
            return isRelative
                    ? 2 * Math.abs(here.getSum() * all.getCount() - all.getSum() * n) <= 3 * n * all.getCount()
                    : above >= 0 && above <= 3 * n;
        });
        String ranges =
                Arrays.stream(lows).mapToObj(low -> low + ".." + (low + 3)).collect(Collectors.joining(","));
        return Rule.mean(heading, isRelative ? Bounds.within(1.5) : Bounds.parse(ranges));
    }

    private List<Rule> inRatio() {
        int[] parts = random.ints(blocks(), 1, 4).toArray();
        ratio = parts;
        int whole = Arrays.stream(parts).sum();
        eachBlock((block, own) -> Math.abs(own.length * whole - size * parts[block]) < whole);
        return List.of(Rule.ratio(Arrays.stream(parts).asLongStream().toArray()), Rule.balance());
    }

    /** The test gets each block with its vertices, ascending. */
    private void eachBlock(BiPredicate<Integer, int[]> test) {
        int[] blocks = blockOf;
        int count = blocks();
        checks.add(colors -> IntStream.range(0, count)
                .allMatch(b -> test.test(
                        b,
                        IntStream.range(0, size)
                                .filter(v -> blocks[colors[v] - 1] == b)
                                .toArray())));
    }

    private int blocks() {
        return Arrays.stream(blockOf).max().orElseThrow() + 1;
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
        int blocks = blocks();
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
