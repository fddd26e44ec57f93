package org.tincture.internal.estimate;

import org.tincture.internal.graph.Structure;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.recycler.ContractionRecycler;
import org.tincture.internal.run.Watch;

/**
 * One thread's passes of the recycler, each of which estimates every ratio once.
 *
 * <p>No pass is ever dropped, since its early estimates are correlated with its later running time. One that gets stuck
 * keeps its estimates, colors the component afresh, and goes on measuring from where it was. When each estimate is
 * taken then depends on the recycler's index alone, so the coloring that it sees is still uniform.
 */
final class Passes {
    /** The work, for each vertex and edge of its component, that one vertex may take before a fresh start. */
    static final long RESTART_WORK = 256;

    private static final long WORK_PER_POLL = 1L << 20;

    private final OrderedInstance ordered;
    private final int[] componentEnds;
    private final VertexRatios.Gauge gauge;
    private final ContractionRecycler recycler;
    private final long firstPatience;
    private PassPatience allowance = PassPatience.FIRST;
    private Watch watch = Watch.NONE;
    private int measured;
    private long abandonedWork;
    private long nextPoll;

    Passes(OrderedInstance ordered, VertexRatios ratios, long patience) {
        this.ordered = ordered;
        gauge = ratios.newGauge();
        firstPatience = patience;
        componentEnds = Structure.blockEnds(ordered.instance().graph());
        recycler = new ContractionRecycler(ordered);
    }

    /**
     * Adds one pass to the tally.
     *
     * @throws PassStalled if it uses up its patience
     */
    void run(Draws draws, Tally tally, PassPatience wholePass, Watch newWatch) {
        allowance = wholePass;
        watch = newWatch;
        measured = 0;
        abandonedWork = 0;
        startAt(0, draws);
        for (int end : componentEnds) {
            int from = measured;
            long patience = firstPatience * (ordered.unitsBefore(end) - ordered.unitsBefore(from));
            for (; !color(from, end, patience, tally); patience *= 2) {
                abandonedWork += recycler.work();
                if (abandonedWork > limit()) {
                    throw new PassStalled(measured - 1, ordered.instance().size(), abandonedWork);
                }
                startAt(from, draws);
            }
        }
        tally.endPass(abandonedWork + recycler.work());
    }

    private void startAt(int vertex, Draws draws) {
        watch.check();
        recycler.start(draws);
        recycler.skipTo(vertex);
        nextPoll = WORK_PER_POLL;
    }

    /** Colors a component and estimates the ratios that the pass still lacks. Returns false if it gets stuck. */
    private boolean color(int from, int end, long patience, Tally tally) {
        for (int v = from; v < end; v++) {
            if (v == measured) {
                tally.add(v, gauge.estimate(v, recycler.colors()));
                measured++;
            }
            if (!extendTo(v + 1, Math.min(recycler.work() + patience, limit() - abandonedWork))) {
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
            watch.check();
            nextPoll = recycler.work() + WORK_PER_POLL;
        }
        return true;
    }

    private long limit() {
        return allowance.limit(ordered.unitsBefore(ordered.instance().size()), ordered.unitsBefore(measured));
    }
}
