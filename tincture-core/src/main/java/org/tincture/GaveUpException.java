package org.tincture;

import java.util.OptionalInt;

/**
 * The work stalled or ran out of time. This does not show that the problem has no coloring.
 *
 * <p>The message says what may help, in the words of the command: {@code --timeout} stands for {@code withTimeout},
 * {@code --approximate} for {@code withApproximation}, and {@code list} for {@link ColoringLister}.
 */
public final class GaveUpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean timedOut;
    private final int workingColors;

    GaveUpException(String message, boolean timedOut, OptionalInt workingColors) {
        super(message);
        this.timedOut = timedOut;
        this.workingColors = workingColors.orElse(0);
    }

    /** Whether the timeout ended the work, and not the count of its steps. */
    public boolean timedOut() {
        return timedOut;
    }

    /** A larger number of colors with which a quick trial succeeded, if one was found. */
    public OptionalInt workingColors() {
        return workingColors == 0 ? OptionalInt.empty() : OptionalInt.of(workingColors);
    }
}
