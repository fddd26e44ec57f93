package org.tincture;

import org.jspecify.annotations.Nullable;

/** The input is past one of the {@link Limits}, or the work would not fit its budget or the heap. */
public final class LimitException extends RuntimeException implements Diagnostic.Source {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Diagnostic diagnostic;

    /** Creates one with a message that names the limit and the way out. */
    public LimitException(String message) {
        super(message);
        diagnostic = null;
    }

    /** Creates one that says this. */
    public LimitException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    @Override
    public Diagnostic diagnostic() {
        return diagnostic != null ? diagnostic : Diagnostic.error("limit", String.valueOf(getMessage()));
    }
}
