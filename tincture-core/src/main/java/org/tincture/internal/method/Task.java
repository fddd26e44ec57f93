package org.tincture.internal.method;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.RunContext;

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
     * Spends about this much work, and polls the context every few milliseconds. A step that cannot be paused may run
     * over; before a long one, a task should forecast it and wait until it has been offered that much in all. It is not
     * called again once it has ended or thrown.
     */
    Report<T> advance(long work, RunContext context);

    /** The same task, with each result mapped. */
    default <U> Task<U> map(Function<T, U> mapper) {
        return (work, context) -> advance(work, context).map(mapper);
    }

    /** The task of a method that has no answer to this kind of question. */
    static <T> Task<T> declined() {
        return (work, context) -> Report.unfit(0, "");
    }

    /** A task that is set up in its first slice, so that one which never gets a slice costs nothing. */
    static <T> Task<T> later(Supplier<Task<T>> maker) {
        return new Task<>() {
            private @Nullable Task<T> task;

            @Override
            public Report<T> advance(long work, RunContext context) {
                task = task != null ? task : maker.get();
                return task.advance(work, context);
            }
        };
    }

    /** Runs one task and, if that ends without a result or a proof, another. */
    static <T> Task<T> orElse(Task<T> first, Supplier<Task<T>> second) {
        return new Task<>() {
            private Task<T> current = first;
            private boolean isSecond;

            @Override
            public Report<T> advance(long work, RunContext context) {
                Report<T> report = current.advance(work, context);
                if (isSecond || report.state() != Report.State.ENDED || report.result() != null) {
                    return report;
                }
                isSecond = true;
                current = later(second);
                return Report.notYet(Math.max(1, report.work()), Report.UNKNOWN, report.account());
            }
        };
    }

    /** Runs one task to its end, and then the task that its last result gives. */
    static <A, B> Task<B> then(Task<A> first, Function<A, Task<B>> next) {
        return new Task<>() {
            private @Nullable A last;
            private @Nullable Task<B> second;

            @Override
            public Report<B> advance(long work, RunContext context) {
                if (second != null) {
                    return second.advance(work, context);
                }
                Report<A> report = first.advance(work, context);
                last = report.result() != null ? report.result() : last;
                if (report.state() != Report.State.ENDED || last == null) {
                    return report.withoutResult();
                }
                second = next.apply(last);
                return Report.notYet(report.work(), Report.UNKNOWN, report.account());
            }
        };
    }
}
