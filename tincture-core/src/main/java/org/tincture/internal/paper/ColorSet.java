package org.tincture.internal.paper;

import java.util.Arrays;

/**
 * The colors seen around one vertex, in space and time that do not depend on k.
 *
 * <p>The table is indexed by a color's low bits. No mixing is needed: the sampler treats all colors alike, so the
 * distinct colors around a vertex are a uniformly random subset of 1..k.
 */
final class ColorSet {
    private static final int EMPTY = 0;

    /** More than any degree, so a slot is always left empty. */
    private static final int LARGEST_TABLE = 1 << 30;

    private int[] table = new int[0];
    private int mask;

    /** Empties the set and makes room for this many colors, in time proportional to that number. */
    void reset(int capacity) {
        int length = (int) Math.min(LARGEST_TABLE, 4L * Integer.highestOneBit(capacity | 1));
        if (length > table.length) {
            table = new int[length];
        } else {
            Arrays.fill(table, 0, length, EMPTY);
        }
        mask = length - 1;
    }

    /** Adds a color of 1..k and tells whether it was new. */
    boolean add(int color) {
        int slot = color & mask;
        while (table[slot] != EMPTY) {
            if (table[slot] == color) {
                return false;
            }
            slot = (slot + 1) & mask;
        }
        table[slot] = color;
        return true;
    }
}
