package org.tincture.internal.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The caller's hold on one run: its limits, a way to cancel it, and a listener. Long work calls {@link #check} every
 * few milliseconds, from any thread.
 *
 * <p>A <em>limit</em> is a timeout or an {@link Effort}, and either takes the place of the usual budget. A task only
 * reports its work, and its race charges the effort. Long work outside a race charges and checks the effort itself.
 *
 * @param timeout in nanoseconds from {@code started}; 0 if there is none
 */
public record RunContext(
        long timeout,
        long started,
        Effort effort,
        @Nullable BooleanSupplier cancelled,
        @Nullable Listener listener) {
    /** Stops the work only if its thread is interrupted, and reports to nobody. */
    public static final RunContext NONE = new RunContext(0, 0, Effort.NONE, null, null);

    private static final double NANOS_PER_SECOND = 1e9;

    /** Some thirty years. A longer limit is cut to this, so that no sum overflows. */
    private static final long MOST_SECONDS = 1_000_000_000;

    /** Hears how much of the work is done. */
    @FunctionalInterface
    public interface Listener {
        void progress(long done, long total);
    }

    public RunContext withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the timeout must be positive, not " + limit);
        }
        Duration longest = Duration.ofSeconds(MOST_SECONDS);
        Duration kept = limit.compareTo(longest) < 0 ? limit : longest;
        return withLimits(kept.toNanos(), effort);
    }

    public RunContext withEffort(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("the effort must be a positive number of seconds, not " + seconds);
        }
        return withLimits(timeout, Effort.of((long) Math.ceil(Math.min(seconds, MOST_SECONDS) * NANOS_PER_SECOND)));
    }

    public RunContext withCancellation(BooleanSupplier isCancelled) {
        return new RunContext(timeout, started, effort, isCancelled, listener);
    }

    public RunContext withProgress(@Nullable Listener newListener) {
        return new RunContext(timeout, started, effort, cancelled, newListener);
    }

    /** These settings with their clock started and no work spent. The listener hears from one thread at a time. */
    public RunContext start() {
        Object lock = new Object();
        Listener inTurn = listener == null
                ? null
                : (done, total) -> {
                    synchronized (lock) {
                        progress(done, total);
                    }
                };
        return new RunContext(timeout, timeout == 0 ? 0 : System.nanoTime(), effort.start(), cancelled, inTurn);
    }

    /** Whether there is a timeout or an effort. */
    public boolean isLimited() {
        return limit() > 0;
    }

    /** The smaller limit, in nanoseconds or in units of work, which are about the same; 0 if there is none. */
    public long limit() {
        return isLimitedByEffort() ? effort.limit() : timeout;
    }

    /** Whether there is an effort, and no shorter timeout. */
    public boolean isLimitedByEffort() {
        return effort.limit() > 0 && (timeout == 0 || effort.limit() <= timeout);
    }

    /** Whether this share of either limit is gone. */
    public boolean isPast(double share) {
        return effort.isPast(share) || isClockPast(share);
    }

    /** Whether this share of the timeout is gone; false if there is none. */
    public boolean isClockPast(double share) {
        return timeout > 0 && System.nanoTime() - started > share * timeout;
    }

    /**
     * Returns if the work may go on. It does not look at the effort: how often it is called may depend on what another
     * thread has prepared.
     *
     * @throws TimeUp if its time has run out
     * @throws CancellationException if it was cancelled, or its thread interrupted
     */
    public void check() {
        if (Thread.currentThread().isInterrupted() || (cancelled != null && cancelled.getAsBoolean())) {
            throw new CancellationException("cancelled");
        }
        if (isClockPast(1)) {
            throw new TimeUp();
        }
    }

    /** Throws {@link TimeUp} if the effort is used up, and otherwise charges it with this work. */
    public void charge(long work) {
        effort.check();
        effort.spend(work);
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

    /** This context for work that reports what it has spent to its caller, who charges the effort. */
    public RunContext uncounted() {
        return withLimits(timeout, effort.uncounted());
    }

    /** This context for one sample of a batch, which has the whole effort to itself. */
    public RunContext withOwnEffort() {
        return withLimits(timeout, effort.start());
    }

    /** This context with a copy of its effort, so that the caller can settle later what to charge. */
    public RunContext withCopiedEffort() {
        return withLimits(timeout, effort.copy());
    }

    /** This context with its time up once this share of either limit is gone. */
    public RunContext until(double share) {
        return until(share, share);
    }

    public RunContext until(double ofTimeout, double ofEffort) {
        return withLimits((long) Math.ceil(ofTimeout * timeout), effort.until(ofEffort));
    }

    /** This context, with limits that end after this share of what is left of them. */
    public RunContext untilShareOfRest(double share) {
        double ofTimeout = timeout == 0 ? 0 : share + (1 - share) * (System.nanoTime() - started) / timeout;
        return withLimits((long) Math.ceil(ofTimeout * timeout), effort.untilShareOfRest(share));
    }

    /** The settings of a run with what this one has left, less so many nanoseconds of the timeout. */
    public RunContext rest(long reserved) {
        long left = timeout - reserved - (System.nanoTime() - started);
        return withLimits(timeout == 0 ? 0 : Math.max(1, left), effort.rest());
    }

    /** These settings with a quarter of each limit, and at most so many nanoseconds or units of work. */
    public RunContext overtime(long most) {
        return withLimits(quarter(timeout, most), Effort.of(quarter(effort.limit(), most)));
    }

    private static long quarter(long limit, long most) {
        return limit == 0 ? 0 : Math.min(limit / 4, most) + 1;
    }

    private RunContext withLimits(long newTimeout, Effort newEffort) {
        return newTimeout == timeout && newEffort.equals(effort)
                ? this
                : new RunContext(newTimeout, started, newEffort, cancelled, listener);
    }
}
