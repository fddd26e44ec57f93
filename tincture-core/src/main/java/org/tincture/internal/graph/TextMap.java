package org.tincture.internal.graph;

import java.util.Arrays;

/**
 * A map from text to non-negative ints. A lookup touches one slot and one stretch of a pool, where a HashMap follows
 * five pointers, and reading a large graph with named vertices is mostly waiting for those.
 */
final class TextMap {
    private static final int LARGEST_POOL = Integer.MAX_VALUE - 8;
    private static final int ENTRY_HEAD = 4;

    /** A hash in the high half and a place in the pool in the low, or zero. */
    private long[] slots = new long[16];

    /** Entries from index 1 on: the value and the length in two chars each, then the text. */
    private char[] pool = new char[64];

    private int poolEnd = 1;
    private int size;

    /** The value of this key, or -1. */
    int get(String key) {
        int hash = hash(key);
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int entry = (int) slots[slot];
            if ((int) (slots[slot] >>> 32) == hash && matches(entry, key)) {
                return readInt(entry);
            }
        }
        return -1;
    }

    /** Adds a key that is not there yet. */
    void put(String key, int value) {
        long end = (long) poolEnd + ENTRY_HEAD + key.length();
        if (end > LARGEST_POOL) {
            throw new OutOfMemoryError("the names do not fit an array");
        } else if (end > pool.length) {
            pool = Arrays.copyOf(pool, (int) Math.min(end + end / 2, LARGEST_POOL));
        }
        writeInt(poolEnd, value);
        writeInt(poolEnd + 2, key.length());
        key.getChars(0, key.length(), pool, poolEnd + ENTRY_HEAD);
        store((long) hash(key) << 32 | poolEnd);
        poolEnd = (int) end;
        if (2 * ++size > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long filled : old) {
                if (filled != 0) {
                    store(filled);
                }
            }
        }
    }

    private void store(long filled) {
        int mask = slots.length - 1;
        int slot = (int) (filled >>> 32) & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = filled;
    }

    private boolean matches(int entry, String key) {
        boolean same = readInt(entry + 2) == key.length();
        for (int i = 0; same && i < key.length(); i++) {
            same = pool[entry + ENTRY_HEAD + i] == key.charAt(i);
        }
        return same;
    }

    private int readInt(int at) {
        return pool[at] << 16 | pool[at + 1];
    }

    private void writeInt(int at, int value) {
        pool[at] = (char) (value >>> 16);
        pool[at + 1] = (char) value;
    }

    /** String.hashCode collides on names as ordinary as "Aa" and "BB". */
    private static int hash(String key) {
        long hash = key.length();
        for (int i = 0; i < key.length(); i++) {
            hash = (Long.rotateLeft(hash, 23) ^ key.charAt(i)) * 0x9e3779b97f4a7c15L;
        }
        return (int) (hash >>> 32);
    }
}
