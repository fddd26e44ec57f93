package org.tincture;

import org.jspecify.annotations.Nullable;

/** A setting or a rule does not fit the problem, or another setting. */
public final class RefusedException extends IllegalArgumentException implements Diagnostic.Source {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Diagnostic diagnostic;

    /** Creates one with a code, and the parts of its {@link Message}. */
    public RefusedException(String code, Object... parts) {
        this(Diagnostic.error(code, parts));
    }

    /** Creates one that says this. */
    public RefusedException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    @Override
    public Diagnostic diagnostic() {
        return diagnostic != null ? diagnostic : Diagnostic.error("refused", String.valueOf(getMessage()));
    }
}
