package org.tincture.internal.graph;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Does what {@link Adjacency#of} does, for a long log and on several cores. Each part counts and then places its own
 * chunks, in places of its own; then each sorts its own rows. The result does not depend on the number of parts.
 */
public final class RowAssembly {
    private static final int EDGES_PER_PART = 1 << 18;

    private final EdgeLog log;
    private final int parts;
    private final int vertices;
    /** For each part and vertex, first how many neighbors the part has for it, and then where the next one goes. */
    private final int[][] places;

    private final int[] start;
    private final int[] target;

    RowAssembly(int vertices, EdgeLog log, int parts) {
        this.log = log;
        this.parts = parts;
        this.vertices = vertices;
        places = new int[parts][vertices];
        start = new int[vertices + 1];
        target = new int[2 * log.size()];
    }

    public static Adjacency of(int vertices, EdgeLog log) {
        if (log.size() < EDGES_PER_PART) {
            return Adjacency.of(vertices, log::listTo);
        }
        // The parts' counts together take no more room than the rows.
        int worthwhile = Math.min(log.size() / EDGES_PER_PART, Math.max(1, 2 * log.size() / vertices));
        return new RowAssembly(
                        vertices, log, Math.min(worthwhile, Runtime.getRuntime().availableProcessors()))
                .build();
    }

    Adjacency build() {
        inParts(this::count);
        sumUp();
        inParts(this::place);
        int[] degree = places[0];
        inParts(part -> {
            for (int v = firstOf(part); v < firstOf(part + 1); v++) {
                degree[v] = sortAndMerge(start[v], start[v + 1]);
            }
        });
        return new Adjacency(start, closedUp(degree));
    }

    private void inParts(IntConsumer work) {
        IntStream.range(0, parts).parallel().forEach(work);
    }

    private int firstOf(int part) {
        return (int) ((long) vertices * part / parts);
    }

    private void count(int part) {
        for (int chunk = part; chunk < log.chunks(); chunk += parts) {
            count(log.chunk(chunk), log.length(chunk), places[part]);
        }
    }

    private static void count(int[] ends, int length, int[] counts) {
        for (int i = 0; i < length; i++) {
            counts[ends[i]]++;
        }
    }

    private void sumUp() {
        int sum = 0;
        for (int v = 0; v < vertices; v++) {
            for (int[] place : places) {
                int count = place[v];
                place[v] = sum;
                sum += count;
            }
            start[v + 1] = sum;
        }
    }

    private void place(int part) {
        for (int chunk = part; chunk < log.chunks(); chunk += parts) {
            place(log.chunk(chunk), log.length(chunk), places[part]);
        }
    }

    private void place(int[] ends, int length, int[] next) {
        for (int i = 0; i < length; i++) {
            target[next[ends[i]]++] = ends[i ^ 1];
        }
    }

    /** Returns how many distinct neighbors are now at the front of the row. */
    private int sortAndMerge(int from, int to) {
        Adjacency.sortRow(target, from, to);
        int kept = Math.min(from + 1, to);
        for (int p = kept; p < to; p++) {
            if (target[p] != target[kept - 1]) {
                target[kept++] = target[p];
            }
        }
        return kept - from;
    }

    /** The rows without the gaps that repeats left. A stretch with no gap is copied as one. */
    private int[] closedUp(int[] degree) {
        int total = 0;
        for (int neighbors : degree) {
            total += neighbors;
        }
        if (total == target.length) {
            return target;
        }
        int[] closed = new int[total];
        int stretch = 0;
        int gaps = 0;
        for (int v = 0; v < vertices; v++) {
            int end = start[v] + degree[v];
            start[v] -= gaps;
            if (end < start[v + 1] || v + 1 == vertices) {
                System.arraycopy(target, stretch, closed, stretch - gaps, end - stretch);
                stretch = start[v + 1];
                gaps += stretch - end;
            }
        }
        start[vertices] = total;
        return closed;
    }
}
