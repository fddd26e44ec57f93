package org.tincture.internal.elimination.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.tincture.internal.graph.Adjacency;

/** A graph that loses vertices and gains edges. No operation costs more, over time, for touching a hub. */
final class FillGraph {
    private static final int LONGEST_SCAN = 64;

    private final int[][] rows; // removed vertices stay in a row until it is next tidied
    private final int[] length;
    private final int[] degree;
    private final boolean[] removed;
    private final Map<Integer, Set<Integer>> hubs = new HashMap<>(); // copies of long rows, made when first needed

    FillGraph(Adjacency graph) {
        int n = graph.vertexCount();
        rows = new int[n][];
        Arrays.setAll(rows, v -> Arrays.copyOfRange(graph.target, graph.start[v], graph.start[v + 1]));
        degree = new int[n];
        Arrays.setAll(degree, graph::degree);
        length = degree.clone();
        removed = new boolean[n];
    }

    int degree(int v) {
        return degree[v];
    }

    /** An array that starts with the {@link #degree} neighbors of v, until v gains or loses one. */
    int[] neighbors(int v) {
        if (length[v] > degree[v]) {
            int kept = 0;
            for (int i = 0; i < length[v]; i++) {
                if (!removed[rows[v][i]]) {
                    rows[v][kept++] = rows[v][i];
                }
            }
            if (length[v] > LONGEST_SCAN && kept <= LONGEST_SCAN) {
                hubs.remove(v);
            }
            length[v] = kept;
        }
        return rows[v];
    }

    boolean adjacent(int u, int v) {
        int shorter = length[u] <= length[v] ? u : v;
        int other = u + v - shorter;
        if (length[shorter] > LONGEST_SCAN) {
            return hubs.computeIfAbsent(shorter, this::rowAsSet).contains(other);
        }
        int[] row = rows[shorter];
        for (int i = 0; i < length[shorter]; i++) {
            if (row[i] == other) {
                return true;
            }
        }
        return false;
    }

    /** Removes a vertex. Its own neighbors and degree stay readable. */
    void remove(int v) {
        int[] row = neighbors(v);
        removed[v] = true;
        for (int i = 0; i < degree[v]; i++) {
            degree[row[i]]--;
        }
    }

    /** Adds an edge that is not there yet. */
    void connect(int u, int v) {
        append(u, v);
        append(v, u);
    }

    private void append(int v, int neighbor) {
        if (length[v] == rows[v].length) {
            int[] row = neighbors(v);
            rows[v] = 2 * degree[v] < row.length ? row : Arrays.copyOf(row, 2 * row.length + 2);
        }
        Set<Integer> copy = length[v] > LONGEST_SCAN ? hubs.get(v) : null;
        if (copy != null) {
            copy.add(neighbor);
        }
        rows[v][length[v]++] = neighbor;
        degree[v]++;
    }

    private Set<Integer> rowAsSet(int v) {
        Set<Integer> set = new HashSet<>();
        for (int i = 0; i < length[v]; i++) {
            set.add(rows[v][i]);
        }
        return set;
    }
}
