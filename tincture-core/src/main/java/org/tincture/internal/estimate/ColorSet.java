package org.tincture.internal.estimate;

/** A small set of colors that empties in constant time, whatever k is. */
final class ColorSet {
    private final int[] colors;
    private final long[] addedIn;
    private final int shift;
    private long round = 1;

    ColorSet(int capacity) {
        int slots = 8 * Integer.highestOneBit(capacity + 1);
        colors = new int[slots];
        addedIn = new long[slots];
        shift = Integer.numberOfLeadingZeros(slots - 1);
    }

    void clear() {
        round++;
    }

    /** Returns whether the color is new. */
    boolean add(int color) {
        int slot = slotOf(color);
        boolean isNew = addedIn[slot] != round;
        colors[slot] = color;
        addedIn[slot] = round;
        return isNew;
    }

    boolean contains(int color) {
        return addedIn[slotOf(color)] == round;
    }

    private int slotOf(int color) {
        int slot = (color * 0x9E3779B9) >>> shift;
        while (colors[slot] != color && addedIn[slot] == round) {
            slot = (slot + 1) & (colors.length - 1);
        }
        return slot;
    }
}
