package org.tincture.internal.run;

import java.util.List;
import java.util.function.ToLongFunction;

/** Advances independent jobs together, so that the threads change nothing but the time. */
public final class SideBySide {
    /** Less work than this for each job does not pay for the threads. */
    private static final long LEAST_SHARED_WORK = 500_000;

    private SideBySide() {}

    /**
     * Gives each job a turn, and returns the work of all.
     *
     * @param expected about how much work a turn takes
     */
    public static <J> long advance(List<J> jobs, int threads, long expected, ToLongFunction<J> turn) {
        int used = expected < LEAST_SHARED_WORK ? 1 : Math.min(threads, jobs.size());
        OrderedBatches.Maker<Long> maker = (job, one, results) -> results.accept(turn.applyAsLong(jobs.get((int) job)));
        long work = 0;
        try (OrderedBatches<Long> turns = new OrderedBatches<>(0, jobs.size(), 1, used, maker)) {
            while (turns.hasNext()) {
                work += turns.next();
            }
        }
        return work;
    }
}
