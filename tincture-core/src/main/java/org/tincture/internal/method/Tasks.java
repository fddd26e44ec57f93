package org.tincture.internal.method;

import org.tincture.internal.run.Watch;

/** For a caller that has one task and no rival for it. */
public final class Tasks {
    private Tasks() {}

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
