package org.tincture.internal.chain.anneal;

import org.tincture.internal.method.StudentT;

/** The weights of independent runs, whose mean is the estimate. They are kept relative to the largest so far. */
final class WeightSums {
    private double lnUnit = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;
    private long runs;

    // Of the runs that weigh anything: their number, and Welford's mean and sum of squares of their logarithms.
    private long proper;
    private double lnCenter;
    private double lnSpread;

    /** Adds a run; one that weighs nothing has the logarithm −∞. */
    void add(double lnWeight) {
        runs++;
        if (lnWeight > lnUnit) {
            double shrink = StrictMath.exp(lnUnit - lnWeight);
            sum *= shrink;
            squares *= shrink * shrink;
            lnUnit = lnWeight;
        }
        if (lnWeight > Double.NEGATIVE_INFINITY) {
            double weight = StrictMath.exp(lnWeight - lnUnit);
            sum += weight;
            squares += weight * weight;
            double deviation = lnWeight - lnCenter;
            lnCenter += deviation / ++proper;
            lnSpread += deviation * (lnWeight - lnCenter);
        }
    }

    long runs() {
        return runs;
    }

    /** How many runs of equal weight would be worth as much. */
    double effectiveRuns() {
        return sum == 0 ? 0 : sum * sum / squares;
    }

    double lnMean() {
        return lnUnit + StrictMath.log(sum / runs);
    }

    /** How far the interval reaches to either side of {@link #lnMean}. */
    double halfWidth(double confidence) {
        double seen = Math.max(0, runs / effectiveRuns() - 1) * runs / (runs - 1);
        // Runs that happen to miss the heavy weights also look too even. Their logarithms still show the spread.
        double ifLogNormal = StrictMath.expm1(lnSpread / (proper - 1));
        double relativeVariance = Math.max(seen, Math.min(ifLogNormal, 2 * seen));
        // The second term allows for a kind of run so rare that none was seen.
        double error = Math.sqrt(relativeVariance / runs + 1.0 / runs / runs);
        return StudentT.criticalValue(confidence, runs - 1) * error;
    }
}
