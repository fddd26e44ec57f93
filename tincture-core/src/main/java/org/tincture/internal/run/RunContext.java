package org.tincture.internal.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The caller's hold on one run: its timeout, a way to cancel it, and a listener. Long work calls {@link #check} every
 * few milliseconds. Safe to share between threads.
 *
 * @param timeout in nanoseconds from {@code started}; 0 if there is none
 */
public record RunContext(
        long timeout,
        long started,
        @Nullable BooleanSupplier cancelled,
        @Nullable Listener listener) {
    /** Stops the work only if its thread is interrupted, and reports to nobody. */
    public static final RunContext NONE = new RunContext(0, 0, null, null);

    /** Hears how much of the work is done. */
    @FunctionalInterface
    public interface Listener {
        void progress(long done, long total);
    }

    public RunContext withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the timeout must be positive, not " + limit);
        }
        return new RunContext(TimeUnit.NANOSECONDS.convert(limit), started, cancelled, listener);
    }

    public RunContext withCancellation(BooleanSupplier isCancelled) {
        return new RunContext(timeout, started, isCancelled, listener);
    }

    public RunContext withProgress(@Nullable Listener newListener) {
        return new RunContext(timeout, started, cancelled, newListener);
    }

    /** These settings with their clock started. The listener hears from one thread at a time. */
    public RunContext start() {
        Object lock = new Object();
        Listener inTurn = listener == null
                ? null
                : (done, total) -> {
                    synchronized (lock) {
                        progress(done, total);
                    }
                };
        return new RunContext(timeout, timeout == 0 ? 0 : System.nanoTime(), cancelled, inTurn);
    }

    public boolean hasTimeout() {
        return timeout > 0;
    }

    /** Whether this share of the timeout is gone; false if there is none. */
    public boolean isPast(double share) {
        return timeout > 0 && System.nanoTime() - started > share * timeout;
    }

    /**
     * Returns if the work may go on.
     *
     * @throws TimeUp if its time has run out
     * @throws CancellationException if it was cancelled, or its thread interrupted
     */
    public void check() {
        if (Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
            throw new CancellationException("cancelled");
        }
        if (isPast(1)) {
            throw new TimeUp();
        }
    }

    /** Reports how much of the work is done. */
    public void progress(long done, long total) {
        if (listener != null) {
            listener.progress(done, total);
        }
    }

    /** This context for a part of the work, which is {@code size} of the {@code total} and follows {@code before}. */
    public RunContext part(long before, long size, long total) {
        return withProgress((done, own) -> progress(before + (long) ((double) size * done / Math.max(1, own)), total));
    }

    /** This context without its progress reports, for a part of the work that has its own scale. */
    public RunContext silent() {
        return listener == null ? this : withProgress(null);
    }

    /** This context with its time up once this share of the timeout is gone. */
    public RunContext until(double share) {
        return new RunContext((long) Math.ceil(share * timeout), started, cancelled, listener);
    }

    /** This context, with a timeout that ends after this share of the time that is left. */
    public RunContext untilShareOfRest(double share) {
        return hasTimeout() ? until(share + (1 - share) * (System.nanoTime() - started) / timeout) : this;
    }
}
