package org.tincture.internal.schedule.sampling;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.schedule.Patience;

/**
 * How long one call may try.
 *
 * @param patience for each component, before it is scaled to its size
 * @param isLate whether most of the timeout is gone, so that an approximate method should settle for what it has
 */
public record Terms(Patience patience, BooleanSupplier isLate) {
    /** The share of a timeout after which it is late. */
    private static final double LATE = 0.7;

    /** For a call that starts now, and may have a timeout. */
    public static Terms startingNow(@Nullable Duration timeout) {
        if (timeout == null) {
            return of(Patience.USUAL);
        }
        long started = System.nanoTime();
        double nanos = LATE * TimeUnit.NANOSECONDS.convert(timeout);
        return new Terms(Patience.ENDLESS, () -> System.nanoTime() - started > nanos);
    }

    /** For a call without a timeout. */
    public static Terms of(Patience patience) {
        return new Terms(patience, () -> false);
    }

    boolean hasTimeout() {
        return patience.equals(Patience.ENDLESS);
    }
}
