package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.List;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.Moments;

/**
 * How a run cools. A fault, which is a conflict or a unit of excess, multiplies an assignment's weight by e^−β,
 * and β rises through stretches of equal width, each in its own number of equal steps.
 */
final class CoolingSchedule {
    static final double WIDTH = 0.5;

    private static final double COLD_STEP_COST = 4;

    /** The part of the steps that is spread evenly, since a pilot may miss what a stretch needs. */
    private static final double EVEN_PART = 0.05;

    private final double[] shares;
    private final boolean[] cold;
    private final double length;

    private CoolingSchedule(double[] shares, boolean[] cold, double length) {
        this.shares = shares;
        this.cold = cold;
        this.length = length;
    }

    /** One step for each stretch. */
    static CoolingSchedule hasty(Instance instance) {
        int stretches = (int) (Moves.lastBeta(instance) / WIDTH);
        double[] shares = new double[stretches];
        Arrays.fill(shares, 1.0 / stretches);
        return new CoolingSchedule(shares, new boolean[stretches], stretches);
    }

    int stretches() {
        return shares.length;
    }

    long steps(int stretch) {
        return Math.max(1, Maths.round(length * shares[stretch]));
    }

    boolean isCold(int stretch) {
        return cold[stretch];
    }

    CoolingSchedule slower(double factor) {
        return new CoolingSchedule(shares, cold, length * factor);
    }

    /**
     * The cooling that these runs of this one suggest. A stretch adds c / steps to the variance of the logarithm of the
     * weight, and the sum is least with steps in proportion to √(c / the cost of a step).
     */
    CoolingSchedule learnedFrom(List<AnnealingRun> runs) {
        double[] needs = new double[stretches()];
        boolean[] newCold = new boolean[stretches()];
        double all = Double.MIN_NORMAL;
        for (int stretch = 0; stretch < needs.length; stretch++) {
            int at = stretch;
            double[] conflicts =
                    runs.stream().mapToDouble(run -> run.meanFaults(at)).toArray();
            needs[stretch] = Math.sqrt(Moments.variance(conflicts) * steps(stretch));
            newCold[stretch] = Moments.mean(conflicts) <= Moves.FEW_CONFLICTS;
            needs[stretch] /= newCold[stretch] ? Math.sqrt(COLD_STEP_COST) : 1;
            all += needs[stretch];
        }
        double[] newShares = new double[needs.length];
        for (int stretch = 0; stretch < needs.length; stretch++) {
            newShares[stretch] = (1 - EVEN_PART) * needs[stretch] / all + EVEN_PART / needs.length;
        }
        return new CoolingSchedule(newShares, newCold, length);
    }
}
