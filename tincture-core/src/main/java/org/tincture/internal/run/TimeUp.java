package org.tincture.internal.run;

/** Unwinds work whose time or effort has run out. The public classes turn it into their own result or exception. */
public final class TimeUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TimeUp() {
        super("the time ran out");
    }
}
