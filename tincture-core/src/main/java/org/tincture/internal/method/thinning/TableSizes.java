package org.tincture.internal.method.thinning;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;

/**
 * Guesses the size of a table from the pairs of its vertices that may be alike. A vertex that is apart from d others is
 * taken to lie in a group of d + 1 that are all apart, so a clique is cheap however wide it is.
 */
final class TableSizes {
    /** The most vertices that elimination takes in a table, less the one that it eliminates. */
    static final int WIDEST = 60;

    private final long[] matrix;
    private final int words;

    /** By d, the logarithm of the partitions of d + 1 vertices into at most k classes, over d + 1. */
    private final double[] lnShare = new double[WIDEST + 1];

    TableSizes(Adjacency graph, int k) {
        words = (graph.vertexCount() + Long.SIZE - 1) / Long.SIZE;
        matrix = new long[graph.vertexCount() * words];
        graph.listTo((u, v) -> {
            matrix[u * words + (v >> 6)] |= 1L << v;
            matrix[v * words + (u >> 6)] |= 1L << u;
        });
        double[] byClasses = new double[Math.min(k, WIDEST + 1) + 1];
        byClasses[0] = 1;
        for (int apart = 0; apart <= WIDEST; apart++) {
            double partitions = 0;
            for (int classes = byClasses.length - 1; classes > 0; classes--) {
                byClasses[classes] = classes * byClasses[classes] + byClasses[classes - 1];
                partitions += byClasses[classes];
            }
            byClasses[0] = 0;
            lnShare[apart] = Maths.log(partitions) / (apart + 1);
        }
    }

    /** 1 if the two are not adjacent, else 0. */
    int apart(int u, int v) {
        return (int) (~matrix[u * words + (v >> 6)] >>> v) & 1;
    }

    /** What a vertex that is apart from so many others adds to the logarithm of the size. */
    double lnShare(int apart) {
        return lnShare[Math.min(apart, WIDEST)];
    }

    /** The logarithm of the largest size of a table over so many vertices. */
    double lnMost(int vertices) {
        return vertices > WIDEST ? Double.POSITIVE_INFINITY : vertices * lnShare[Math.max(0, vertices - 1)];
    }
}
