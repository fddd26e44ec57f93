package org.tincture.internal.run;

import java.util.function.Supplier;

/** The heap ran out while the work was still within its budget. A larger heap may succeed. */
public final class HeapTooSmallException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public HeapTooSmallException(OutOfMemoryError cause) {
        super("the tables do not fit in the Java heap of " + (JdkPlatform.heapBytes() >> 20) + " MB", cause);
    }

    /** Runs work whose tables only it can reach, so that they are garbage by the time its failure is reported. */
    public static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new HeapTooSmallException(e);
        }
    }
}
