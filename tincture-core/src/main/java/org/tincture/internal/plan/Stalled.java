package org.tincture.internal.plan;

/** A recycler has used up its {@link Allowance}, or its time. */
public final class Stalled extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int reached;
    private final long steps;
    private final boolean timedOut;

    Stalled(int reached, long steps, boolean timedOut) {
        super("stalled");
        this.reached = reached;
        this.steps = steps;
        this.timedOut = timedOut;
    }

    /** The most vertices that it had placed at once. */
    public int reached() {
        return reached;
    }

    public long steps() {
        return steps;
    }

    public boolean timedOut() {
        return timedOut;
    }
}
