package org.tincture.internal.method.recycler;

import org.tincture.internal.method.BlockSampler;
import org.tincture.internal.method.RecyclerForecast;
import org.tincture.internal.method.Report;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/** The contraction recycler, block by block. */
final class ContractionBlocks implements BlockSampler {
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
    private final RecyclerForecast progressForecast = new RecyclerForecast();
    private int from;
    private int to;
    private long lastPoll;

    ContractionBlocks(OrderedInstance ordered) {
        this.ordered = ordered;
        recycler = new ContractionRecycler(ordered);
    }

    @Override
    public ColorArray start(Draws draws) {
        recycler.start(draws);
        progressForecast.restart();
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
    public boolean open(RunContext context) {
        long before = ordered.unitsBefore(from);
        long base = recycler.work() + EASY_BASE + EASY_PER_ITEM * (ordered.unitsBefore(to) - before);
        while (true) {
            long limit = base + EASY_PER_ITEM_REACHED * (ordered.unitsBefore(recycler.reached()) - before);
            if (recycler.work() > limit) {
                return false;
            }
            if (extend(limit, context)) {
                return true;
            }
        }
    }

    @Override
    public Report<ColorArray> advance(long work, RunContext context) {
        long before = work();
        long limit = recycler.work() + work / WORK_PER_UNIT;
        while (recycler.work() <= limit) {
            if (extend(limit, context)) {
                return Report.done(work() - before, recycler.colors());
            }
        }
        return progressForecast.report(work() - before, recycler.reached() - from, to - from);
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
    private boolean extend(long limit, RunContext context) {
        int goal = Math.min(to, recycler.reached() + VERTICES_PER_POLL);
        boolean arrived = recycler.extendTo(goal, Math.min(limit, recycler.work() + UNITS_PER_POLL));
        if (recycler.work() - lastPoll >= UNITS_PER_POLL) {
            lastPoll = recycler.work();
            context.check();
            context.progress(recycler.reached(), ordered.instance().size());
        }
        return arrived && goal == to;
    }
}
