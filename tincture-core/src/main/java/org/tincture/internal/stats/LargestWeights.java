package org.tincture.internal.stats;

import org.tincture.internal.math.Maths;

/**
 * The largest of some weights, and the Pareto tail that fits them. Pareto-smoothed importance sampling tests a tail in
 * the same way (Vehtari and others, 2024). The fit here is Hill's: weights are products of small whole
 * numbers, so many are equal, and a fit of two parameters fails on such ties.
 */
public final class LargestWeights {
    /** From this shape on, a mean converges too slowly to be of use. From 0.5 on, it has no variance. */
    public static final double HEAVY = 0.7;

    /** Ties make a single fit swing with the number of weights in it. So the fits of a quarter of these, up to all, are averaged. */
    private static final int FITTED = 400;

    /** The allowance takes the shape a fifth higher, since a run that stops is one whose fit came out low. */
    private static final double CAUTION = 1.2;

    /** Descending. */
    private final double[] lnWeights = new double[FITTED + 1];

    private int size;

    void add(double lnWeight) {
        if (lnWeight <= (size <= FITTED ? Double.NEGATIVE_INFINITY : lnWeights[FITTED])) {
            return;
        }
        size = Math.min(size + 1, lnWeights.length);
        int place = size - 1;
        for (; place > 0 && lnWeights[place - 1] < lnWeight; place--) {
            lnWeights[place] = lnWeights[place - 1];
        }
        lnWeights[place] = lnWeight;
    }

    void absorb(LargestWeights others) {
        for (int i = 0; i < others.size; i++) {
            add(others.lnWeights[i]);
        }
    }

    /** The ξ for which the j-th largest weight falls as j^−ξ. It is 0 if the largest are all equal. */
    public double shape() {
        double sum = 0;
        double fits = 0;
        for (int above = 1; above < size; above++) {
            sum += lnWeights[above - 1];
            fits += above >= firstFit() ? sum / above - lnWeights[above] : 0;
        }
        return size < 2 ? 0 : Math.max(0, fits / (size - firstFit()));
    }

    private int firstFit() {
        return Math.max(1, size / 4);
    }

    /**
     * The logarithm of what so many of the largest weights add up to on average, by the fit. A run often lacks them, so
     * its own sum would not do. A heavy tail counts as one at the limit.
     */
    public double lnExpectedSum(double largest) {
        if (size == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double shape = CAUTION * Math.min(HEAVY, shape());
        double lnFirst = 0;
        for (int rank = firstFit(); rank <= size; rank++) {
            lnFirst += (lnWeights[rank - 1] + shape * Maths.log(rank)) / (size - firstFit() + 1);
        }
        return lnFirst + (1 - shape) * Maths.log(largest) - Maths.log(1 - shape);
    }
}
