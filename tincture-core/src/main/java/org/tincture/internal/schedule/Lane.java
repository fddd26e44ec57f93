package org.tincture.internal.schedule;

import org.tincture.internal.method.Report;
import org.tincture.internal.run.Watch;

/** One task in a {@link Race}, and what it has reported. */
final class Lane<T> {
    /** A task that cannot tell is taken to need this many times what it has had. */
    private static final int UNKNOWN_FACTOR = 30;

    private static final double MOST_GROWTH = 1.6;

    final String method;
    final boolean guaranteed;
    private final Sliced<T> task;
    private Report<T> last = Report.notYet(0, Report.UNKNOWN, () -> "");

    // The forecast of all the work, at the last two times that the work doubled.
    private long spentAtMark;
    private double neededAtMark = Report.UNKNOWN;
    private double neededEarlier = Report.UNKNOWN;

    Lane(String method, Sliced<T> task, boolean guaranteed) {
        this.method = method;
        this.task = task;
        this.guaranteed = guaranteed;
    }

    Report<T> advance(Watch watch) {
        last = task.advance(watch);
        if (spent() >= 2 * spentAtMark) {
            neededEarlier = neededAtMark;
            neededAtMark = needed();
            spentAtMark = spent();
        }
        return last;
    }

    boolean isGoing() {
        return last.state() == Report.State.GOING;
    }

    long spent() {
        return task.spent();
    }

    /** The work still needed, guessed if the task cannot tell. */
    double forecast() {
        return Double.isNaN(last.forecast()) ? (double) UNKNOWN_FACTOR * spent() : last.forecast();
    }

    Stalled.Attempt attempt() {
        // A forecast that grows as fast as the work is only a sign of a stall.
        boolean recedes = neededAtMark > MOST_GROWTH * neededEarlier;
        return new Stalled.Attempt(method, last.account().get(), isGoing(), recedes ? Report.UNKNOWN : needed());
    }

    private double needed() {
        return spent() + last.forecast();
    }
}
