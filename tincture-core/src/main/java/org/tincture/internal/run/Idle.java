package org.tincture.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Workers that no thread is using, kept for their buffers. Safe to share between threads. */
public final class Idle<W> {
    private final Deque<W> workers = new ArrayDeque<>();

    public W takeOr(Supplier<W> maker) {
        W rested = poll();
        return rested != null ? rested : maker.get();
    }

    public synchronized void add(W worker) {
        workers.add(worker);
    }

    private synchronized @Nullable W poll() {
        return workers.poll();
    }
}
