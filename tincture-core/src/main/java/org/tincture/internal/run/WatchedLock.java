package org.tincture.internal.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** A lock for long work. A thread that waits for it can still be stopped. */
public final class WatchedLock {
    private static final long MILLIS_PER_POLL = 20;

    private final ReentrantLock lock = new ReentrantLock();

    public <T> T holding(Watch watch, Supplier<T> work) {
        try {
            while (!lock.tryLock(MILLIS_PER_POLL, TimeUnit.MILLISECONDS)) {
                watch.check();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
