package org.tincture.internal.recycler;

import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.method.Headway;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sweep;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** The contraction recycler, block by block. */
final class ContractionSweep implements Sweep {
    /** The work of one unit of the recycler's own count, which is about one row entry read. */
    private static final int WORK_PER_UNIT = 5;

    private static final int VERTICES_PER_POLL = 1 << 16;
    private static final long UNITS_PER_POLL = 1 << 20;

    // What an easy block takes, in the recycler's units: a base, and some for each vertex and edge in all, and for each
    // that it has reached. So an early stall is noticed early.
    private static final int EASY_BASE = 2_000;
    private static final int EASY_PER_ITEM = 4;
    private static final int EASY_PER_ITEM_REACHED = 60;

    private final OrderedInstance ordered;
    private final ContractionRecycler recycler;
    private final Headway headway = new Headway();
    private int from;
    private int to;
    private long lastPoll;

    ContractionSweep(OrderedInstance ordered) {
        this.ordered = ordered;
        recycler = new ContractionRecycler(ordered);
    }

    @Override
    public ColorArray start(Draws draws) {
        recycler.start(draws);
        headway.restart();
        lastPoll = 0;
        return recycler.colors();
    }

    @Override
    public void moveTo(int blockFrom, int blockTo) {
        if (!recycler.holdsExactly(blockFrom)) {
            recycler.skipTo(blockFrom);
        }
        from = blockFrom;
        to = blockTo;
    }

    @Override
    public boolean open(Watch watch) {
        long before = ordered.unitsBefore(from);
        long base = recycler.work() + EASY_BASE + EASY_PER_ITEM * (ordered.unitsBefore(to) - before);
        while (true) {
            long limit = base + EASY_PER_ITEM_REACHED * (ordered.unitsBefore(recycler.reached()) - before);
            if (recycler.work() > limit) {
                return false;
            }
            if (extend(limit, watch)) {
                return true;
            }
        }
    }

    @Override
    public Report<ColorArray> advance(long work, Watch watch) {
        long before = work();
        long limit = recycler.work() + work / WORK_PER_UNIT;
        while (recycler.work() <= limit) {
            if (extend(limit, watch)) {
                return Report.done(work() - before, recycler.colors());
            }
        }
        return headway.report(work() - before, recycler.reached() - from, to - from);
    }

    @Override
    public long work() {
        return WORK_PER_UNIT * recycler.work();
    }

    @Override
    public long steps() {
        return recycler.steps();
    }

    @Override
    public long repairs() {
        return recycler.repairs();
    }

    /** Runs for a few milliseconds at most, and returns whether that finished the block. */
    private boolean extend(long limit, Watch watch) {
        int goal = Math.min(to, recycler.reached() + VERTICES_PER_POLL);
        boolean arrived = recycler.extendTo(goal, Math.min(limit, recycler.work() + UNITS_PER_POLL));
        if (recycler.work() - lastPoll >= UNITS_PER_POLL) {
            lastPoll = recycler.work();
            watch.check();
            watch.progress(recycler.reached(), ordered.instance().size());
        }
        return arrived && goal == to;
    }
}
