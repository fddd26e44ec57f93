package org.tincture.internal.util;

import java.util.Arrays;

/** A set of rows of small numbers, numbered from 0 as they are added. A row is given as labels, and stored packed into a few words. */
public final class PackedRows {
    public static final int ABSENT = -1;

    private final int width;
    private final int labelBits;
    private final int words;
    private long[] keys;
    private int[] slots = new int[4]; // open addressing; an entry's number plus one, or 0
    private int size;

    public PackedRows(int width, int labelBits) {
        this.width = width;
        this.labelBits = labelBits;
        int labelsPerWord = Long.SIZE / labelBits;
        words = Math.max(1, (width + labelsPerWord - 1) / labelsPerWord);
        keys = new long[2 * words];
    }

    public int size() {
        return size;
    }

    /** What an entry occupies, with the slack of arrays that grow by doubling. */
    public int bytesPerEntry() {
        return 2 * (words * Long.BYTES + 2 * Integer.BYTES);
    }

    /** Writes into {@code key} the packed form of the labels, which {@link #find} and {@link #add} take. */
    public void pack(long[] labels, long[] key) {
        int word = 0;
        int shift = 0;
        long packed = 0;
        for (int i = 0; i < width; i++) {
            if (shift + labelBits > Long.SIZE) {
                key[word++] = packed;
                packed = 0;
                shift = 0;
            }
            packed |= labels[i] << shift;
            shift += labelBits;
        }
        key[word] = packed;
    }

    /** Writes the labels of an entry. */
    public void unpack(int entry, long[] labels) {
        int word = entry * words;
        int shift = 0;
        for (int i = 0; i < width; i++) {
            if (shift + labelBits > Long.SIZE) {
                word++;
                shift = 0;
            }
            labels[i] = (keys[word] >>> shift) & ((1L << labelBits) - 1);
            shift += labelBits;
        }
    }

    /** Writes the key of an entry. */
    public void copy(int entry, long[] key) {
        System.arraycopy(keys, entry * words, key, 0, words);
    }

    /** The number of a key's entry, or {@link #ABSENT}. */
    public int find(long[] key) {
        return slots[slotOf(key, 0)] - 1;
    }

    /** The number of a key's entry, which is made if there is none. */
    public int add(long[] key) {
        int slot = slotOf(key, 0);
        if (slots[slot] == 0) {
            if (2 * size == slots.length) {
                grow();
                slot = slotOf(key, 0);
            }
            System.arraycopy(key, 0, keys, size * words, words);
            slots[slot] = ++size;
        }
        return slots[slot] - 1;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        slots = new int[2 * slots.length];
        for (int entry = 0; entry < size; entry++) {
            slots[slotOf(keys, entry * words)] = entry + 1;
        }
    }

    private int slotOf(long[] source, int from) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            hash = (hash + source[from + i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int mask = slots.length - 1;
        int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32) & mask;
        while (slots[slot] != 0 && !holds(slots[slot] - 1, source, from)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean holds(int entry, long[] source, int from) {
        for (int i = 0; i < words; i++) {
            if (keys[entry * words + i] != source[from + i]) {
                return false;
            }
        }
        return true;
    }
}
