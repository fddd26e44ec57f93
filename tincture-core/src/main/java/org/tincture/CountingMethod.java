package org.tincture;

/** How a {@link ColoringCounter} counts. Each may find a short proof that the count is 0, which is then exact. */
public enum CountingMethod {
    /** Counts exactly each component for which that is cheap, and estimates the others. */
    AUTO,

    /** Counts exactly, by variable elimination, or fails. This works at any k, on graphs of small width. */
    EXACT,

    /** Estimates, from passes of the contraction recycler. This works at any width, given enough colors. */
    ESTIMATE
}
