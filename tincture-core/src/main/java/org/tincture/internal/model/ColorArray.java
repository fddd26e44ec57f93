package org.tincture.internal.model;

/** A color from 0 (none) to k for each vertex, in one byte where k allows, so that four times as many stay in cache. */
public final class ColorArray {
    private static final int LARGEST_NARROW = 0xff;
    private static final byte[] NO_BYTES = {};
    private static final int[] NO_INTS = {};

    private final boolean isNarrow;
    private final byte[] narrow;
    private final int[] wide;

    public ColorArray(int size, int k) {
        isNarrow = k <= LARGEST_NARROW;
        narrow = isNarrow ? new byte[size] : NO_BYTES;
        wide = isNarrow ? NO_INTS : new int[size];
    }

    private ColorArray(ColorArray shared) {
        isNarrow = shared.isNarrow;
        narrow = shared.narrow;
        wide = shared.wide;
    }

    /** The same colors, not a copy. Taken before a hot loop, it lets the JIT keep these fields in registers. */
    public ColorArray local() {
        return new ColorArray(this);
    }

    public int size() {
        return isNarrow ? narrow.length : wide.length;
    }

    public int get(int v) {
        return isNarrow ? narrow[v] & LARGEST_NARROW : wide[v];
    }

    public void set(int v, int color) {
        if (isNarrow) {
            narrow[v] = (byte) color;
        } else {
            wide[v] = color;
        }
    }
}
