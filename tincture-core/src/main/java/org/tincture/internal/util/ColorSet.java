package org.tincture.internal.util;

import java.util.Arrays;

/** The colors seen around one vertex, in space and time that do not depend on k. */
public final class ColorSet {
    private static final int EMPTY = 0;

    /** More than any degree, so a slot is always left empty. */
    private static final int LARGEST_TABLE = 1 << 30;

    private int[] table = new int[0];
    private int mask;

    /** Empties the set and makes room for this many colors, in time proportional to that number. */
    public void reset(int capacity) {
        int length = (int) Math.min(LARGEST_TABLE, 4L * Integer.highestOneBit(capacity | 1));
        if (length > table.length) {
            table = new int[length];
        } else {
            Arrays.fill(table, 0, length, EMPTY);
        }
        mask = length - 1;
    }

    /** Adds a color of 1..k and tells whether it was new. */
    public boolean add(int color) {
        int slot = slotOf(color);
        boolean isNew = table[slot] == EMPTY;
        table[slot] = color;
        return isNew;
    }

    public boolean contains(int color) {
        return table[slotOf(color)] != EMPTY;
    }

    private int slotOf(int color) {
        int slot = (color * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (table[slot] != EMPTY && table[slot] != color) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
