package org.tincture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How much each color may take under a {@link Rule}: one range for all colors, or one for each. Both ends belong to a
 * range. Immutable. Bounds are equal if their numbers are, so 1 equals 1.0.
 */
public final class Bounds {
    private static final String NUMBER = "([-+]?(?:\\d{1,40}(?:\\.\\d{1,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?)";
    private static final Pattern RANGE =
            Pattern.compile(NUMBER + "|" + NUMBER + "?\\s*\\.\\.(?!\\.)\\s*" + NUMBER + "?");

    /** Past any sum of weights. */
    private static final BigDecimal FAR = BigDecimal.valueOf(1L << 60);

    private static final Pattern WITHIN = Pattern.compile("(?:\\+-|\\+/-|\u00b1)\\s*(?![-+])" + NUMBER);

    private final List<Range> ranges;

    /** Whether the ranges are measured from the overall mean. */
    private final boolean isRelative;

    private record Range(@Nullable BigDecimal low, @Nullable BigDecimal high) {
        Range {
            if (low != null && high != null && low.compareTo(high) > 0) {
                throw new RefusedException(
                        "crossed-bounds",
                        "the bounds " + low.toPlainString() + ".." + high.toPlainString()
                                + " cross; put the lower one first");
            }
        }

        Range stripped() {
            return new Range(
                    low == null ? null : low.stripTrailingZeros(), high == null ? null : high.stripTrailingZeros());
        }

        @Override
        public String toString() {
            String from = low == null ? "" : low.toPlainString();
            String to = high == null ? "" : high.toPlainString();
            return from.equals(to) ? from : from + ".." + to;
        }
    }

    private Bounds(List<Range> ranges, boolean isRelative) {
        this.isRelative = isRelative;
        this.ranges = ranges;
    }

    /** Returns the bounds that allow only this amount. */
    public static Bounds exactly(long amount) {
        return between(amount, amount);
    }

    /**
     * Returns the bounds from one amount to another.
     *
     * @throws IllegalArgumentException if they cross
     */
    public static Bounds between(long low, long high) {
        return parse(low + ".." + high);
    }

    /** Returns an upper bound. */
    public static Bounds atMost(long high) {
        return parse(".." + high);
    }

    /** Returns a lower bound. */
    public static Bounds atLeast(long low) {
        return parse(low + "..");
    }

    /** Does what {@link #exactly(long)} does, for a number as it is written: 0.1 is one tenth. */
    public static Bounds exactly(double amount) {
        return between(amount, amount);
    }

    /** Does what {@link #between(long, long)} does, for decimals. */
    public static Bounds between(double low, double high) {
        return parse(Decimals.text(low) + ".." + Decimals.text(high));
    }

    /** Returns an upper bound with decimals. */
    public static Bounds atMost(double high) {
        return parse(".." + Decimals.text(high));
    }

    /** Returns a lower bound with decimals. */
    public static Bounds atLeast(double low) {
        return parse(Decimals.text(low) + "..");
    }

    /** Returns the bounds that keep a {@linkplain Rule#mean mean} within this distance of the overall mean. */
    public static Bounds within(double distance) {
        return parse("+-" + Decimals.text(distance));
    }

    /**
     * Reads {@code 5}, {@code 8..10}, {@code ..20} or {@code 3..}; or one of those for each color, separated by commas. The
     * bounds of a total or a mean may be decimals, or negative. {@code +-3} is {@link #within} 3.
     *
     * @throws IllegalArgumentException if the text is none of those, or bounds cross
     */
    public static Bounds parse(String text) {
        Matcher within = WITHIN.matcher(text.strip());
        if (within.matches()) {
            BigDecimal distance = new BigDecimal(within.group(1));
            return new Bounds(List.of(new Range(distance.negate(), distance)), true);
        }
        List<Range> ranges = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches() || part.strip().equals("..")) {
                throw new RefusedException(
                        "bad-bounds", "'" + part + "' is not a number or a range, such as 5, 8..10, ..20 or 3..");
            }
            boolean isSingle = range.group(1) != null;
            ranges.add(new Range(number(range.group(isSingle ? 1 : 2)), number(range.group(isSingle ? 1 : 3))));
        }
        return new Bounds(List.copyOf(ranges), false);
    }

    /**
     * Returns the number of colors that these sizes imply for so many items: one for each range, or the fewest that hold
     * them all under a single upper bound. It is empty if there is no such bound.
     */
    public OptionalInt colorsFor(int items) {
        long most = highs(0)[0];
        if (ranges.size() > 1) {
            return OptionalInt.of(ranges.size());
        }
        return high(0) == null || isRelative || most < 1
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.max(1, (items + most - 1) / most));
    }

    /** Returns the bounds as {@link #parse} reads them. */
    @Override
    public String toString() {
        return isRelative
                ? "+-" + Objects.requireNonNull(high(0)).toPlainString()
                : ranges.stream().map(Range::toString).collect(Collectors.joining(","));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bounds that
                && isRelative == that.isRelative
                && stripped().equals(that.stripped());
    }

    @Override
    public int hashCode() {
        return stripped().hashCode();
    }

    private List<Range> stripped() {
        return ranges.stream().map(Range::stripped).toList();
    }

    /** The number of ranges. */
    int size() {
        return ranges.size();
    }

    boolean isRelative() {
        return isRelative;
    }

    /** The lower end of a range, or null if it has none. */
    @Nullable
    BigDecimal low(int range) {
        return ranges.get(range).low();
    }

    @Nullable
    BigDecimal high(int range) {
        return ranges.get(range).high();
    }

    /** The range of one block, in words. */
    String describe(int block) {
        if (isRelative) {
            return "at most " + toString().substring(2);
        }
        String range = ranges.get(size() == 1 ? 0 : block).toString();
        return range.startsWith("..")
                ? "at most " + range.substring(2)
                : range.endsWith("..") ? "at least " + range.replace("..", "") : range.replace("..", " to ");
    }

    /** Whether it is one upper bound, which an unused color keeps. */
    boolean isUpperOnly() {
        return size() == 1 && lows(0)[0] <= 0 && highs(0)[0] >= 0;
    }

    /** Throws unless they are fit for a number of vertices. */
    void requireWhole() {
        for (Range range : ranges) {
            if (Stream.of(range.low(), range.high())
                    .anyMatch(end -> end != null
                            && (end.signum() < 0 || end.stripTrailingZeros().scale() > 0))) {
                throw new RefusedException(
                        "bounds-not-whole",
                        "'" + range + "' cannot bound a number of vertices, which is whole and not negative");
            }
        }
    }

    /** The lower bounds, in units of the last of so many decimal places. */
    long[] lows(int places) {
        return ranges.stream()
                .mapToLong(range -> units(range.low(), FAR.negate(), places, RoundingMode.CEILING))
                .toArray();
    }

    long[] highs(int places) {
        return ranges.stream()
                .mapToLong(range -> units(range.high(), FAR, places, RoundingMode.FLOOR))
                .toArray();
    }

    private static long units(@Nullable BigDecimal end, BigDecimal ifOpen, int places, RoundingMode inward) {
        return (end == null
                        ? ifOpen
                        : end.movePointRight(places)
                                .setScale(0, inward)
                                .min(FAR)
                                .max(FAR.negate()))
                .longValueExact();
    }

    private static @Nullable BigDecimal number(@Nullable String text) {
        return text == null ? null : new BigDecimal(text);
    }
}
