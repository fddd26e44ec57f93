package org.tincture;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.util.Bytes;
import org.tincture.internal.util.Factors;

/**
 * A number of colorings: exact, or an estimate with a confidence interval. Counts soon pass the range of a double, so
 * they are given by their natural logarithms. Immutable.
 */
public final class Count {
    private static final String NO_METHOD = "direct";
    private static final int MOST_BITS_IN_FULL = 256;
    private static final MathContext SHOWN_DIGITS = new MathContext(5);

    /** The share of a logarithm that floating-point rounding can have changed. */
    private static final double ROUNDING = 1e-14;

    private final @Nullable BigInteger exact;
    private final Estimate estimate;
    private final double confidence;
    private final Items items;
    private final String method;
    private final boolean restsOnMixing;

    /** The things that are colored. */
    private record Items(int number, boolean areEdges) {}

    private Count(
            @Nullable BigInteger exact,
            Estimate estimate,
            double confidence,
            Items items,
            String method,
            boolean restsOnMixing) {
        this.method = method;
        this.restsOnMixing = restsOnMixing;
        this.exact = exact;
        this.estimate = estimate;
        this.confidence = confidence;
        this.items = items;
    }

    static Count exactly(BigInteger count, int size) {
        Items items = new Items(size, false);
        return new Count(count, new Estimate(Factors.ln(count), 0, 0, false), 1, items, NO_METHOD, false);
    }

    /** An estimate for a part of the problem, times a factor that is known. */
    static Count estimated(Estimate part, double lnFactor, double confidence, int size) {
        Items items = new Items(size, false);
        double ln = part.ln() + lnFactor;
        double halfWidth = Math.max(part.halfWidth(), ROUNDING * Math.abs(ln));
        return new Count(
                null, new Estimate(ln, halfWidth, part.passes(), part.cutShort()), confidence, items, NO_METHOD, false);
    }

    /** This count, which is a known factor, times an estimate for the rest of the problem. */
    Count times(Estimate rest) {
        return estimated(rest, ln(), confidence, items.number())
                .by(method, restsOnMixing)
                .ofEdges(colorsEdges());
    }

    Count ofEdges(boolean areEdges) {
        return new Count(exact, estimate, confidence, new Items(items.number(), areEdges), method, restsOnMixing);
    }

    void writeTo(DataOutput out) throws IOException {
        Bytes.writeBlock(out, exact == null ? new byte[0] : exact.toByteArray());
        out.writeDouble(estimate.ln());
        out.writeDouble(estimate.halfWidth());
        out.writeLong(estimate.passes());
        out.writeBoolean(estimate.cutShort());
        out.writeDouble(confidence);
        out.writeInt(items.number());
        out.writeBoolean(items.areEdges());
        Bytes.writeText(out, method);
        out.writeBoolean(restsOnMixing);
    }

    static Count read(ByteBuffer in) {
        byte[] digits = Bytes.readBlock(in);
        BigInteger exact = digits.length == 0 ? null : new BigInteger(digits);
        Estimate estimate = new Estimate(in.getDouble(), in.getDouble(), in.getLong(), in.get() != 0);
        return new Count(
                exact,
                estimate,
                in.getDouble(),
                new Items(in.getInt(), in.get() != 0),
                Bytes.readText(in),
                in.get() != 0);
    }

    /** This count, with the name of the method that made it. */
    Count by(String name, boolean isApproximate) {
        return new Count(exact, estimate, confidence, items, name, isApproximate);
    }

    /**
     * Returns the name of the method that gave the count, such as {@code elimination}, {@code search} or {@code
     * contraction}; or {@code direct} where a short argument left nothing for a method to do. Later releases may add names.
     */
    public String method() {
        return method;
    }

    /**
     * Returns whether the estimate comes from a Markov chain, so that its interval holds only if the chain has mixed.
     * That is so only after {@link ColoringCounter#withApproximation}.
     */
    public boolean restsOnMixing() {
        return restsOnMixing;
    }

    /** Returns whether this is the count itself, and not an estimate or only the logarithm of a very long one. */
    public boolean isExact() {
        return exact != null;
    }

    /** Returns the count, if it is exact. */
    public Optional<BigInteger> exact() {
        return Optional.ofNullable(exact);
    }

    /** Returns the natural logarithm of the count or its estimate. For a count of 0 that is negative infinity. */
    public double ln() {
        return estimate.ln();
    }

    /** Returns the logarithm of the interval's lower end, or {@link #ln()} if the count is exact. */
    public double lnLow() {
        return ln() - estimate.halfWidth();
    }

    /** Returns the logarithm of the interval's upper end, or {@link #ln()} if the count is exact. */
    public double lnHigh() {
        return ln() + estimate.halfWidth();
    }

    /** Returns the confidence level of the interval, or 1 if nothing was left to chance. */
    public double confidence() {
        return confidence;
    }

    /** Returns whether the things colored are edges, so that {@link #perVertex()} is per edge. */
    public boolean colorsEdges() {
        return items.areEdges();
    }

    /** Returns the n-th root of the count, where n items are colored; 1 if there are none. */
    public double perVertex() {
        return root(ln());
    }

    /** Returns the n-th root of the interval's lower end. */
    public double perVertexLow() {
        return root(lnLow());
    }

    /** Returns the n-th root of the interval's upper end. */
    public double perVertexHigh() {
        return root(lnHigh());
    }

    /** Returns how many passes or trials the estimate averages; 0 if it took none. */
    public long passes() {
        return estimate.passes();
    }

    /** Returns whether the interval is wider than was asked for, because the time ran out. Without a timeout, only an estimate from a Markov chain stops early. */
    public boolean timedOut() {
        return estimate.cutShort();
    }

    /** Returns the number that has this natural logarithm, to five digits, such as 12960 or 4.1372e+7883. */
    public static String formatLn(double ln) {
        if (ln == Double.NEGATIVE_INFINITY) {
            return "0";
        }
        double log10 = ln / Maths.log(10);
        long exponent = (long) Math.floor(log10);
        BigDecimal digits = new BigDecimal(Maths.pow(10, log10 - exponent), SHOWN_DIGITS);
        if (digits.compareTo(BigDecimal.TEN) >= 0) {
            digits = digits.movePointLeft(1);
            exponent++;
        }
        return Math.abs(exponent) < SHOWN_DIGITS.getPrecision()
                ? plain(digits.movePointRight((int) exponent))
                : plain(digits) + (exponent < 0 ? "e" : "e+") + exponent;
    }

    /** Returns the count for people to read: in full if it is exact and short, else rounded, with any interval. */
    @Override
    public String toString() {
        if (exact != null) {
            return exact.bitLength() <= MOST_BITS_IN_FULL
                    ? exact.toString()
                    : formatLn(ln()) + " (exact, shown rounded)";
        }
        if (confidence == 1) {
            return "about " + formatLn(ln()) + " (too many digits to work out in full)";
        }
        String percent = plain(BigDecimal.valueOf(confidence).movePointRight(2));
        return "about " + formatLn(ln()) + " (" + percent + "% interval " + formatLn(lnLow()) + " to "
                + formatLn(lnHigh()) + (restsOnMixing ? ", if the Markov chain has mixed)" : ")");
    }

    private double root(double ln) {
        return items.number() == 0 ? 1 : Maths.exp(ln / items.number());
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
