package org.tincture;

import java.util.Locale;

/**
 * How a {@code ColoringSampler} draws. Every method but {@link #CHAIN} is exact; they differ in which problems they
 * finish. Later releases may add methods.
 */
public enum SamplingMethod {
    /**
     * The contraction recycler and, on a component where that is slow, a race of all exact methods. The expected time
     * is linear when there are no lists and at least {@code GraphSummary#guaranteedColors()} colors.
     */
    AUTO,

    /** The contraction recycler alone. It is the fastest with colors to spare; its time is measured, not proved. */
    CONTRACTION,

    /**
     * The randomness recycler of Bhandari and Huber (arXiv:2512.24522). It departs from the paper in line 5 of "Remove
     * forbidden", which is biased as printed: there the vertex keeps its old color. It takes no lists.
     */
    PAPER,

    /** Variable elimination. It works with any number of colors, on graphs of small width. */
    ELIMINATION,

    /** Sequential rejection. It suits graphs that are mostly cliques, such as Latin squares and leagues. */
    REJECTION,

    /** An exact count by search, and a walk down it. It suits graphs that are wide but tightly constrained. */
    SEARCH,

    /** Elimination on fewer edges, and rejection for the rest. It suits graphs that are a little too wide. */
    THINNING,

    /** A Markov chain. Its samples are approximate, so it needs {@code ColoringSampler#withApproximation}. */
    CHAIN,

    /** Fills one color after another from a table of counts. It suits many sizes and quotas, and few other edges. */
    DEALING,

    /** Draws most vertices without the sizes and quotas, and lets the rest make up for them. It suits many edges. */
    COMPLETION,

    /**
     * {@link #PAPER} with two more rules, which use that all colors are alike. Its expected time is proved to be O(nΔ) from
     * 2.45Δ + 1 colors on, for n vertices of degree at most Δ. It takes no lists.
     */
    SYMMETRIC,

    /** Draws what each color takes independently, until the totals are right. It suits many colors that each take a few rows. */
    BOLTZMANN,

    /** Draws stratified allocations as bits, until one keeps the other rules too. It suits {@link Rule#similar}. */
    RERANDOMIZATION;

    /** Whether it keeps the paper's index, and so takes no lists and can be traced. */
    boolean hasPapersIndex() {
        return this == PAPER || this == SYMMETRIC;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static SamplingMethod named(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
