package org.tincture.internal.schedule;

import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;

/** A task with its own run of slices. One that saves up for a long step is charged as it saves, and not again. */
public final class SlicedTask<T> {
    private final Slices slices;
    private Task<T> task;
    private long spent;
    private long saved;

    public SlicedTask(Task<T> task, Slices slices) {
        this.task = task;
        this.slices = slices;
    }

    /** Runs the next slice, and reports what it is charged. */
    public Report<T> advance(RunContext context) {
        long slice = slices.after(spent);
        Report<T> report = task.advance(slice, context);
        boolean isGoing = report.state() == Report.State.GOING;
        long change = isGoing && report.work() == 0 ? slice : -Math.min(saved, report.work());
        saved += change;
        spent += report.work() + change;
        if (!isGoing) {
            task = Task.declined(); // lets go of its tables
        }
        return report.withWork(report.work() + change);
    }

    public long spent() {
        return spent;
    }
}
