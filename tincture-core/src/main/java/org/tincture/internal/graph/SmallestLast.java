package org.tincture.internal.graph;

/** An order in which no vertex has more later neighbors than the degeneracy, found in linear time by bucket sort. */
public final class SmallestLast {
    public final int[] order;
    public final int[] position;
    private int degeneracy;

    public SmallestLast(Adjacency graph) {

        int n = graph.vertexCount();
        order = new int[n];
        position = new int[n];
        int[] degree = new int[n];
        int[] bucketStart = new int[graph.maxDegree() + 2];
        for (int v = 0; v < n; v++) {
            degree[v] = graph.degree(v);
            bucketStart[degree[v]]++;
        }
        for (int d = 1; d < bucketStart.length; d++) {
            bucketStart[d] += bucketStart[d - 1];
        }
        for (int v = 0; v < n; v++) {
            place(v, --bucketStart[degree[v]]);
        }
        for (int i = 0; i < n; i++) {
            int v = order[i];
            degeneracy = Math.max(degeneracy, degree[v]);
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                int u = graph.target[p];
                if (position[u] > i) {
                    int front = Math.max(bucketStart[degree[u]], i + 1);
                    bucketStart[degree[u]--] = front + 1;
                    place(order[front], position[u]);
                    place(u, front);
                }
            }
        }
    }

    /** The largest minimum degree of any subgraph. */
    public int degeneracy() {
        return degeneracy;
    }

    private void place(int v, int at) {
        order[at] = v;
        position[v] = at;
    }
}
