package org.tincture.internal.estimate;

import org.tincture.internal.method.StudentT;

/**
 * How the half-width of the interval falls with the number of passes P: it is √(usual² / P + unseen² / P²).
 *
 * @param usual Student's t times the standard deviation of a pass
 * @param unseen an allowance for events too rare to have come up, without which passes that all agree would give an
 *     interval of no width
 */
record Spread(double usual, double unseen) {
    static Spread of(Tally tally, VertexRatios ratios, double confidence) {
        double t = StudentT.criticalValue(confidence, tally.passes() - 1);
        // An event that is expected this many times fails to come up less often than the interval may miss on one side.
        double unseenEvents = 1 + StrictMath.log(2 / (1 - confidence));
        return new Spread(
                t * StrictMath.sqrt(tally.effectVariance()), unseenEvents * tally.largestEffect(ratios::range));
    }

    double halfWidth(long passes) {
        return StrictMath.hypot(usual / StrictMath.sqrt((double) passes), unseen / passes);
    }

    /** The inverse of {@link #halfWidth}. */
    double passesFor(double halfWidth) {
        double half = (usual / halfWidth) * (usual / halfWidth) / 2;
        return half + StrictMath.hypot(half, unseen / halfWidth);
    }
}
