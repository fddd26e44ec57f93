package org.tincture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.RunContext;

/** The chance that a vertex has a color, or that two vertices share one, in a uniform coloring. Immutable. */
public final class ProbabilityTable {
    private final boolean ofPairs;
    private final Source source;
    private final long samples;
    private final long effectiveSampleSize;
    private final @Nullable Diagnostic cutShort;
    private final List<Row> rows;
    private final List<Diagnostic> notes;

    /** What the numbers rest on. */
    public enum Source {
        /** Exact counts. */
        COUNTS(""),
        /** Exactly uniform samples. */
        EXACT_SAMPLES("exact samples"),
        /** The samples that were added to a {@link ProbabilityTally}. */
        GIVEN_SAMPLES("saved samples"),
        /** Samples from a Markov chain that passed its check for mixing. */
        CHAIN("approximate samples from a Markov chain"),
        /** Samples from a Markov chain that failed that check. */
        UNMIXED_CHAIN("approximate samples from a Markov chain that FAILED its check for mixing");

        private final String words;

        Source(String words) {
            this.words = words;
        }
    }

    ProbabilityTable(
            boolean ofPairs,
            Source source,
            long samples,
            long effectiveSampleSize,
            List<Row> rows,
            List<Diagnostic> notes) {
        this(ofPairs, source, samples, effectiveSampleSize, rows, notes, null);
    }

    private ProbabilityTable(
            boolean ofPairs,
            Source source,
            long samples,
            long effectiveSampleSize,
            List<Row> rows,
            List<Diagnostic> notes,
            @Nullable Diagnostic cutShort) {
        this.ofPairs = ofPairs;
        this.source = source;
        this.samples = samples;
        this.effectiveSampleSize = effectiveSampleSize;
        this.cutShort = cutShort;
        this.rows = List.copyOf(rows);
        this.notes = List.copyOf(notes);
    }

    /** This table, as that of a run which a limit in these settings has ended. */
    ProbabilityTable cutShortBy(RunContext settings) {
        Diagnostic warning = Diagnostic.warning(
                        "cut-short", Failures.ranOut(settings), ", so the intervals are wider than was asked for")
                .advising(Remedy.give(Failures.limit(settings)));
        return new ProbabilityTable(ofPairs, source, samples, effectiveSampleSize, rows, notes, warning);
    }

    /** Returns whether a row is about two vertices, and not about a vertex and a color. */
    public boolean ofPairs() {
        return ofPairs;
    }

    /** Returns what the numbers rest on. */
    public Source source() {
        return source;
    }

    /** Returns whether the probabilities were counted, and not estimated. */
    public boolean isExact() {
        return source == Source.COUNTS;
    }

    /** Returns the number of samples behind an estimate, or 0 if the table is exact. */
    public long samples() {
        return samples;
    }

    /** Returns the number of independent samples that the intervals reckon with. Only the Markov chain's are fewer. */
    public long effectiveSampleSize() {
        return effectiveSampleSize;
    }

    /** Returns whether the samples came from the Markov chain, so that the intervals hold only if it has mixed. */
    public boolean restsOnMixing() {
        return source == Source.CHAIN || !isMixed();
    }

    /** Returns false if the chain failed its check for mixing, so that the estimates may be far off. */
    public boolean isMixed() {
        return source != Source.UNMIXED_CHAIN;
    }

    /** Returns whether the time or the effort ran out, so that the intervals are wider than was asked for. */
    public boolean timedOut() {
        return cutShort != null;
    }

    /** Returns a sentence on what the numbers rest on, such as "Estimated from 38,816 exact samples." */
    public String basis() {
        return isExact() ? "Exact." : "Estimated from " + samplesInWords() + ".";
    }

    /**
     * Returns what the user should know, one line each. An exact table of pairs names those that are always or never
     * together although no edge, list or rule says so outright.
     */
    public List<String> notes() {
        return notes.stream().map(Diagnostic::toString).toList();
    }

    /**
     * Returns all that the user should be told: the {@link #notes()}, then what an estimate rests on, and last a warning
     * if it was cut short.
     */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(notes);
        if (!isExact()) {
            all.add(caveat().after("estimated from ", samplesInWords()));
        }
        if (cutShort != null) {
            all.add(cutShort);
        }
        return List.copyOf(all);
    }

    private Diagnostic caveat() {
        return switch (source) {
            case COUNTS, EXACT_SAMPLES -> Diagnostic.note("estimated");
            case GIVEN_SAMPLES ->
                Diagnostic.note("estimated", "; the intervals hold if those are exact and independent");
            case CHAIN -> Diagnostic.warning("rests-on-mixing", "; the intervals hold only if the chain has mixed");
            case UNMIXED_CHAIN ->
                Diagnostic.warning(
                        "not-mixed",
                        "; the estimates may be far off, and a long ",
                        Remedy.give(Settings.TIMEOUT),
                        " lets it try for longer");
        };
    }

    private String samplesInWords() {
        String form = "%,d %s" + (restsOnMixing() ? " (effective sample size %,d)" : "");
        return String.format(Locale.ROOT, form, samples, source.words, effectiveSampleSize);
    }

    /** Returns the rows. A pair is there at most once, in either order. */
    public List<Row> rows() {
        return rows;
    }

    /** One probability with its 95% interval. In an exact row the three numbers are equal. A table of estimates has exact rows too, where an edge, a list or {@link Rule#together} leaves no doubt. */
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

        /** The same numbers, of another event. */
        Row about(int newFirst, int newSecond) {
            return new Row(newFirst, newSecond, probability, low, high, ratio);
        }

        boolean isNever() {
            return ratio != null && ratio.numerator().signum() == 0;
        }

        boolean isAlways() {
            return ratio != null && ratio.numerator().equals(ratio.denominator());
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
