package org.tincture.internal.plan;

import java.util.Optional;
import org.tincture.internal.graph.Structure;
import org.tincture.internal.method.Task;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.recycler.ContractionRecycler;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/**
 * The contraction recycler, block by block. A block is a run of vertices that no edge leaves, so blocks are
 * independent, and another method can take over one without touching the others.
 */
public final class ContractionPlan implements Plan {
    private static final int VERTICES_PER_POLL = 1 << 16;
    private static final long WORK_PER_POLL = 1 << 20;
    private static final long QUICK_TABLES = 50 * Task.MILLISECOND;

    private final OrderedInstance ordered;
    private final int[] blockEnds;
    private final Disproof disproof;
    private final boolean fallsBack;
    private final Fallbacks quickFallbacks;
    private final Fallbacks slowFallbacks;
    private final Allowance firstAllowance;

    ContractionPlan(OrderedInstance ordered, boolean fallsBack, Allowance firstAllowance) {
        this.ordered = ordered;
        blockEnds = Structure.blockEnds(ordered.instance().graph());
        disproof = new Disproof(ordered);
        this.fallsBack = fallsBack;
        quickFallbacks = new Fallbacks(ordered.instance(), QUICK_TABLES);
        slowFallbacks = new Fallbacks(ordered.instance(), 4 * Task.SECOND);
        this.firstAllowance = firstAllowance;
    }

    /** The contraction recycler and no other method. */
    public static Plan alone(OrderedInstance ordered) {
        return new ContractionPlan(ordered, false, Allowance.FIRST);
    }

    /** The contraction recycler, with {@link Fallbacks} for the blocks on which it stalls. */
    public static Plan withFallbacks(OrderedInstance ordered) {
        return new ContractionPlan(ordered, true, Allowance.FIRST);
    }

    @Override
    public Worker newWorker() {
        return new BlockWorker();
    }

    private final class BlockWorker implements Worker {
        private final ContractionRecycler recycler = new ContractionRecycler(ordered);
        private Sample.Route route = Sample.Route.CONTRACTION;
        private long fallbackSteps;
        private long fallbackRepairs;
        private long workAtLastPoll;

        @Override
        public Sample draw(Draws draws, Allowance allowance, Watch watch) {
            recycler.start(draws);
            route = Sample.Route.CONTRACTION;
            fallbackSteps = 0;
            fallbackRepairs = 0;
            workAtLastPoll = 0;
            try {
                int from = 0;
                for (int to : blockEnds) {
                    if (!extend(from, to, firstAllowance, watch)) {
                        recover(from, to, draws, allowance, watch);
                    }
                    from = to;
                }
            } catch (TimeUp timeUp) {
                throw stalled(true);
            }
            long repairs = recycler.repairs() + fallbackRepairs;
            return new Sample(recycler.colors(), ordered.position(), route, steps(), repairs);
        }

        /** Runs the recycler to the end of a block, and returns false if the allowance runs out first. */
        private boolean extend(int from, int to, Allowance allowance, Watch watch) {
            long before = ordered.unitsBefore(from);
            long units = ordered.unitsBefore(to) - before;
            long workAtStart = recycler.work();
            while (true) {
                int reached = recycler.reached();
                long limit = workAtStart + allowance.limit(units, ordered.unitsBefore(reached) - before);
                if (recycler.work() > limit) {
                    return false;
                }
                int goal = Math.min(to, reached + VERTICES_PER_POLL);
                boolean arrived = recycler.extendTo(goal, Math.min(limit, recycler.work() + WORK_PER_POLL));
                poll(watch);
                if (arrived && goal == to) {
                    return true;
                }
            }
        }

        private void recover(int from, int to, Draws draws, Allowance allowance, Watch watch) {
            disproof.attempt(watch);
            boolean colored = takeOver(quickFallbacks, from, to, draws, watch)
                    || extend(from, to, Allowance.SECOND, watch)
                    || takeOver(slowFallbacks, from, to, draws, watch)
                    || extend(from, to, allowance, watch);
            if (!colored) {
                throw stalled(false);
            }
        }

        /** Has another method draw the block afresh, and returns false if there is none. */
        private boolean takeOver(Fallbacks fallbacks, int from, int to, Draws draws, Watch watch) {
            Optional<Plan> other = fallsBack ? fallbacks.forBlock(from, to, watch.silent()) : Optional.empty();
            if (other.isEmpty()) {
                return false;
            }
            Sample block = other.get().newWorker().draw(draws, Allowance.UNLIMITED, watch.silent());
            recycler.skipTo(to);
            for (int v = 0; v < block.size(); v++) {
                recycler.colors().set(from + v, block.color(v));
            }
            route = block.route;
            fallbackSteps += block.steps;
            fallbackRepairs += block.repairs;
            return true;
        }

        private void poll(Watch watch) {
            if (recycler.work() - workAtLastPoll >= WORK_PER_POLL) {
                workAtLastPoll = recycler.work();
                watch.check();
                watch.progress(recycler.reached(), ordered.instance().size());
            }
        }

        private long steps() {
            return recycler.steps() + fallbackSteps;
        }

        private Stalled stalled(boolean timedOut) {
            return new Stalled(recycler.reached(), steps(), timedOut);
        }
    }
}
