package org.tincture.internal.method.rejection;

import org.tincture.internal.util.IntList;

/** One thread's partial coloring, and the scratch space of its steps. */
public final class StepWorkspace {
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

    StepWorkspace(int vertices) {
        colors = new int[vertices];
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
