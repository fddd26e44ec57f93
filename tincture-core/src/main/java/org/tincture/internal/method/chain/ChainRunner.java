package org.tincture.internal.method.chain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Assignment;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;

/**
 * One chain, seen from visit to visit. A visit is any move that ends at a valid coloring, refused moves included; an
 * excursion that is not back in time is undone, and that is a visit too. Paths and their reverses are cut alike, so the
 * chain of visits is reversible for the uniform law.
 */
final class ChainRunner {
    private static final long WORK_PER_POLL = 2 * Task.MILLISECOND;
    private static final int KEMPE_SWEEPS = 2;

    private final Assignment state;
    private final Moves moves;
    private RoundSettings plan;
    private long roundsLeft;
    private long visitsDone;
    private long work;
    private long nextPoll;
    private @Nullable BurnIn burnIn;

    ChainRunner(Instance instance, int[] start, RoundSettings plan, Chance chance) {
        state = new Assignment(instance);
        state.load(start);
        moves = new Moves(state, chance);
        this.plan = plan;
    }

    /** The coloring between two visits, which the walk goes on to change. */
    int[] colors() {
        return state.colors();
    }

    /** Sets out on a number of rounds that is fixed beforehand. Only a burn-in changes the weights. */
    void plan(RoundSettings newPlan, long rounds, @Nullable BurnIn newBurnIn) {
        plan = newPlan;
        roundsLeft = rounds;
        visitsDone = 0;
        burnIn = newBurnIn;
    }

    /** All that it has spent. */
    long work() {
        return work;
    }

    long roundsLeft() {
        return roundsLeft;
    }

    boolean hasArrived() {
        return roundsLeft == 0;
    }

    /** Walks until it has arrived or spent about this much, and returns what it spent. A pause changes nothing. */
    long advance(long slice, RunContext context) {
        long before = work;
        while (roundsLeft > 0 && work - before < slice) {
            if (visitsDone < plan.visits()) {
                visit(context);
                visitsDone++;
            } else {
                sweep(context);
                visitsDone = 0;
                roundsLeft--;
            }
        }
        return work - before;
    }

    /** Shares about this much work among those that have not arrived, of which there is one, and returns what they spent. */
    static long advanceAll(List<ChainRunner> chains, long work, long blockWork, int threads, RunContext context) {
        List<ChainRunner> going =
                chains.stream().filter(one -> !one.hasArrived()).toList();
        long each = 1 + work / going.size();
        return Parallel.advance(going, threads, Math.min(each, blockWork), one -> one.advance(each, context));
    }

    void visit(RunContext context) {
        state.mark();
        long before = work;
        long count = 0;
        do {
            spend(moves.move(plan.levels(), plan.moveSchedule().hopsPerCluster()), context);
            if (burnIn != null) {
                burnIn.moved(state.conflicts(), state.excess() > 0);
            }
        } while (state.faults() > 0 && ++count < plan.longest());
        if (state.faults() > 0) {
            state.undo();
        }
        if (burnIn != null) {
            burnIn.visited(work - before);
        }
    }

    private void sweep(RunContext context) {
        long before = work;
        spend(moves.heatBathSweep(0), context);
        for (int i = 0; i < KEMPE_SWEEPS; i++) {
            spend(moves.kempeSweep(0), context);
        }
        if (burnIn != null) {
            burnIn.swept(work - before);
        }
    }

    private void spend(long amount, RunContext context) {
        work += amount;
        if (work >= nextPoll) {
            nextPoll = work + WORK_PER_POLL;
            context.check();
        }
    }
}
