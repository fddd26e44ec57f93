package org.tincture.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.table.colors.Draft;

/** One coloring as a file has it, which may be incomplete and need not be proper. Immutable. */
public final class ColoringEntry {
    private final long sample;
    private final long line;
    private final int[] colors;
    private final @Nullable String fault;

    ColoringEntry(Draft draft) {
        sample = draft.sample();
        line = draft.line();
        colors = draft.assemble();
        fault = draft.fault();
    }

    /** Returns the number that the file gives the sample, or else its position from 1. */
    public long sample() {
        return sample;
    }

    /** Returns the line on which the sample starts. */
    public long line() {
        return line;
    }

    /** Returns the color of each item, for {@link ColoringProblem#findFault}; 0 stands where it has no valid one. */
    public int[] colors() {
        return colors.clone();
    }

    /** Returns a sentence on the first item that has no color, two colors, or one outside the problem's. */
    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }
}
