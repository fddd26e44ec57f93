package org.tincture.internal.engine;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/** The caller's hold on long work: a timeout, a way to cancel, and a listener. */
public record Supervision(
        @Nullable Duration timeout,
        @Nullable BooleanSupplier cancelled,
        @Nullable Listener listener) {
    public static final Supervision NONE = new Supervision(null, null, null);

    /** Hears how much of the work is done. */
    @FunctionalInterface
    public interface Listener {
        void progress(long done, long total);
    }

    public Supervision withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the timeout must be positive, not " + limit);
        }
        return new Supervision(limit, cancelled, listener);
    }

    public Supervision withCancellation(BooleanSupplier isCancelled) {
        return new Supervision(timeout, isCancelled, listener);
    }

    public Supervision withProgress(@Nullable Listener progressListener) {
        return new Supervision(timeout, cancelled, progressListener);
    }

    /** Starts the clock. Interrupting a thread that polls the watch cancels its work too. */
    public Watch start() {
        long started = System.nanoTime();
        long allowed = timeout == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
        return new Watch() {
            @Override
            public void check() {
                if (Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
                    throw new CancellationException("cancelled");
                }
                if (timeout != null && System.nanoTime() - started > allowed) {
                    throw new TimeUp();
                }
            }

            @Override
            public void progress(long done, long total) {
                if (listener != null) {
                    synchronized (this) {
                        listener.progress(done, total);
                    }
                }
            }
        };
    }
}
