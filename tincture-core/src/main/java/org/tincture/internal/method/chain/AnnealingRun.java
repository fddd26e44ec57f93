package org.tincture.internal.method.chain;

import org.tincture.internal.method.chain.move.Assignment;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * One run of Neal's annealed importance sampling. It starts at a uniform assignment, weighing as much as there are
 * assignments. Each rise of β multiplies the weight by e^(−rise × conflicts), and is followed by moves that keep the law
 * at the new β. The mean weight of a run, taken as 0 if it ends in conflict, is the count, however badly the moves mix.
 */
final class AnnealingRun {
    private final CoolingSchedule cooling;
    private final Assignment state;
    private final Moves moves;
    private final double lnAssignments;
    private final long[] conflictSums;
    private int stretch;
    private long step;
    private long work;

    AnnealingRun(Instance instance, CoolingSchedule cooling, Draws draws) {
        this.cooling = cooling;
        double ln = 0;
        for (int v = 0; v < instance.size(); v++) {
            ln += StrictMath.log(instance.lists().of(v).size());
        }
        lnAssignments = ln;
        state = Assignment.uniform(instance, draws);
        moves = new Moves(state, Chance.of(draws));
        conflictSums = new long[cooling.stretches()];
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
            conflictSums[stretch] += state.conflicts();
            step++;
            double beta = CoolingSchedule.WIDTH * (stretch + (double) step / cooling.steps(stretch));
            // What is done here may depend on the step, and never on the assignment.
            work += moves.settle(StrictMath.exp(-beta), step, cooling.isCold(stretch));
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

    double meanConflicts(int inStretch) {
        return (double) conflictSums[inStretch] / cooling.steps(inStretch);
    }

    boolean endedProper() {
        return state.conflicts() == 0;
    }

    /** The logarithm of the weight of a run that is over, if it ended with no conflict. */
    double lnWeight() {
        double ln = lnAssignments;
        for (int i = 0; i < conflictSums.length; i++) {
            ln -= CoolingSchedule.WIDTH * meanConflicts(i);
        }
        return ln;
    }
}
