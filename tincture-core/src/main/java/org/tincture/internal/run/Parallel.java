package org.tincture.internal.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** Runs independent jobs on several threads, so that the threads change nothing but the time. */
public final class Parallel {
    /** Less work than this for each job does not pay for the threads. */
    private static final long LEAST_SHARED_WORK = 500_000;

    /** A job may hold arrays the size of the graph, and more threads than this would only share the cores. */
    private static final int MOST_THREADS = 4 * Runtime.getRuntime().availableProcessors();

    private Parallel() {}

    /** Runs the jobs with these numbers, and hands over their results in order: a quick one never overtakes a slow one. */
    public static <T> void inOrder(long first, long count, int threads, LongFunction<T> job, Consumer<T> results) {
        OrderedBatches.Maker<T> maker = (number, one, made) -> made.accept(job.apply(number));
        try (OrderedBatches<T> all = new OrderedBatches<>(first, count, 1, Math.min(threads, MOST_THREADS), maker)) {
            all.forEachRemaining(results);
        }
    }

    /** Gives each job a turn, which is expected to take about so much work, and returns the work of all. */
    public static <J> long advance(List<J> jobs, int threads, long expected, ToLongFunction<J> turn) {
        int used = expected < LEAST_SHARED_WORK ? 1 : Math.min(threads, jobs.size());
        long[] work = {0};
        inOrder(0, jobs.size(), used, job -> turn.applyAsLong(jobs.get((int) job)), spent -> work[0] += spent);
        return work[0];
    }

    /** Returns a number of threads that a user gave, or refuses it. */
    public static int checkedThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + threads);
        }
        return threads;
    }
}
