package org.tincture.internal.stats;

import org.tincture.internal.math.Maths;

/**
 * How the half-width of an interval falls with the number of runs N: it is √(usual² / N + unseen² / N²).
 *
 * @param usual Student's t times the standard deviation of a run
 * @param unseen an allowance for events too rare to have come up, without which runs that all agree would give an
 *     interval of no width
 */
public record IntervalWidth(double usual, double unseen) {
    public double halfWidth(long runs) {
        return Maths.hypot(usual / Math.sqrt((double) runs), unseen / runs);
    }

    /** The inverse of {@link #halfWidth}. */
    public double runsFor(double halfWidth) {
        double half = (usual / halfWidth) * (usual / halfWidth) / 2;
        return half + Maths.hypot(half, unseen / halfWidth);
    }
}
