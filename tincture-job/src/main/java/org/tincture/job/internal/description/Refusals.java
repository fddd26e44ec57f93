package org.tincture.job.internal.description;

import org.tincture.Diagnostic;
import org.tincture.Message;
import org.tincture.RefusedException;

/** Passes on a refusal with more said of its place. */
public final class Refusals {
    private Refusals() {}

    /** The same refusal, after these parts. */
    public static RefusedException after(IllegalArgumentException refusal, Object... parts) {
        RefusedException placed = new RefusedException(diagnosticOf(refusal).after(parts));
        placed.initCause(refusal);
        return placed;
    }

    public static Diagnostic diagnosticOf(IllegalArgumentException refusal) {
        return refusal instanceof Diagnostic.Source source
                ? source.diagnostic()
                : Diagnostic.error("bad-value", String.valueOf(refusal.getMessage()));
    }

    static Message messageOf(IllegalArgumentException refusal) {
        return diagnosticOf(refusal).message();
    }
}
