package org.tincture.internal.method.recycler;

import org.tincture.internal.graph.Components;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.Effort;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * One thread's passes of the recycler, each of which estimates every ratio once.
 *
 * <p>No pass is ever dropped, since its early estimates are correlated with its later running time. One that gets stuck
 * keeps its estimates, colors the component afresh, and goes on measuring from where it was. When each estimate is
 * taken then depends on the recycler's index alone, so the coloring that it sees is still uniform.
 */
final class PassWorker {
    /** The work, for each vertex and edge of its component, that one vertex may take before a fresh start. */
    static final long RESTART_WORK = 256;

    private static final long WORK_PER_POLL = 1L << 20;

    private final OrderedInstance ordered;
    private final int[] componentEnds;
    private final VertexRatios.Estimates estimates;
    private final ContractionRecycler recycler;
    private final long firstBudget;
    private Budget allowance = Budget.FIRST;
    private RunContext context = RunContext.NONE;
    private int measured;
    private long abandonedWork;
    private long nextPoll;

    PassWorker(OrderedInstance ordered, VertexRatios ratios, long budget) {
        this.ordered = ordered;
        estimates = ratios.newGauge();
        firstBudget = budget;
        componentEnds = Components.blockEnds(ordered.instance().graph());
        recycler = new ContractionRecycler(ordered);
    }

    /**
     * Adds one pass to the tally.
     *
     * @throws Stalled if it uses up its budget
     */
    void run(Draws draws, RatioSums tally, Budget wholePass, RunContext newContext) {
        allowance = wholePass;
        context = newContext;
        measured = 0;
        abandonedWork = 0;
        startAt(0, draws);
        for (int end : componentEnds) {
            int from = measured;
            long budget = firstBudget * (ordered.unitsBefore(end) - ordered.unitsBefore(from));
            for (; !color(from, end, budget, tally); budget *= 2) {
                abandonedWork += recycler.work();
                if (abandonedWork > limit()) {
                    throw new Stalled(measured - 1, ordered.instance().size(), abandonedWork);
                }
                startAt(from, draws);
            }
        }
        tally.endPass(abandonedWork + recycler.work());
    }

    private void startAt(int vertex, Draws draws) {
        context.check();
        recycler.start(draws);
        recycler.skipTo(vertex);
        nextPoll = WORK_PER_POLL;
    }

    /** Colors a component and estimates the ratios that the pass still lacks. Returns false if it gets stuck. */
    private boolean color(int from, int end, long budget, RatioSums tally) {
        for (int v = from; v < end; v++) {
            if (v == measured) {
                tally.add(v, estimates.estimate(v, recycler.colors()));
                measured++;
            }
            if (!extendTo(v + 1, Math.min(recycler.work() + budget, limit() - abandonedWork))) {
                return false;
            }
        }
        return true;
    }

    private boolean extendTo(int count, long workLimit) {
        while (!recycler.extendTo(count, Math.min(workLimit, nextPoll))) {
            if (recycler.work() > workLimit) {
                return false;
            }
            context.check();
            nextPoll = recycler.work() + WORK_PER_POLL;
        }
        return true;
    }

    private long limit() {
        return allowance.limit(ordered.unitsBefore(ordered.instance().size()), ordered.unitsBefore(measured));
    }

    /**
     * How much of the recycler's work one pass may take before it counts as stalled. It grows as the pass gets further, so
     * an early stall is noticed early.
     *
     * @param perUnit what a pass gets at the start for each vertex and edge
     * @param perUnitReached what it earns for each vertex and edge that it has covered
     */
    record Budget(long base, long perUnit, long perUnitReached) {
        static final Budget FIRST = new Budget(100_000, 4, 200);

        /** The least for a run that has been chosen: a few seconds on a small graph. */
        static final Budget LAST = new Budget(200_000_000, 20, 1000);

        static final Budget UNLIMITED = new Budget(Long.MAX_VALUE / 4, 0, 0);

        /** A pass that stalls under this budget has used up the effort. */
        static Budget within(Effort effort) {
            return new Budget(Math.max(0, effort.left()) / Estimator.WORK_PER_UNIT + 1, 0, 0);
        }

        long limit(long units, long unitsReached) {
            return base + perUnit * units + perUnitReached * unitsReached;
        }

        /** This budget with room for twice the work of a pass that stalled. */
        Budget after(long stalledWork) {
            return new Budget(base + stalledWork, perUnit, perUnitReached);
        }

        Budget plus(Budget other) {
            return new Budget(base + other.base, perUnit + other.perUnit, perUnitReached + other.perUnitReached);
        }
    }

    /** A pass used up its budget. This depends on the instance and the seed alone, and proves nothing about the count. */
    static final class Stalled extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** In the recycler's units. */
        final long work;

        final transient Account account;

        Stalled(int reached, int vertices, long work) {
            account = Account.of("it got stuck after coloring %,d of %,d vertices", reached, vertices);
            this.work = work;
        }

        Estimation.Abandoned ofEstimation() {
            return new Estimation.Abandoned(account);
        }
    }
}
