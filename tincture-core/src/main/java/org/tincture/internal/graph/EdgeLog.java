package org.tincture.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.run.JdkPlatform;

/** The ends of edges in the order in which they came. It grows by chunks, so a long log is never copied. */
public final class EdgeLog {
    private static final int LARGEST_CHUNK = 1 << 20;
    private static final int EDGES_PER_PART = 1 << 18;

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
        for (int chunk = 0; chunk <= full.size(); chunk++) {
            int[] ends = chunk(chunk);
            for (int i = 0; i < length(chunk); i += 2) {
                sink.edge(ends[i], ends[i + 1]);
            }
        }
    }

    /** The graph with these edges. A long log is put in rows on several cores. */
    public Adjacency toAdjacency(int vertices) {
        if (size < EDGES_PER_PART) {
            return Adjacency.of(vertices, this::listTo);
        }
        // The parts' counts together take no more room than the rows.
        int worthwhile = Math.min(size / EDGES_PER_PART, Math.max(1, 2 * size / vertices));
        return toAdjacency(vertices, Math.min(worthwhile, Runtime.getRuntime().availableProcessors()));
    }

    /**
     * Each part counts and then places its own chunks, in places of its own; then each sorts its own rows. The result
     * does not depend on the number of parts.
     */
    Adjacency toAdjacency(int vertices, int parts) {
        // For each part and vertex, first how many neighbors the part has for it, and then where the next one goes.
        int[][] places = new int[parts][vertices];
        JdkPlatform.inParts(parts, part -> {
            for (int chunk = part; chunk <= full.size(); chunk += parts) {
                count(chunk(chunk), length(chunk), places[part]);
            }
        });
        int[] start = new int[vertices + 1];
        for (int v = 0, sum = 0; v < vertices; v++) {
            for (int[] place : places) {
                int count = place[v];
                place[v] = sum;
                sum += count;
            }
            start[v + 1] = sum;
        }
        int[] target = new int[2 * size];
        JdkPlatform.inParts(parts, part -> {
            for (int chunk = part; chunk <= full.size(); chunk += parts) {
                place(chunk(chunk), length(chunk), places[part], target);
            }
        });
        int rowsPerPart = vertices / parts + 1;
        JdkPlatform.inParts(
                parts,
                part -> Adjacency.sortRows(
                        start, target, part * rowsPerPart, Math.min(vertices, (part + 1) * rowsPerPart)));
        return Adjacency.withoutRepeats(start, target);
    }

    private static void count(int[] ends, int length, int[] counts) {
        for (int i = 0; i < length; i++) {
            counts[ends[i]]++;
        }
    }

    private static void place(int[] ends, int length, int[] next, int[] target) {
        for (int i = 0; i < length; i++) {
            target[next[ends[i]]++] = ends[i ^ 1];
        }
    }

    private int[] chunk(int chunk) {
        return chunk < full.size() ? full.get(chunk) : last;
    }

    /** How many ends a chunk holds. */
    private int length(int chunk) {
        return chunk < full.size() ? full.get(chunk).length : used;
    }
}
