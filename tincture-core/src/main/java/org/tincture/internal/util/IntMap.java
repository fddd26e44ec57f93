package org.tincture.internal.util;

import java.util.Arrays;

/** A map between non-negative ints: a plain array while the keys are dense, a hash table for those far out. */
public final class IntMap {
    private static final int ALWAYS_DIRECT = 1 << 21;
    private static final int SLOTS_PER_ENTRY = 8;

    /** Values are stored plus one, so that zero means absent. */
    private int[] direct = new int[16];

    private long[] hashed = new long[16];
    private int hashedCount;
    private int size;

    /** The value of this key, or -1. */
    public int get(int key) {
        if (key < direct.length && direct[key] != 0) {
            return direct[key] - 1;
        }
        return (int) hashed[slotOf(key)] - 1;
    }

    /** The values of those keys that are in the array, and -1 for the rest. No load here waits for another. */
    public int[] getDirect(int[] keys) {
        int[] values = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            values[i] = (keys[i] >= 0 && keys[i] < direct.length ? direct[keys[i]] : 0) - 1;
        }
        return values;
    }

    /** Adds a key that is not there yet. */
    public void put(int key, int value) {
        size++;
        if (key >= direct.length && key < Math.min(1 << 30, ALWAYS_DIRECT + (long) SLOTS_PER_ENTRY * size)) {
            direct = Arrays.copyOf(direct, 2 * Integer.highestOneBit(key));
            rehash(hashed.length);
        }
        store((long) key << 32 | (value + 1));
        if (2 * hashedCount > hashed.length) {
            rehash(2 * hashed.length);
        }
    }

    private void store(long entry) {
        int key = (int) (entry >>> 32);
        if (key < direct.length) {
            direct[key] = (int) entry;
        } else {
            hashed[slotOf(key)] = entry;
            hashedCount++;
        }
    }

    private void rehash(int slots) {
        long[] old = hashed;
        hashed = new long[slots];
        hashedCount = 0;
        for (long entry : old) {
            if (entry != 0) {
                store(entry);
            }
        }
    }

    private int slotOf(int key) {
        int mask = hashed.length - 1;
        long scrambled = key * 0x9e3779b97f4a7c15L;
        int slot = (int) (((scrambled ^ (scrambled >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 32) & mask;
        while (hashed[slot] != 0 && (int) (hashed[slot] >>> 32) != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
