package org.tincture.internal.estimate;

/** A pass used up its steps. This depends on the instance and the seed alone, and proves nothing about the count. */
public final class StalledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StalledException(int reached, int vertices) {
        super("the recycler stalled after coloring " + reached + " of " + vertices + " vertices");
    }
}
