package org.tincture.internal.graph;

import org.tincture.internal.collections.IntList;

/** Figures of a whole graph, each in linear time. */
public final class Structure {
    private Structure() {}

    public static int componentCount(Adjacency graph) {
        boolean[] seen = new boolean[graph.vertexCount()];
        IntList waiting = new IntList();
        int count = 0;
        for (int root = 0; root < seen.length; root++) {
            if (!seen[root]) {
                count++;
                seen[root] = true;
                waiting.add(root);
            }
            while (!waiting.isEmpty()) {
                int v = waiting.removeLast();
                for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                    if (!seen[graph.target[p]]) {
                        seen[graph.target[p]] = true;
                        waiting.add(graph.target[p]);
                    }
                }
            }
        }
        return count;
    }

    /**
     * The least d for which taking away vertices of degree at most d empties the graph. A vertex is looked at in no
     * more rounds than its degree.
     */
    public static int degeneracy(Adjacency graph) {
        int[] degree = new int[graph.vertexCount()];
        int[] left = new int[degree.length];
        for (int v = 0; v < degree.length; v++) {
            degree[v] = graph.degree(v);
            left[v] = v;
        }
        int d = -1;
        for (int leftCount = left.length; leftCount > 0; ) {
            d++;
            peel(graph, d, degree, left, leftCount);
            int kept = 0;
            for (int i = 0; i < leftCount; i++) {
                if (degree[left[i]] > d) {
                    left[kept++] = left[i];
                }
            }
            leftCount = kept;
        }
        return Math.max(0, d);
    }

    private static void peel(Adjacency graph, int d, int[] degree, int[] left, int leftCount) {
        IntList waiting = new IntList();
        for (int i = 0; i < leftCount; i++) {
            if (degree[left[i]] <= d) {
                waiting.add(left[i]);
            }
        }
        while (!waiting.isEmpty()) {
            int v = waiting.removeLast();
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (--degree[graph.target[p]] == d) {
                    waiting.add(graph.target[p]);
                }
            }
        }
    }

    /** The ends of the shortest runs of consecutive vertices that no edge leaves, ascending. */
    public static int[] blockEnds(Adjacency graph) {
        IntList ends = new IntList();
        int reach = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.degree(v) > 0) {
                reach = Math.max(reach, graph.target[graph.start[v + 1] - 1]);
            }
            if (reach <= v) {
                ends.add(v + 1);
            }
        }
        return ends.toArray();
    }
}
