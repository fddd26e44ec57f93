package org.tincture.internal.schedule.sampling;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Patience;

/**
 * How long one call may try.
 *
 * @param patience for each component, before it is scaled to its size
 * @param timeUsed the share of the timeout that is gone; 0 if there is none
 */
public record Terms(Patience patience, DoubleSupplier timeUsed) {
    // Where there is an approximate method, the shares of a timeout after which it gets its turn, and must settle.
    private static final double EXACT_TURN = 0.3;
    private static final double LATE = 0.7;

    /** For a call that starts now, and may have a timeout. */
    public static Terms startingNow(@Nullable Duration timeout) {
        if (timeout == null) {
            return of(Patience.USUAL);
        }
        long started = System.nanoTime();
        double nanos = (double) TimeUnit.NANOSECONDS.convert(timeout);
        return new Terms(Patience.ENDLESS, () -> (System.nanoTime() - started) / nanos);
    }

    /** For a call without a timeout. */
    public static Terms of(Patience patience) {
        return new Terms(patience, () -> 0);
    }

    boolean hasTimeout() {
        return patience.equals(Patience.ENDLESS);
    }

    /** Whether an approximate method should settle for what it has. */
    BooleanSupplier isLate() {
        return () -> timeUsed.getAsDouble() > LATE;
    }

    /** The watch, with its time up once the exact methods have had their turn. */
    Watch forExactTurn(Watch whole) {
        return new Watch() {
            @Override
            public void check() {
                whole.check();
                if (timeUsed.getAsDouble() > EXACT_TURN) {
                    throw new TimeUp();
                }
            }

            @Override
            public void progress(long done, long total) {
                whole.progress(done, total);
            }
        };
    }
}
