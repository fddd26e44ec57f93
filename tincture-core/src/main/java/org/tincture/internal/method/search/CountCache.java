package org.tincture.internal.method.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The count of each finished subproblem, and the vertex on which it branched. Entries lie in pages of longs, where
 * millions of them cost the garbage collector nothing. Any number of threads may read while none writes.
 */
final class CountCache {
    static final int ABSENT = -1;

    private static final int PAGE_BITS = 17;
    private static final int SHAPE_BITS = 48;

    /** An entry is its vertex and shape, its count, and its bits. */
    private static final int HEADER = 2;

    static final int LONGEST_KEY = (1 << PAGE_BITS) - HEADER;

    /** Open addressing. A used cell has the high half of the hash, then the entry's address plus one. */
    private long[] cells = new long[16];

    private long[][] pages = {new long[64]};
    private int lastPage;
    private int filled;
    private int entries;
    private int positives;
    private long entryBytes;

    /** The counts that no long holds. An entry has the complement of the position. */
    private final List<BigInteger> large = new ArrayList<>();

    /** The address of the subproblem's entry, or {@link #ABSENT}. */
    int find(Subproblem problem) {
        int tag = (int) (problem.hash >>> 32);
        for (int at = tag & (cells.length - 1); cells[at] != 0; at = (at + 1) & (cells.length - 1)) {
            if ((int) (cells[at] >>> 32) == tag && holds((int) cells[at] - 1, problem)) {
                return (int) cells[at] - 1;
            }
        }
        return ABSENT;
    }

    BigInteger count(int address) {
        long count = pages[address >>> PAGE_BITS][offset(address) + 1];
        return count >= 0 ? BigInteger.valueOf(count) : large.get((int) ~count);
    }

    int vertex(int address) {
        return (int) (pages[address >>> PAGE_BITS][offset(address)] >>> SHAPE_BITS);
    }

    /** Adds a subproblem that is absent. */
    void add(Subproblem problem, int vertex, BigInteger count) {
        add(problem.hash, (long) vertex << SHAPE_BITS | problem.shape(), count, problem.bits, 0);
    }

    /** Whether at most a quarter of the entries have a coloring. */
    boolean isMostlyZeros() {
        return positives <= entries / 4;
    }

    /** A new cache of the entries that have a coloring, which are all that an unranking needs. */
    CountCache withoutZeros() {
        CountCache rest = new CountCache();
        for (long cell : cells) {
            int address = (int) cell - 1;
            if (cell != 0 && count(address).signum() > 0) {
                long[] page = pages[address >>> PAGE_BITS];
                rest.add(cell, page[offset(address)], count(address), page, offset(address) + HEADER);
            }
        }
        return rest;
    }

    private void add(long hash, long head, BigInteger count, long[] bits, int from) {
        int length = Subproblem.lengthOf(head);
        long[] page = pageWithRoomFor(HEADER + length);
        page[filled] = head;
        positives += count.signum();
        if (count.bitLength() < Long.SIZE) {
            page[filled + 1] = count.longValue();
        } else {
            page[filled + 1] = ~large.size();
            large.add(count);
            entryBytes += 72 + count.bitLength() / 8;
        }
        System.arraycopy(bits, from, page, filled + HEADER, length);
        place(cells, (hash & 0xffffffff00000000L) | ((lastPage << PAGE_BITS | filled) + 1));
        filled += HEADER + length;
        if (++entries > cells.length / 2) {
            long[] more = new long[2 * cells.length];
            for (long cell : cells) {
                if (cell != 0) {
                    place(more, cell);
                }
            }
            cells = more;
        }
    }

    /** With the room that the cells need while they double. */
    long bytes() {
        return entryBytes + 3L * Long.BYTES * cells.length;
    }

    private boolean holds(int address, Subproblem problem) {
        long[] page = pages[address >>> PAGE_BITS];
        int from = offset(address) + HEADER;
        return (page[offset(address)] & ((1L << SHAPE_BITS) - 1)) == problem.shape()
                && Arrays.equals(page, from, from + problem.bits.length, problem.bits, 0, problem.bits.length);
    }

    private long[] pageWithRoomFor(int length) {
        if (filled + length > pages[lastPage].length) {
            int size = Math.max(length, Math.min(1 << PAGE_BITS, 2 * pages[lastPage].length));
            if (++lastPage == pages.length) {
                pages = Arrays.copyOf(pages, 2 * lastPage);
            }
            pages[lastPage] = new long[size];
            filled = 0;
            entryBytes += (long) Long.BYTES * size;
        }
        return pages[lastPage];
    }

    private static int offset(int address) {
        return address & ((1 << PAGE_BITS) - 1);
    }

    private static void place(long[] cells, long cell) {
        int at = (int) (cell >>> 32) & (cells.length - 1);
        while (cells[at] != 0) {
            at = (at + 1) & (cells.length - 1);
        }
        cells[at] = cell;
    }
}
