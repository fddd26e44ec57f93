package org.tincture.internal.stats;

import org.tincture.internal.math.Maths;

/** The sums of some weights and of their squares, kept relative to the largest, since they pass a double's range. */
public final class Weights {
    private final LargestWeights largest = new LargestWeights();
    private long count;
    private double lnLargest = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;

    public void add(double lnWeight) {
        absorb(1, lnWeight, 1, 1);
        largest.add(lnWeight);
    }

    public void absorb(Weights others) {
        absorb(others.count, others.lnLargest, others.sum, others.squares);
        largest.absorb(others.largest);
    }

    private void absorb(long more, double lnScale, double moreSum, double moreSquares) {
        count += more;
        if (lnScale > lnLargest) {
            double shrink = Maths.exp(lnLargest - lnScale);
            sum = sum * shrink + moreSum;
            squares = squares * shrink * shrink + moreSquares;
            lnLargest = lnScale;
        } else if (lnScale > Double.NEGATIVE_INFINITY) {
            double shrink = Maths.exp(lnScale - lnLargest);
            sum += moreSum * shrink;
            squares += moreSquares * shrink * shrink;
        }
    }

    public long count() {
        return count;
    }

    public LargestWeights largest() {
        return largest;
    }

    /** The logarithm of the mean weight; negative infinity if all are 0. */
    public double lnMean() {
        return sum == 0 ? Double.NEGATIVE_INFINITY : lnLargest + Maths.log(sum / count);
    }

    /** How many equal weights would give as precise a mean. */
    public double effectiveSize() {
        return sum == 0 ? 0 : sum * sum / squares;
    }

    /** The sum over the largest weight. */
    public double sumInLargest() {
        return sum;
    }

    /** The variance of one weight over the square of the mean. */
    public double relativeVariance() {
        return Math.max(0, count / effectiveSize() - 1);
    }
}
