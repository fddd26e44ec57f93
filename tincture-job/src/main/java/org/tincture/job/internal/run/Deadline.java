package org.tincture.job.internal.run;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.job.internal.description.Numbers;

/** The clock of a run, and its time limit if it has one. */
public final class Deadline {
    private static final Duration INSTANT = Duration.ofNanos(1);

    private final long started;
    private final @Nullable Duration limit;
    private volatile boolean isHandedOver;

    /** It starts at this reading of {@link System#nanoTime}. */
    public Deadline(long started, Optional<Double> seconds) {
        this.started = started;
        limit = seconds.isPresent() ? Numbers.duration(seconds.get()) : null;
    }

    public Optional<Duration> limit() {
        return Optional.ofNullable(limit);
    }

    /** The time since the run began. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** The time that is left, if there is a limit, for work that will stop by itself when it is up. */
    Optional<Duration> handOver() {
        isHandedOver = true;
        return limit().map(this::leftOf);
    }

    /** Whether some work has been told the time, and will say how far it came. */
    public boolean isHandedOver() {
        return isHandedOver;
    }

    /** What is left of so much time since the start; never quite nothing. */
    public Duration leftOf(Duration allowed) {
        Duration left = allowed.minus(elapsed());
        return left.compareTo(INSTANT) < 0 ? INSTANT : left;
    }
}
