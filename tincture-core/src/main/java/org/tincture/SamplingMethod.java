package org.tincture;

/** How a {@code ColoringSampler} draws. Every method is exact; they differ in which problems they finish. */
public enum SamplingMethod {
    /**
     * The contraction recycler and, where that stalls, the paper's recycler if its guarantee holds, else elimination
     * on the components that stalled. The expected time is linear when there are no lists and at least {@code
     * GraphSummary#guaranteedColors()} colors.
     */
    AUTO,

    /** The contraction recycler alone. It is the fastest and needs few colors; its time is measured, not proved. */
    CONTRACTION,

    /**
     * The randomness recycler of Bhandari and Huber (arXiv:2512.24522). It departs from the paper in line 5 of "Remove
     * forbidden", which is biased as printed: there the vertex keeps its old color. It takes no lists.
     */
    PAPER,

    /** Variable elimination. It works with any number of colors, on graphs of small width. */
    ELIMINATION
}
