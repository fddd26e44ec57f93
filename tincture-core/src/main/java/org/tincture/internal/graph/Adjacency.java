package org.tincture.internal.graph;

import java.util.Arrays;

/**
 * A simple undirected graph in compressed rows: the neighbors of v are {@code target[start[v]]} up to, and without,
 * {@code target[start[v + 1]]}, ascending. The arrays are open for the sake of inner loops; nothing writes to them.
 */
public final class Adjacency {
    public final int[] start;
    public final int[] target;
    private final int maxDegree;

    /** Takes over rows that are symmetric, ascending and free of loops and repeats. */
    Adjacency(int[] start, int[] target) {
        this.start = start;
        this.target = target;
        int largest = 0;
        for (int v = 0; v + 1 < start.length; v++) {
            largest = Math.max(largest, start[v + 1] - start[v]);
        }
        this.maxDegree = largest;
    }

    /** Edges that can be listed more than once, the same each time. */
    @FunctionalInterface
    public interface Edges {
        void listTo(EdgeSink sink);
    }

    /** Takes the two ends of an edge. */
    @FunctionalInterface
    public interface EdgeSink {
        void edge(int u, int v);
    }

    /** Says of an edge the same whichever end comes first. */
    @FunctionalInterface
    public interface EdgeTest {
        boolean holds(int u, int v);
    }

    /** The graph with these edges, none of them a loop. Repeats merge. */
    public static Adjacency of(int vertices, Edges edges) {
        int[] start = new int[vertices + 1];
        edges.listTo((u, v) -> {
            start[u]++;
            start[v]++;
        });
        for (int v = 0; v < vertices; v++) {
            start[v + 1] += start[v];
        }
        int[] target = new int[start[vertices]];
        edges.listTo((u, v) -> {
            target[--start[u]] = v;
            target[--start[v]] = u;
        });
        sortRows(start, target, 0, vertices);
        return withoutRepeats(start, target);
    }

    /** The graph whose edges join {@code ends[0]} to {@code ends[1]}, {@code ends[2]} to {@code ends[3]}, and so on. */
    public static Adjacency ofPairs(int vertices, int... ends) {
        return of(vertices, sink -> {
            for (int i = 0; i < ends.length; i += 2) {
                sink.edge(ends[i], ends[i + 1]);
            }
        });
    }

    /** Takes over sorted rows, and closes them up where a neighbor repeats. */
    static Adjacency withoutRepeats(int[] start, int[] target) {
        int kept = 0;
        for (int v = 0; v + 1 < start.length; v++) {
            int from = start[v];
            int to = start[v + 1];
            start[v] = kept;
            int previous = -1;
            for (int p = from; p < to; p++) {
                if (target[p] != previous) {
                    previous = target[p];
                    target[kept++] = previous;
                }
            }
        }
        start[start.length - 1] = kept;
        return new Adjacency(start, kept == target.length ? target : Arrays.copyOf(target, kept));
    }

    static void sortRows(int[] start, int[] target, int from, int to) {
        for (int v = from; v < to; v++) {
            sortRow(target, start[v], start[v + 1]);
        }
    }

    /** Most rows are so short that the library's sort would spend its time choosing a method. */
    private static void sortRow(int[] row, int from, int to) {
        if (to - from > 32) {
            Arrays.sort(row, from, to);
            return;
        }
        for (int p = from + 1; p < to; p++) {
            int value = row[p];
            int q = p;
            for (; q > from && row[q - 1] > value; q--) {
                row[q] = row[q - 1];
            }
            row[q] = value;
        }
    }

    public int vertexCount() {
        return start.length - 1;
    }

    public int edgeCount() {
        return target.length / 2;
    }

    public int maxDegree() {
        return maxDegree;
    }

    public int degree(int v) {
        return start[v + 1] - start[v];
    }

    /** Where v stands in the row of u, as a position in {@link #target}; negative if they are not adjacent. */
    public int find(int u, int v) {
        return Arrays.binarySearch(target, start[u], start[u + 1], v);
    }

    public boolean adjacent(int u, int v) {
        return find(u, v) >= 0;
    }

    /** Lists each edge once, lower end first, in ascending order. */
    public void listTo(EdgeSink sink) {
        for (int u = 0; u < vertexCount(); u++) {
            for (int p = start[u]; p < start[u + 1]; p++) {
                if (u < target[p]) {
                    sink.edge(u, target[p]);
                }
            }
        }
    }

    /** The same vertices with only the edges that pass a test. */
    public Adjacency keeping(EdgeTest test) {
        int[] newStart = new int[start.length];
        int[] newTarget = new int[target.length];
        int kept = 0;
        for (int v = 0; v < vertexCount(); v++) {
            for (int p = start[v]; p < start[v + 1]; p++) {
                if (test.holds(v, target[p])) {
                    newTarget[kept++] = target[p];
                }
            }
            newStart[v + 1] = kept;
        }
        return new Adjacency(newStart, Arrays.copyOf(newTarget, kept));
    }

    /** The same graph with each vertex v renumbered to {@code position[v]}. */
    public Adjacency renumbered(int[] position) {
        int n = vertexCount();
        int[] newStart = new int[n + 1];
        for (int v = 0; v < n; v++) {
            newStart[position[v] + 1] = degree(v);
        }
        for (int v = 0; v < n; v++) {
            newStart[v + 1] += newStart[v];
        }
        int[] newTarget = new int[target.length];
        for (int v = 0; v < n; v++) {
            int from = newStart[position[v]];
            int to = from;
            for (int p = start[v]; p < start[v + 1]; p++) {
                newTarget[to++] = position[target[p]];
            }
            sortRow(newTarget, from, to);
        }
        return new Adjacency(newStart, newTarget);
    }

    /** The graph on the vertices {@code from} to {@code to - 1}, numbered from 0, which no edge may leave. */
    public Adjacency slice(int from, int to) {
        if (from == 0 && to == vertexCount()) {
            return this;
        }
        int[] newStart = new int[to - from + 1];
        Arrays.setAll(newStart, v -> start[from + v] - start[from]);
        int[] newTarget = new int[start[to] - start[from]];
        Arrays.setAll(newTarget, p -> target[start[from] + p] - from);
        return new Adjacency(newStart, newTarget);
    }
}
