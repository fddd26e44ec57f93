package org.tincture.internal.graph;

import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/** Seeded random graphs, the same on every JDK. */
public final class RandomGraphs {
    /** Samples are numbered from 1, so a graph and its colorings never share a stream. */
    private static final long GRAPH_STREAM = 0;

    private static final int TRIES_PER_EDGE = 1000;

    private RandomGraphs() {}

    /**
     * Skips from edge to edge by geometric gaps (Batagelj and Brandes), so sparse graphs take linear time. No release may
     * change the graph of a seed, so this keeps the JDK's logarithm. One that is off in its last bit, as a browser's may be,
     * changes about one graph in 10^16 / n².
     */
    public static Adjacency gnp(int n, double p, long seed) {
        double logOfMiss = StrictMath.log1p(-p);
        return Adjacency.of(n, sink -> {
            Draws draws = BitDraws.frozen(seed, GRAPH_STREAM);
            int v = 1;
            long u = -1;
            while (p > 0 && v < n) {
                u += 1 + (long) Math.min(0x1p61, StrictMath.log1p(-fraction(draws)) / logOfMiss);
                for (; u >= v && v < n; v++) {
                    u -= v;
                }
                if (v < n) {
                    sink.edge((int) u, v);
                }
            }
        });
    }

    /** Pairs free ends at random, passing over loops and repeats (Steger and Wormald). */
    public static Adjacency regular(int n, int degree, long seed) {
        if (2 * degree >= n && degree > 0) {
            return complement(regular(n, n - 1 - degree, seed));
        }
        Draws draws = BitDraws.frozen(seed, GRAPH_STREAM);
        int[] rows = new int[n * degree];
        boolean paired = false;
        while (!paired) {
            paired = tryPairing(n, degree, rows, draws);
        }
        return Adjacency.of(n, sink -> {
            for (int p = 0; p < rows.length; p++) {
                if (p / degree < rows[p]) {
                    sink.edge(p / degree, rows[p]);
                }
            }
        });
    }

    private static boolean tryPairing(int n, int degree, int[] rows, Draws draws) {
        int[] filled = new int[n];
        IntList free = new IntList();
        for (int p = 0; p < rows.length; p++) {
            free.add(p / degree);
        }
        int failures = 0;
        while (!free.isEmpty() && failures < TRIES_PER_EDGE) {
            int i = draws.below(free.size());
            int j = draws.below(free.size());
            int u = free.get(i);
            int v = free.get(j);
            if (u == v || contains(rows, u * degree, filled[u], v)) {
                failures++;
            } else {
                failures = 0;
                rows[u * degree + filled[u]++] = v;
                rows[v * degree + filled[v]++] = u;
                free.set(Math.max(i, j), free.removeLast());
                free.set(Math.min(i, j), free.removeLast());
            }
        }
        return free.isEmpty();
    }

    private static boolean contains(int[] rows, int from, int length, int v) {
        for (int p = from; p < from + length; p++) {
            if (rows[p] == v) {
                return true;
            }
        }
        return false;
    }

    private static Adjacency complement(Adjacency graph) {
        return Adjacency.of(graph.vertexCount(), sink -> {
            for (int v = 0; v < graph.vertexCount(); v++) {
                for (int u = 0; u < v; u++) {
                    if (!graph.adjacent(v, u)) {
                        sink.edge(u, v);
                    }
                }
            }
        });
    }

    private static double fraction(Draws draws) {
        return ((long) draws.below(1 << 26) << 27 | draws.below(1 << 27)) * 0x1p-53;
    }
}
