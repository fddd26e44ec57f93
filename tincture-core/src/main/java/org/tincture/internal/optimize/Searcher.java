package org.tincture.internal.optimize;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.heuristic.Annealing;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/** One of the independent searches: runs of annealing, ever longer, so that an answer comes soon and a good one later. */
final class Searcher {
    private static final long FIRST_WORK_PER_UNIT = 3000;

    /** Under a plan most of the work goes to the last run. Past it runs grow slowly, since any may be the last that is finished. */
    private static final int PLANNED_GROWTH = 4;

    /** Many short runs beat a long one where luck decides what a run settles on. */
    private static final int SHORT_RUNS = 10;

    final Annealing annealing;

    private final long planned;
    private final long longest;
    private long length;
    private boolean isConfined;

    /** Where the work stands when the run is half done; past that, the greatest long. */
    private long halfway;

    /** A run ends just when the planned work is done. With none planned, the first valid coloring is all that matters. */
    Searcher(Instance instance, Wishes wishes, long planned, boolean keepsRunsShort, Draws draws) {
        this.planned = planned;
        longest = keepsRunsShort ? planned / SHORT_RUNS + 1 : planned;
        annealing = new Annealing(instance, wishes, draws);
        length = Task.MILLISECOND / 10 + FIRST_WORK_PER_UNIT * instance.size();
    }

    /** From now on it keeps to these narrower lists. */
    void confine(Lists lists) {
        annealing.confine(lists);
        isConfined = true;
        begin();
    }

    boolean isPlanDone() {
        return annealing.work() >= planned;
    }

    /**
     * Works for a while, or until it has a valid coloring that costs just enough, and returns what it spent.
     *
     * @param known a valid coloring, if anybody has found one
     */
    long advance(long work, long enough, int @Nullable [] known, RunContext context) {
        long before = annealing.work();
        while (annealing.work() - before < work && !annealing.hasReached(enough)) {
            if (annealing.isRunOver()) {
                begin();
            } else if (annealing.work() >= halfway) {
                halfway = Long.MAX_VALUE;
                // Some rules are too hard to come back to, such as a graph that needs a search of its own.
                if (known != null && !isConfined && !annealing.wasValid()) {
                    annealing.begin(annealing.workLeft(), known);
                }
            }
            annealing.advance(Math.min(before + work, halfway) - annealing.work(), enough, context);
        }
        return annealing.work() - before;
    }

    private void begin() {
        long rest = planned - annealing.work();
        length = rest > 0 ? Math.min(longest, PLANNED_GROWTH * length) : length + length / 2 + 1;
        length = rest > 0 && rest < length * (1 + PLANNED_GROWTH / 2) ? rest : length;
        annealing.begin(length);
        halfway = annealing.work() + length / 2;
    }
}
