package org.tincture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns columns into numbers by item, with mean 0 and variance 1. It uses only sums, products, quotients and roots of
 * doubles, in a fixed order, which every platform rounds alike.
 */
final class Covariates {
    /** A covariate depends on others if they leave less than this of its standard deviation. */
    private static final double LEAST_LEFT = 1e-6;

    /** A double holds whole numbers of so many digits exactly. */
    private static final int DIGITS = 15;

    /** With more values than this, a column that is mostly numbers has a slip, and with fewer, numbers may be labels. */
    private static final int MOST_LABELS = 10;

    private static final long MOST_NUMBERS = 20_000_000;
    private static final long MOST_PRODUCTS = 2_000_000_000;

    final List<double[]> all = new ArrayList<>();

    private final Rule rule;
    private final boolean decorrelates;
    private final int size;

    /** Throws {@link RefusedException} if a cell is missing. */
    Covariates(Rule rule, RosterColumns columns) {
        this.rule = rule;
        decorrelates = rule.similarity().orElseThrow().metric() == Similarity.Metric.MAHALANOBIS;
        size = columns.size();
        List<String> headings = rule.columns();
        for (int i = 0; i < headings.size(); i++) {
            RosterColumn column = columns.named(headings.get(i));
            if (headings.indexOf(column.heading) < i) {
                warn(column, "adds-nothing", "is named twice, and counts once");
            } else {
                add(column);
            }
        }
        if (decorrelates && size > 1 && all.size() >= size - 1) {
            columns.notes.add(Diagnostic.warning(
                            "too-many-covariates", rule, " comes to " + all.size() + " covariates for " + size)
                    .and(
                            " rows, so all colorings with as many colors have the same imbalance; name fewer columns, or give ")
                    .and(Remedy.give(Settings.METRIC, "l2")));
        }
    }

    private void add(RosterColumn column) {
        boolean isNumeric = ColumnNumbers.isNumeric(column) || isMeantAsNumbers(column);
        for (int row = 0; row < size; row++) {
            RosterCell cell = column.cell(row);
            boolean isEmpty =
                    cell.amount() == null && (cell.isMissing() || cell.values().isEmpty());
            if (isEmpty || (isNumeric && RuleDoubts.isMissing(cell.text()))) {
                throw column.refusal(
                        "missing-cell",
                        row,
                        cell.text(),
                        ", and every row needs a value there; fill it in, or leave the row out");
            }
        }
        int before = all.size();
        boolean varies = false;
        for (double[] covariate : isNumeric ? List.of(amounts(column)) : indicators(column)) {
            if (standardize(covariate)) {
                varies = true;
                if (!decorrelates || decorrelate(covariate)) {
                    all.add(covariate);
                }
            }
        }
        if (all.size() == before && before < Math.max(1, size - 1)) {
            String why = varies ? "follows from the columns before it" : "is the same in every row";
            warn(column, "adds-nothing", why, ", and so adds nothing to ", rule);
        }
    }

    /** Whether most values are digits without letters, and they are too many for labels or the others stand for none. */
    private static boolean isMeantAsNumbers(RosterColumn column) {
        List<String> values = column.groups().keySet().stream()
                .filter(value -> !RuleDoubts.isMissing(value))
                .toList();
        long digits = values.stream()
                .filter(value -> value.chars().anyMatch(Character::isDigit)
                        && value.chars().noneMatch(Character::isLetter))
                .count();
        return values.size() > MOST_LABELS
                ? 2 * digits > values.size()
                : digits > 0
                        && values.stream().allMatch(ColumnNumbers::isNumber)
                        && IntStream.range(0, column.all.size())
                                .allMatch(row -> column.values(row).size() < 2);
    }

    /** The numbers less the smallest, in units that make them whole, since platforms turn decimals into doubles differently. */
    private double[] amounts(RosterColumn column) {
        ColumnNumbers numbers = new ColumnNumbers(column);
        List<BigDecimal> values = IntStream.range(0, size).mapToObj(numbers::of).toList();
        BigDecimal least = values.stream().reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
        BigDecimal most = values.stream().reduce(least, BigDecimal::max);
        BigDecimal range = most.subtract(least);
        if (least.compareTo(BigDecimal.ONE) == 0 && values.stream().allMatch(value -> value.scale() <= 0)) {
            long count = values.stream().distinct().count();
            if (count > 2
                    && (count <= MOST_LABELS || count == size)
                    && most.compareTo(BigDecimal.valueOf(count)) == 0) {
                column.tell(Diagnostic.note("maybe-labels", "column ", column.heading, " holds 1 to ", count)
                        .and(", which ", rule, " takes for amounts; if they are labels, put a letter before each"));
            }
        }
        int places = DIGITS - (range.precision() - range.scale());
        return IntStream.range(0, size)
                .mapToDouble(item -> (double) numbers.of(item)
                        .subtract(least)
                        .movePointRight(places)
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .longValueExact())
                .toArray();
    }

    /** One for each value but the first. Where a cell has several values, the others do not tell whether it has that one. */
    private List<double[]> indicators(RosterColumn column) {
        Map<String, Group> groups = new TreeMap<>(column.groups());
        requireRoom(column, groups.size());
        RuleDoubts.raiseOnLabels(rule, column);
        warnOfLabels(column, groups.keySet());
        boolean hasLists =
                IntStream.range(0, size).anyMatch(row -> column.values(row).size() != 1);
        List<double[]> indicators = new ArrayList<>();
        groups.values().stream().skip(hasLists ? 0 : 1).forEach(group -> {
            double[] indicator = new double[size];
            Arrays.stream(group.members()).forEach(item -> indicator[item] = 1);
            indicators.add(indicator);
        });
        return indicators;
    }

    private void warnOfLabels(RosterColumn column, Collection<String> values) {
        List<String> words =
                values.stream().filter(value -> !ColumnNumbers.isNumber(value)).toList();
        if (!words.isEmpty() && 2 * words.size() < values.size()) {
            warn(
                    column,
                    "mixed-column",
                    "holds numbers, but also \"",
                    words.get(0),
                    "\", so ",
                    rule,
                    " takes each for a label");
        } else if (values.size() > MOST_LABELS / 2 && 2 * values.size() > size) {
            warn(
                    column,
                    "many-labels",
                    "holds " + values.size() + " different texts in " + size + " rows, and ",
                    rule,
                    " takes each for a label");
        }
    }

    private void requireRoom(RosterColumn column, int values) {
        long count = (long) all.size() + values;
        if (count * size > MOST_NUMBERS || (decorrelates && count * count * size > MOST_PRODUCTS)) {
            throw new RefusedException(column.placed(Diagnostic.error(
                    "too-many-labels",
                    "column ",
                    column.heading,
                    " holds " + values + " different texts, which are too many to balance")));
        }
    }

    /** Returns false if the covariate is constant. */
    private boolean standardize(double[] covariate) {
        if (Arrays.stream(covariate).allMatch(number -> number == covariate[0])) {
            return false;
        }
        double sum = 0;
        for (double number : covariate) {
            sum += number;
        }
        double mean = sum / size;
        Arrays.setAll(covariate, item -> covariate[item] - mean);
        return normalize(covariate, 0);
    }

    /** Takes out what the earlier ones explain, and returns whether anything is left. A second pass takes out the first one's error. */
    private boolean decorrelate(double[] covariate) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] earlier : all) {
                double slope = covariance(covariate, earlier);
                for (int item = 0; item < size; item++) {
                    covariate[item] -= slope * earlier[item];
                }
            }
        }
        return normalize(covariate, LEAST_LEFT);
    }

    private boolean normalize(double[] covariate, double leastDeviation) {
        double deviation = Math.sqrt(covariance(covariate, covariate));
        Arrays.setAll(covariate, item -> covariate[item] / deviation);
        return deviation > leastDeviation;
    }

    private double covariance(double[] one, double[] other) {
        double sum = 0;
        for (int item = 0; item < size; item++) {
            sum += one[item] * other[item];
        }
        return sum / (size - 1);
    }

    private static void warn(RosterColumn column, String code, Object... parts) {
        column.tell(Diagnostic.warning(code, "column ", column.heading, " ", Message.of(parts)));
    }
}
