package org.tincture.io.internal.collect;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints. */
public final class Ints {
    private int[] values = new int[4];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    /** Adds a line number; one past the range of an int becomes 0, for unknown. */
    public void addLine(long line) {
        add(line > Integer.MAX_VALUE ? 0 : (int) line);
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
