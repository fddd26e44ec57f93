package org.tincture.cli.process;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tincture.Diagnostic;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Failure;

/** Holds a whole run to its time limit, even where the work cannot look at a clock, as in a blocked read. */
public final class Watchdog {
    /** What work that keeps the time itself gets on top, to say how far it came. */
    private static final Duration TIME_TO_REPORT = Duration.ofSeconds(2);

    private Watchdog() {}

    /**
     * Runs the work, and abandons it once the deadline has passed.
     *
     * @throws ExecutionException with the cause, if the work fails
     */
    public static <T> T enforce(Deadline deadline, Callable<T> work) throws ExecutionException, InterruptedException {
        Duration allowed = deadline.limit().orElseThrow();
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = new Thread(task, "command");
        worker.setDaemon(true);
        worker.start();
        try {
            return await(task, deadline, allowed);
        } catch (Failure.CutShort late) {
            return await(task, deadline, deadline.isHandedOver() ? allowed.plus(TIME_TO_REPORT) : allowed);
        }
    }

    private static <T> T await(FutureTask<T> task, Deadline deadline, Duration until)
            throws ExecutionException, InterruptedException {
        try {
            return task.get(TimeUnit.NANOSECONDS.convert(deadline.leftOf(until)), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            String seconds =
                    BigDecimal.valueOf(deadline.elapsed().toMillis() / 100, 1).toPlainString();
            throw new Failure.CutShort(
                    Diagnostic.error(
                            "timed-out",
                            "timed out after " + seconds + " s, before the result was complete; allow more with ",
                            Keys.TIMEOUT.give()),
                    late);
        }
    }
}
