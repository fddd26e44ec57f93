package org.tincture.internal.method.paper;

/** Where the recyclers are proved to take linear expected time. The proof is in docs/paper-recycler.md. */
public final class LinearTimeBound {
    private LinearTimeBound() {}

    /**
     * Returns the number of colors from which on {@link SymmetricRecycler} takes expected time O(nΔ), on every graph of
     * this maximum degree Δ: ⌈2.45Δ⌉ + 1, or Δ + 1 where Δ is 0 or 1.
     */
    public static long guaranteedColors(int maxDegree) {
        return colors(245, maxDegree);
    }

    /** The same for {@link PaperRecycler} and time O(nΔ²): ⌈3.2Δ⌉ + 1. */
    public static long colorsWithoutRelease(int maxDegree) {
        return colors(320, maxDegree);
    }

    /** Returns the proved bound on the expected steps per vertex of either, given that many colors or more. */
    public static long stepsPerVertex(int maxDegree) {
        return Math.max(82, 10L * maxDegree);
    }

    private static long colors(long hundredths, int maxDegree) {
        return maxDegree <= 1 ? maxDegree + 1L : (hundredths * maxDegree + 99) / 100 + 1;
    }
}
