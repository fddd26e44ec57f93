package org.tincture.internal.graph;

import java.util.ArrayList;
import java.util.List;

/** The ends of edges in the order in which they came. It grows by chunks, so a long log is never copied. */
public final class EdgeLog {
    private static final int LARGEST_CHUNK = 1 << 20;

    private final List<int[]> full = new ArrayList<>();
    private int[] last = new int[32];
    private int used;
    private int size;

    public int size() {
        return size;
    }

    public void add(int first, int second) {
        if (used == last.length) {
            full.add(last);
            last = new int[Math.min(LARGEST_CHUNK, 2 * last.length)];
            used = 0;
        }
        last[used] = first;
        last[used + 1] = second;
        used += 2;
        size++;
    }

    /** The log so far, which later additions to this one leave as it is. Nothing may be added to it. */
    public EdgeLog snapshot() {
        EdgeLog copy = new EdgeLog();
        copy.full.addAll(full);
        copy.last = last;
        copy.used = used;
        copy.size = size;
        return copy;
    }

    public void listTo(Adjacency.EdgeSink sink) {
        for (int chunk = 0; chunk < chunks(); chunk++) {
            int[] ends = chunk(chunk);
            for (int i = 0; i < length(chunk); i += 2) {
                sink.edge(ends[i], ends[i + 1]);
            }
        }
    }

    int chunks() {
        return full.size() + 1;
    }

    int[] chunk(int chunk) {
        return chunk < full.size() ? full.get(chunk) : last;
    }

    /** How many ends a chunk holds. */
    int length(int chunk) {
        return chunk < full.size() ? full.get(chunk).length : used;
    }
}
