package org.tincture.internal.chain.anneal;

import org.tincture.internal.method.StudentT;
import org.tincture.internal.trial.Weights;

/** The weights of independent runs, whose mean is the estimate. */
final class WeightSums {
    private final Weights weights = new Weights();

    // Of the runs that weigh anything: their number, and Welford's mean and sum of squares of their logarithms.
    private long proper;
    private double lnCenter;
    private double lnSpread;

    /** Adds a run; one that weighs nothing has the logarithm −∞. */
    void add(double lnWeight) {
        weights.add(lnWeight);
        if (lnWeight > Double.NEGATIVE_INFINITY) {
            double deviation = lnWeight - lnCenter;
            lnCenter += deviation / ++proper;
            lnSpread += deviation * (lnWeight - lnCenter);
        }
    }

    long runs() {
        return weights.count();
    }

    /** How many runs of equal weight would be worth as much. */
    double effectiveRuns() {
        return weights.effectiveSize();
    }

    double lnMean() {
        return weights.lnMean();
    }

    /** How far the interval reaches to either side of {@link #lnMean}. */
    double halfWidth(double confidence) {
        long runs = runs();
        double seen = weights.relativeVariance() * runs / (runs - 1);
        // Runs that happen to miss the heavy weights also look too even. Their logarithms still show the spread.
        double ifLogNormal = StrictMath.expm1(lnSpread / (proper - 1));
        double relativeVariance = Math.max(seen, Math.min(ifLogNormal, 2 * seen));
        // The second term allows for a kind of run so rare that none was seen.
        double error = Math.sqrt(relativeVariance / runs + 1.0 / runs / runs);
        return StudentT.criticalValue(confidence, runs - 1) * error;
    }
}
