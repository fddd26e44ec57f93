package org.tincture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tincture.internal.util.IntList;

/**
 * Describes the colorings of one problem color by color: the size, and a count, a total or a mean for every rule. Safe to
 * share between threads.
 *
 * <pre>{@code
 * ColoringSummary summary = ColoringSummary.of(problem);
 * summary.rows(coloring.toArray()).forEach((color, cells) -> ...);
 * }</pre>
 */
public final class ColoringSummary {
    /** With more colors than this and than items, the empty ones get no row. */
    private static final int MOST_EMPTY = 1000;

    private static final int SHARE_PLACES = 3;

    /**
     * One thing that is told of each color.
     *
     * @param heading such as {@code size}, {@code gender=F} or {@code mean grade}
     * @param isNumeric whether each cell is empty or a decimal number
     */
    public record Column(String heading, boolean isNumeric) {}

    private final ColoringProblem problem;

    private final Map<Column, Function<ColorClass, String>> cells = new LinkedHashMap<>();

    /** A color and its items, ascending. */
    @SuppressWarnings("ArrayRecordComponent")
    private record ColorClass(int color, int[] items) {
        boolean has(int item) {
            return Arrays.binarySearch(items, item) >= 0;
        }

        long count(int[] some) {
            return Arrays.stream(some).filter(this::has).count();
        }

        String share(int[] some) {
            return items.length == 0
                    ? ""
                    : BigDecimal.valueOf(count(some))
                            .divide(BigDecimal.valueOf(items.length), SHARE_PLACES, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString();
        }
    }

    private ColoringSummary(ColoringProblem problem) {
        this.problem = problem;
        add("size", own -> own.items().length);
        RuleScope scope = new RuleScope(problem);
        problem.rules().forEach(rule -> addColumns(rule, scope));
    }

    /** Returns the summary of this problem's colorings. */
    public static ColoringSummary of(ColoringProblem problem) {
        return new ColoringSummary(problem);
    }

    /** Returns the columns: the size, and then those of each rule. */
    public List<Column> columns() {
        return List.copyOf(cells.keySet());
    }

    /**
     * Returns for each color, ascending, a cell for each column. The coloring need not keep the rules.
     *
     * @throws IllegalArgumentException unless it has a color for each item
     */
    public Map<Integer, List<String>> rows(int[] coloring) {
        if (coloring.length != problem.size()) {
            throw new RefusedException(
                    "color-count", "there are ", coloring.length, " colors for ", problem.size(), " items");
        }
        Map<Integer, IntList> classes = new TreeMap<>();
        for (int color = problem.colors(); color > 0 && color <= Math.max(MOST_EMPTY, problem.size()); color--) {
            classes.put(color, new IntList());
        }
        for (int item = 0; item < coloring.length; item++) {
            classes.computeIfAbsent(coloring[item], any -> new IntList()).add(item);
        }
        Map<Integer, List<String>> rows = new TreeMap<>();
        classes.forEach((color, own) -> {
            ColorClass members = new ColorClass(color, own.toArray());
            rows.put(
                    color,
                    cells.values().stream().map(cell -> cell.apply(members)).toList());
        });
        return rows;
    }

    private void addColumns(Rule rule, RuleScope scope) {
        String heading = String.join(",", rule.columns());
        switch (rule.kind()) {
            case SIZE, BALANCE, EDGES, MAX_COST, RATIO -> {}
            case SPREAD, QUOTA, NOT_ALONE -> addCounts(rule, scope.column(rule));
            case APART, TOGETHER -> {
                Collection<Group> groups = scope.column(rule).groups().values();
                add(
                        "different " + heading,
                        own -> groups.stream()
                                .filter(group -> own.count(group.members()) > 0)
                                .count());
            }
            case TOTAL -> {
                ColumnNumbers numbers = new ColumnNumbers(scope.column(rule));
                add(
                        "total " + heading,
                        own -> numbers.total(own.items()).stripTrailingZeros().toPlainString());
            }
            case MEAN, SIMILAR ->
                rule.columns().forEach(each -> addMeans(scope.columns().named(each)));
            case SHARE -> addShared(scope.column(rule));
            case APART_FROM, TOGETHER_WITH, FRIEND -> {
                Map<Integer, int[]> named = scope.columns().namedRows(rule.columns());
                add(
                        "with one of " + heading,
                        own -> Arrays.stream(own.items())
                                .filter(item -> named.containsKey(item) && own.count(named.get(item)) > 0)
                                .count());
            }
            case PIN -> {
                Map<Integer, List<Integer>> allowed = new PinRule(rule, scope).allowed();
                add(
                        "placed by " + heading,
                        own -> Arrays.stream(own.items())
                                .filter(item ->
                                        allowed.getOrDefault(item, List.of()).contains(own.color()))
                                .count());
            }
        }
    }

    /** The mean of a column of words is the share of each value. */
    private void addMeans(RosterColumn column) {
        if (ColumnNumbers.isNumeric(column)) {
            ColumnNumbers numbers = new ColumnNumbers(column);
            add("mean " + column.heading, own -> numbers.mean(own.items()));
        } else {
            column.groups()
                    .forEach((value, group) ->
                            add("mean " + column.heading + "=" + value, own -> own.share(group.members())));
        }
    }

    private void addCounts(Rule rule, RosterColumn column) {
        column.groups().forEach((value, group) -> {
            if (rule.value().orElse(value).equals(value)) {
                add(column.heading + "=" + value, own -> own.count(group.members()));
            }
        });
    }

    /** The values that all those have who have any. */
    private void addShared(RosterColumn column) {
        Map<String, Group> groups = column.groups();
        int[] holders = groups.values().stream()
                .flatMapToInt(group -> Arrays.stream(group.members()))
                .distinct()
                .toArray();
        cells.put(new Column("shared " + column.heading, false), own -> {
            long all = own.count(holders);
            return groups.entrySet().stream()
                    .filter(group -> all > 0 && own.count(group.getValue().members()) == all)
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(";"));
        });
    }

    private void add(String heading, Function<ColorClass, Object> number) {
        cells.put(new Column(heading, true), number.andThen(Object::toString));
    }
}
