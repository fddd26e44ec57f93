package org.tincture.internal.stats;

import org.tincture.internal.math.Maths;

/**
 * What is asked of an estimate.
 *
 * @param error the interval is to lie within a factor 1 + error of the estimate
 */
public record EstimateRequest(double error, double confidence, long seed, int threads) {
    /** The half-width that is asked for, on the scale of logarithms. */
    public double target() {
        return Maths.log1p(error);
    }

    /** An event that is expected this many times fails to come up less often than the interval may miss on one side. */
    public double unseenEvents() {
        return 1 + Maths.log(2 / (1 - confidence));
    }
}
