package org.tincture;

/** The input is past one of the {@link Limits}, or the work would not fit its budget or the heap. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one with a message that names the limit and the way out. */
    public LimitException(String message) {
        super(message);
    }
}
