package org.tincture.internal.estimate;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Structure;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.recycler.ContractionRecycler;
import org.tincture.internal.run.Watch;

/**
 * One thread's passes of the recycler, each of which estimates every ratio once.
 *
 * <p>No pass is ever dropped, since its early estimates are correlated with its later running time. One that gets stuck
 * keeps its estimates, colors the component afresh, and goes on measuring from where it was. When each estimate is taken
 * then depends on the recycler's index alone, so the coloring that it sees is still uniform.
 */
final class Passes {
    // In the recycler's units of work: a fixed part, and a part for each vertex and each end of an edge.
    private static final long PATIENCE = 1L << 22;
    private static final long PATIENCE_PER_ITEM = 4;
    private static final long LIMIT = 1L << 28;
    private static final long LIMIT_PER_ITEM = 256;
    private static final long WORK_PER_POLL = 1L << 20;

    private final Adjacency graph;
    private final int[] componentEnds;
    private final Ratios ratios;
    private final ContractionRecycler recycler;
    private final ColorSet nearVertex;
    private final ColorSet nearPartner;
    private final Watch watch;
    private final long firstPatience;
    private final long limit;
    private long nextPoll;

    /** A pass that is {@code persistent} never gives up, so the watch must have a timeout. */
    Passes(OrderedInstance ordered, Ratios ratios, boolean persistent, Watch watch) {
        this.ratios = ratios;
        this.watch = watch;
        graph = ordered.instance().graph();
        componentEnds = Structure.blockEnds(graph);
        recycler = new ContractionRecycler(ordered);
        nearVertex = ratios.newColorSet();
        nearPartner = ratios.newColorSet();
        long items = (long) graph.vertexCount() + graph.target.length;
        firstPatience = PATIENCE + PATIENCE_PER_ITEM * items;
        limit = persistent ? Long.MAX_VALUE / 4 : LIMIT + LIMIT_PER_ITEM * items;
    }

    /** Adds one pass to the tally. */
    void run(Draws draws, Tally tally) {
        run(draws, tally, firstPatience);
    }

    /** The same, where a vertex that takes more work than {@code patience} counts as stuck. That doubles each time. */
    void run(Draws draws, Tally tally, long patience) {
        long workLeft = limit;
        int measured = 0;
        for (long allowed = patience; ; allowed *= 2) {
            int v = measured == 0 ? 0 : componentStart(measured - 1);
            recycler.start(draws);
            recycler.skipTo(v);
            nextPoll = WORK_PER_POLL;
            do {
                if (v == graph.vertexCount()) {
                    tally.endPass();
                    return;
                }
                if (v == measured) {
                    tally.add(v, ratios.estimate(v, recycler.colors(), nearVertex, nearPartner));
                    measured++;
                }
            } while (extendTo(++v, Math.min(workLeft, recycler.work() + allowed)));
            workLeft -= recycler.work();
            if (workLeft < 0) {
                throw new StalledException(measured - 1, graph.vertexCount());
            }
        }
    }

    private int componentStart(int v) {
        int found = Arrays.binarySearch(componentEnds, v);
        return found >= 0 ? v : ~found == 0 ? 0 : componentEnds[~found - 1];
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
}
