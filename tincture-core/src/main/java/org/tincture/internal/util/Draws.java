package org.tincture.internal.util;

/** A source of exactly uniform bounded integers. Not safe to share between threads. */
public interface Draws {
    /** Returns each of 0 to {@code bound - 1} with the same probability; the bound is positive. */
    int below(int bound);

    /** Returns 1 to 64 uniform bits, as the lowest of a long. The exact check enumerates them as draws below 2. */
    default long bits(int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = (bits << 1) | below(2);
        }
        return bits;
    }
}
