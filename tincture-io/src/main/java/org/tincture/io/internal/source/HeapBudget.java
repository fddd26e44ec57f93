package org.tincture.io.internal.source;

import org.tincture.Remedy;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Settings;

/**
 * Counts the memory that a reader keeps, by formula. A heap that is nearly full does not fail: it is collected again
 * and again for minutes. So the reader stops before that.
 */
public final class HeapBudget {
    static final String CODE = "out-of-memory";

    private static final double USABLE = 0.8;

    private long left = (long) (USABLE * Platform.heapBytes());

    public void spend(long bytes, long line) throws BadInput {
        left -= bytes;
        if (left < 0) {
            throw exceeded(line);
        }
    }

    /** The line is 0 if it is not known where the memory ran out. */
    public static BadInput exceeded(long line) {
        return new BadInput(
                line,
                CODE,
                (line > 0 ? "the rows down to here do" : "it does") + " not fit the heap of "
                        + (Platform.heapBytes() >> 20) + " MB",
                "raise that with ",
                Remedy.give(Settings.HEAP));
    }
}
