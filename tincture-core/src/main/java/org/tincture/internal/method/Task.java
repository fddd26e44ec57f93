package org.tincture.internal.method;

import org.tincture.internal.run.Watch;

/**
 * Work that is done in slices, by one thread at a time.
 *
 * <p>A unit of <em>work</em> takes about a nanosecond in a warm JVM. Work and memory are counted by formula, and never
 * read from the clock or the heap, so that a seed means the same on every machine.
 */
@FunctionalInterface
public interface Task<T> {
    long MILLISECOND = 1_000_000;
    long SECOND = 1_000 * MILLISECOND;

    /** What the tables or the cache of one task may hold. */
    long MOST_BYTES = 768L << 20;

    /**
     * Spends about this much work, and polls the watch every few milliseconds. A step that cannot be paused may run
     * over; before a long one, a task should forecast it and wait until it has been offered that much in all. It is not
     * called again once it has ended or thrown.
     */
    Report<T> advance(long work, Watch watch);

    /** The task of a method that has no answer to this kind of question. */
    static <T> Task<T> declined() {
        return (work, watch) -> Report.unfit(0, "");
    }
}
