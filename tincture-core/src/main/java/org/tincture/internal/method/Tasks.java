package org.tincture.internal.method;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.Watch;

/** Ways to put tasks together, and to run one that has no rival. */
public final class Tasks {
    private Tasks() {}

    /** A task that is set up in its first slice, so that one which never gets a slice costs nothing. */
    public static <T> Task<T> later(Supplier<Task<T>> maker) {
        return new Task<>() {
            private @Nullable Task<T> task;

            @Override
            public Report<T> advance(long work, Watch watch) {
                task = task != null ? task : maker.get();
                return task.advance(work, watch);
            }
        };
    }

    /** Runs one task to its end, and then the task that its last result gives. */
    public static <A, B> Task<B> then(Task<A> first, Function<A, Task<B>> next) {
        return new Task<>() {
            private @Nullable A last;
            private @Nullable Task<B> second;

            @Override
            public Report<B> advance(long work, Watch watch) {
                if (second != null) {
                    return second.advance(work, watch);
                }
                Report<A> report = first.advance(work, watch);
                last = report.result() != null ? report.result() : last;
                if (report.state() != Report.State.ENDED || last == null) {
                    return report.withoutResult();
                }
                second = next.apply(last);
                return Report.notYet(report.work(), Report.UNKNOWN, report.account());
            }
        };
    }

    /**
     * Advances a task until it ends or has a result, or its work and its forecast pass the limit. Returns the last
     * report, with the work of all the slices.
     */
    public static <T> Report<T> finish(Task<T> task, long mostWork, Watch watch) {
        long spent = 0;
        for (long slice = Task.MILLISECOND; ; slice = Math.min(2 * slice, Long.MAX_VALUE / 4)) {
            Report<T> report = task.advance(Math.min(slice, Math.max(1, mostWork - spent)), watch);
            spent += report.work();
            boolean isOver = spent >= mostWork || spent + report.forecast() > mostWork;
            if (report.state() != Report.State.GOING || report.result() != null || isOver) {
                return report.withWork(spent);
            }
        }
    }
}
