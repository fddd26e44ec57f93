package org.tincture.cli.process;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The time limit of a whole run. It holds even where the work cannot look at a clock, as in a blocked read. */
public final class Deadline {
    /** What work that keeps the time itself gets on top, to say how far it came. */
    private static final Duration TIME_TO_REPORT = Duration.ofSeconds(2);

    private static final Duration INSTANT = Duration.ofNanos(1);

    private final long started = System.nanoTime();
    private volatile @Nullable Duration limit;
    private volatile boolean handedOver;

    Deadline(@Nullable Duration limit) {
        this.limit = limit;
    }

    /** The time since the run began. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** The time that is left, if there is a limit, for work that will stop by itself when it is up. */
    public Optional<Duration> handOver() {
        handedOver = true;
        return Optional.ofNullable(limit).map(this::leftOf);
    }

    /**
     * Runs the work, and abandons it once this much time has passed since the run began.
     *
     * @throws ExecutionException with the cause, if the work fails
     */
    public <T> T enforce(Duration allowed, Callable<T> work)
            throws TimeoutException, ExecutionException, InterruptedException {
        limit = allowed;
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = new Thread(task, "command");
        worker.setDaemon(true);
        worker.start();
        try {
            return await(task, allowed);
        } catch (TimeoutException late) {
            return await(task, handedOver ? allowed.plus(TIME_TO_REPORT) : allowed);
        }
    }

    private <T> T await(FutureTask<T> task, Duration until)
            throws TimeoutException, ExecutionException, InterruptedException {
        try {
            return task.get(TimeUnit.NANOSECONDS.convert(leftOf(until)), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            String seconds = BigDecimal.valueOf(elapsed().toMillis() / 100, 1).toPlainString();
            throw new TimeoutException(
                    "timed out after " + seconds + " s, before the result was complete; allow more with --timeout");
        }
    }

    private Duration leftOf(Duration allowed) {
        Duration left = allowed.minus(elapsed());
        return left.compareTo(INSTANT) < 0 ? INSTANT : left;
    }
}
