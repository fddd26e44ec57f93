package org.tincture.internal.rejection.step;

import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Palette;

/** One thread's partial coloring, and the scratch space of its steps. */
public final class Board {
    /** By vertex. Only the vertices of the steps so far have their colors; the others have stale ones. */
    final int[] colors;

    /** Sets as bits: the open colors of each vertex in hand, or the partners that a vertex has left. */
    final long[] sets = new long[Long.SIZE];

    /** The colors that the vertex in hand cannot take. */
    final IntList taken = new IntList();

    /** The entries of the table that a step has noted, so as to clear them. */
    final IntList filled = new IntList();

    long work;
    private long[] table = {};

    Board(int vertices) {
        colors = new int[vertices];
    }

    /** A palette out of at most 64 colors as bits, the lowest for color 1. */
    static long bitsOf(Palette palette) {
        long bits = 0;
        for (int rank = 0; rank < palette.size(); rank++) {
            bits |= 1L << (palette.get(rank) - 1);
        }
        return bits;
    }

    /** The colors of these vertices, as bits. */
    long bitsAt(int[] vertices) {
        long bits = 0;
        for (int v : vertices) {
            bits |= 1L << (colors[v] - 1);
        }
        work += 10 + vertices.length;
        return bits;
    }

    /** A table with an entry for each subset of so many bits. It holds whatever the last step left in it. */
    long[] table(int bits) {
        if (table.length < 1 << bits) {
            table = new long[1 << bits];
        }
        return table;
    }
}
