package org.tincture.testing;

import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;

/** Runs a task that has no rival. */
public final class Tasks {
    private Tasks() {}

    /**
     * Advances a task until it ends or has a result, or its work and its forecast pass the limit. Returns the last
     * report, with the work of all the slices.
     */
    public static <T> Report<T> finish(Task<T> task, long mostWork, RunContext context) {
        long spent = 0;
        for (long slice = Task.MILLISECOND; ; slice = Math.min(2 * slice, Long.MAX_VALUE / 4)) {
            Report<T> report = task.advance(Math.min(slice, Math.max(1, mostWork - spent)), context);
            spent += report.work();
            boolean isOver = spent >= mostWork || spent + report.forecast() > mostWork;
            if (report.state() != Report.State.GOING || report.result() != null || isOver) {
                return report.withWork(spent);
            }
        }
    }
}
