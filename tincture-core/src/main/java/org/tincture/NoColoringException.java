package org.tincture;

import org.jspecify.annotations.Nullable;

/** It is proved that the problem has no proper coloring. The message gives the reason. */
public final class NoColoringException extends RuntimeException implements Diagnostic.Source {
    private static final long serialVersionUID = 1;
    private static final String START = "no coloring exists: ";

    private final transient @Nullable Diagnostic diagnostic;

    NoColoringException(String reason) {
        this(Diagnostic.error("no-coloring", reason));
    }

    NoColoringException(Diagnostic reason) {
        super(reason.after(START).toString());
        diagnostic = reason.after(START);
    }

    @Override
    public Diagnostic diagnostic() {
        return diagnostic != null ? diagnostic : Diagnostic.error("no-coloring", String.valueOf(getMessage()));
    }
}
