package org.tincture.internal.util;

/** A source of exactly uniform bounded integers. Not safe to share between threads. */
public interface Draws {
    /** Returns each of 0 to {@code bound - 1} with the same probability; the bound is positive. */
    int below(int bound);
}
