package org.tincture.internal.util;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A map from text, given as bytes, to non-negative ints. A lookup touches one slot and one stretch of a pool, where a
 * HashMap follows five pointers, and reading a large graph with named vertices is mostly waiting for those.
 */
public final class TextMap {
    private static final int LARGEST_POOL = Integer.MAX_VALUE - 8;
    private static final int ENTRY_HEAD = 6;
    private static final int USUAL_ENTRY = 20;
    /** No UTF-8 has this byte. It starts a text with surrogates, kept as UTF-16 since they may be unpaired. */
    private static final byte WIDE = (byte) 0xff;

    /** A hash in the high half and a place in the pool in the low, or zero. */
    private long[] slots = new long[16];
    /** Entries from index 1 on: the value in four bytes, the length in two, then the text. They never change. */
    private byte[] pool = new byte[64];

    private int poolEnd = 1;
    private int size;

    /** The bytes that stand for a text: its UTF-8, unless it has surrogates. */
    public static byte[] keyOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                ByteBuffer wide = ByteBuffer.allocate(1 + 2 * text.length()).put(WIDE);
                wide.asCharBuffer().put(text);
                return wide.array();
            }
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The text of the entry at this place. */
    public static String textAt(byte[] pool, int entry) {
        int from = entry + ENTRY_HEAD;
        int length = lengthAt(pool, entry);
        return length > 0 && pool[from] == WIDE
                ? ByteBuffer.wrap(pool, from + 1, length - 1).asCharBuffer().toString()
                : new String(pool, from, length, StandardCharsets.UTF_8);
    }

    public byte[] pool() {
        return pool;
    }

    /** The value of this key, or -1. */
    public int get(byte[] key, int from, int to, int hash) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int entry = (int) slots[slot];
            int text = entry + ENTRY_HEAD;
            if ((int) (slots[slot] >>> 32) == hash
                    && Arrays.equals(pool, text, text + lengthAt(pool, entry), key, from, to)) {
                return pool[entry] << 24
                        | (pool[entry + 1] & 0xff) << 16
                        | (pool[entry + 2] & 0xff) << 8
                        | (pool[entry + 3] & 0xff);
            }
        }
        return -1;
    }

    /** Brings into the cache what the lookups of these hashes will need. These loads do not wait for each other. */
    public void prefetch(int[] hashes, int[] scratch) {
        for (int i = 0; i < hashes.length; i++) {
            long first = slots[hashes[i] & (slots.length - 1)];
            long second = slots[(hashes[i] + 1) & (slots.length - 1)];
            scratch[i] = (int) ((int) (first >>> 32) == hashes[i] ? first : second);
        }
        for (int i = 0; i < hashes.length; i++) {
            scratch[i] = pool[scratch[i]] + pool[Math.min(scratch[i], pool.length - 1 - USUAL_ENTRY) + USUAL_ENTRY];
        }
    }

    /** Adds a key of under 65,536 bytes that is not there yet, and returns its place in the pool. */
    public int put(byte[] key, int from, int to, int hash, int value) {
        int entry = poolEnd;
        long end = (long) entry + ENTRY_HEAD + to - from;
        if (end > LARGEST_POOL) {
            throw new OutOfMemoryError("the names do not fit an array");
        } else if (end > pool.length) {
            pool = Arrays.copyOf(pool, (int) Math.min(end + end / 2, LARGEST_POOL));
        }
        long head = (long) value << 16 | (to - from);
        for (int i = 0; i < ENTRY_HEAD; i++) {
            pool[entry + i] = (byte) (head >>> (8 * (ENTRY_HEAD - 1 - i)));
        }
        System.arraycopy(key, from, pool, entry + ENTRY_HEAD, to - from);
        store((long) hash << 32 | entry);
        poolEnd = (int) end;
        if (2 * ++size > slots.length) {
            grow();
        }
        return entry;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long filled : old) {
            if (filled != 0) {
                store(filled);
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

    private static int lengthAt(byte[] pool, int entry) {
        return (pool[entry + 4] & 0xff) << 8 | (pool[entry + 5] & 0xff);
    }

    /** String.hashCode collides on names as ordinary as "Aa" and "BB". */
    public static int hash(byte[] key, int from, int to) {
        long hash = (long) to - from;
        for (int i = from; i < to; i++) {
            hash = (Long.rotateLeft(hash, 23) ^ key[i]) * 0x9e3779b97f4a7c15L;
        }
        return (int) (hash >>> 32);
    }
}
