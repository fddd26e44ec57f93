package org.tincture.internal.util;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private int[] values = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int position) {
        return values[position];
    }

    public void set(int position, int value) {
        values[position] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            grow();
        }
        values[size++] = value;
    }

    /** Adds the value if {@code times} is 1 and not if it is 0, without a branch that could only be guessed. */
    public void addTimes(int value, int times) {
        add(value);
        size += times - 1;
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    /** The array that holds the list at its front, until the list next grows. */
    public int[] backingArray() {
        return values;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    private void grow() {
        values = Arrays.copyOf(values, (int) Math.min(LARGEST_ARRAY, size + (long) size / 2));
    }
}
