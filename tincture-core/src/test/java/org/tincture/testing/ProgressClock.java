package org.tincture.testing;

import java.util.concurrent.atomic.AtomicLong;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;

/** Counts the polls of a run, and lets its time run out once so much is done. */
public final class ProgressClock {
    public final AtomicLong polls = new AtomicLong();
    private final AtomicLong done = new AtomicLong();

    public RunContext endingAfter(long allowed) {
        return RunContext.NONE.withProgress((sofar, total) -> done.set(sofar)).withCancellation(() -> {
            polls.incrementAndGet();
            if (done.get() >= allowed) {
                throw new TimeUp();
            }
            return false;
        });
    }
}
