package org.tincture;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The work stalled, or ran out of time or effort. This does not show that the problem has no coloring. The {@linkplain
 * Diagnostic#remedies() remedies} of its diagnostic say what may help.
 */
public final class GaveUpException extends RuntimeException implements Diagnostic.Source {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Diagnostic diagnostic;
    private final boolean timedOut;
    private final int workingColors;
    private final long delivered;

    GaveUpException(Diagnostic diagnostic, boolean timedOut, OptionalInt workingColors, long delivered) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
        this.timedOut = timedOut;
        this.workingColors = workingColors.orElse(0);
        this.delivered = delivered;
    }

    /** Whether the caller's timeout or effort ended the work, and not the usual budget. */
    public boolean timedOut() {
        return timedOut;
    }

    /** A larger number of colors with which a quick trial succeeded, if one was found. */
    public OptionalInt workingColors() {
        return workingColors == 0 ? OptionalInt.empty() : OptionalInt.of(workingColors);
    }

    /** How many samples or colorings the stream yielded before it threw this; 0 for other work. */
    public long delivered() {
        return delivered;
    }

    @Override
    public Diagnostic diagnostic() {
        return diagnostic != null ? diagnostic : Diagnostic.error("gave-up", String.valueOf(getMessage()));
    }
}
