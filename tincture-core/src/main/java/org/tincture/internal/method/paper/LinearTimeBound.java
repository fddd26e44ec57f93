package org.tincture.internal.method.paper;

/** Where {@link PaperRecycler} is proved to take linear expected time. The proof is in docs/paper-recycler.md. */
public final class LinearTimeBound {
    private LinearTimeBound() {}

    /**
     * Returns the number of colors from which on a sample takes at most {@link #stepsPerVertex} steps per vertex on
     * average, on every graph of this maximum degree Δ: ⌈3.2Δ⌉ + 1, or Δ + 1 where Δ is 0 or 1.
     */
    public static long guaranteedColors(int maxDegree) {
        return maxDegree <= 1 ? maxDegree + 1L : (16L * maxDegree + 4) / 5 + 1;
    }

    /** Returns the proved bound on the expected steps per vertex, given {@link #guaranteedColors} colors or more. */
    public static long stepsPerVertex(int maxDegree) {
        return Math.max(1, 50L * maxDegree);
    }
}
