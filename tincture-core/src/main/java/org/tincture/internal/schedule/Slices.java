package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.MILLISECOND;

/** How much work a task is offered at a time: it doubles from {@code first}, until it is {@code longest}. */
public record Slices(long first, long longest) {
    public static final Slices USUAL = new Slices(MILLISECOND / 20, 200 * MILLISECOND);

    /** The slice for a task that has spent this much. */
    public long after(long spent) {
        return Math.max(first, Math.min(longest, spent));
    }
}
