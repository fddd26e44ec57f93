package org.tincture.internal.schedule;

import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.Watch;

/** One task in a {@link Race}, and what it has reported. */
final class Lane<T> {
    /** A task that cannot tell is taken to need this many times what it has had. */
    private static final int UNKNOWN_FACTOR = 30;

    final String method;
    final boolean guaranteed;
    private Task<T> task;
    private Report<T> last = Report.notYet(0, Report.UNKNOWN, () -> "");
    private long spent;

    Lane(String method, Task<T> task, boolean guaranteed) {
        this.method = method;
        this.task = task;
        this.guaranteed = guaranteed;
    }

    Report<T> advance(Slices slices, Watch watch) {
        last = task.advance(slices.after(spent), watch);
        // A slice that reports next to nothing must still bring the end of patience closer.
        spent += isGoing() ? Math.max(last.work(), slices.first() / 8 + 1) : last.work();
        if (!isGoing()) {
            task = Task.declined(); // lets go of its tables
        }
        return last;
    }

    boolean isGoing() {
        return last.state() == Report.State.GOING;
    }

    long spent() {
        return spent;
    }

    /** The work still needed, guessed if the task cannot tell. */
    double forecast() {
        return Double.isNaN(last.forecast()) ? (double) UNKNOWN_FACTOR * spent : last.forecast();
    }

    Stalled.Attempt attempt() {
        return new Stalled.Attempt(method, last.account().get(), isGoing(), spent + last.forecast());
    }
}
