package org.tincture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The chance that a vertex has a color, or that two vertices share one, in a uniform coloring. Immutable. */
public final class ProbabilityTable {
    private final boolean ofPairs;
    private final long samples;
    private final boolean restsOnMixing;
    private final List<Row> rows;

    private ProbabilityTable(boolean ofPairs, long samples, boolean restsOnMixing, List<Row> rows) {
        this.ofPairs = ofPairs;
        this.samples = samples;
        this.restsOnMixing = restsOnMixing;
        this.rows = List.copyOf(rows);
    }

    static ProbabilityTable exact(boolean ofPairs, List<Row> rows) {
        return new ProbabilityTable(ofPairs, 0, false, rows);
    }

    static ProbabilityTable estimated(boolean ofPairs, long samples, boolean restsOnMixing, List<Row> rows) {
        if (samples < 1) {
            throw new IllegalArgumentException("an estimate needs at least one sample");
        }
        return new ProbabilityTable(ofPairs, samples, restsOnMixing, rows);
    }

    /** Returns whether a row is about two vertices, and not about a vertex and a color. */
    public boolean ofPairs() {
        return ofPairs;
    }

    /** Returns whether the probabilities were counted, and not estimated. */
    public boolean isExact() {
        return samples == 0;
    }

    /** Returns the number of samples behind an estimate, or 0 if the table is exact. */
    public long samples() {
        return samples;
    }

    /** Returns whether the samples came from the Markov chain, so that the intervals hold only if it has mixed. */
    public boolean restsOnMixing() {
        return restsOnMixing;
    }

    /** Returns the rows. A pair is there at most once, in either order. */
    public List<Row> rows() {
        return rows;
    }

    /** One probability with its 95% interval. In an exact row the three numbers are equal. */
    public static final class Row {
        private final int first;
        private final int second;
        private final double probability;
        private final double low;
        private final double high;
        private final @Nullable Ratio ratio;

        private record Ratio(BigInteger numerator, BigInteger denominator) {}

        private Row(int first, int second, double probability, double low, double high, @Nullable Ratio ratio) {
            this.first = first;
            this.second = second;
            this.probability = probability;
            this.low = low;
            this.high = high;
            this.ratio = ratio;
        }

        /** The share of so many colorings among all, of which there is at least one. */
        static Row exact(int first, int second, BigInteger favorable, BigInteger all) {
            BigInteger common = favorable.gcd(all);
            Ratio ratio = new Ratio(favorable.divide(common), all.divide(common));
            // Either count may be too large for a double.
            double share = new BigDecimal(ratio.numerator())
                    .divide(new BigDecimal(ratio.denominator()), MathContext.DECIMAL128)
                    .doubleValue();
            return new Row(first, second, share, share, share, ratio);
        }

        static Row estimated(int first, int second, double probability, double low, double high) {
            return new Row(first, second, probability, low, high, null);
        }

        /** Returns a vertex, or an edge's item if the problem colors edges. */
        public int first() {
            return first;
        }

        /** Returns a color, counted from 1; or in a table of pairs, the other vertex or item. */
        public int second() {
            return second;
        }

        /** Returns the probability, or its estimate. */
        public double probability() {
            return probability;
        }

        /** Returns the lower end of the interval. */
        public double low() {
            return low;
        }

        /** Returns the upper end of the interval. */
        public double high() {
            return high;
        }

        /** Returns an exact probability in lowest terms, such as {@code 799/4238}, {@code 0/1} or {@code 1/1}. */
        public Optional<String> fraction() {
            return Optional.ofNullable(ratio).map(exact -> exact.numerator() + "/" + exact.denominator());
        }

        /** Returns the numerator of the {@link #fraction()}. */
        public Optional<BigInteger> numerator() {
            return Optional.ofNullable(ratio).map(Ratio::numerator);
        }

        /** Returns the denominator of the {@link #fraction()}. */
        public Optional<BigInteger> denominator() {
            return Optional.ofNullable(ratio).map(Ratio::denominator);
        }
    }
}
