package org.tincture.internal.method.chain;

import org.tincture.internal.math.Maths;
import org.tincture.internal.method.chain.move.Assignment;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.ConflictWeights;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * One run of Neal's annealed importance sampling. It starts at a uniform assignment, weighing as much as there are
 * assignments. Each rise of β multiplies the weight by e^(−rise × faults), and is followed by moves that keep the law
 * at the new β. The mean weight of a run, taken as 0 if it ends with a fault, is the count, however badly the moves mix.
 */
final class AnnealingRun {
    private final CoolingSchedule cooling;
    private final Assignment state;
    private final Moves moves;
    private final double lnAssignments;
    private final long[] faultSums;
    private int stretch;
    private long step;
    private long work;

    AnnealingRun(Instance instance, CoolingSchedule cooling, Draws draws) {
        this.cooling = cooling;
        double ln = 0;
        for (int v = 0; v < instance.size(); v++) {
            ln += Maths.log(instance.lists().of(v).size());
        }
        lnAssignments = ln;
        state = Assignment.uniform(instance, draws);
        moves = new Moves(state, Chance.of(draws));
        faultSums = new long[cooling.stretches()];
    }

    boolean isOver() {
        return stretch == cooling.stretches();
    }

    /** Goes on until it is over or has spent about this much, and returns what it spent. */
    long advance(long slice, RunContext context) {
        long before = work;
        while (!isOver() && work - before < slice) {
            if (step % 16 == 0 || state.colors().length > 1000) {
                context.check();
            }
            faultSums[stretch] += state.faults();
            step++;
            double beta = CoolingSchedule.WIDTH * (stretch + (double) step / cooling.steps(stretch));
            // What is done here may depend on the step, and never on the assignment.
            work += moves.settle(new ConflictWeights.Geometric(Maths.exp(-beta)), step, cooling.isCold(stretch));
            if (step == cooling.steps(stretch)) {
                stretch++;
                step = 0;
            }
        }
        return work - before;
    }

    long work() {
        return work;
    }

    double meanFaults(int inStretch) {
        return (double) faultSums[inStretch] / cooling.steps(inStretch);
    }

    boolean endedProper() {
        return state.faults() == 0;
    }

    /** The logarithm of the weight of a run that is over, if it ended with no fault. */
    double lnWeight() {
        double ln = lnAssignments;
        for (int i = 0; i < faultSums.length; i++) {
            ln -= CoolingSchedule.WIDTH * meanFaults(i);
        }
        return ln;
    }
}
