package org.tincture;

/** How a {@link ColoringCounter} counts. Each may find a short proof that the count is 0, which is then exact. */
public enum CountingMethod {
    /** Counts exactly each component for which that is cheap, and estimates the others. */
    AUTO,

    /** Counts exactly, by variable elimination or by search, or fails. This suits narrow graphs, and tight problems. */
    EXACT,

    /** Estimates, from passes of the contraction recycler or from weighted trials, whichever is cheaper. */
    ESTIMATE
}
