package org.tincture.internal.graph;

import java.util.function.IntPredicate;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/** Finds large cliques among the neighbors of a vertex, in a bit matrix of their edges. For one thread. */
public final class Neighborhoods {
    private final Adjacency graph;
    private final long[][] matrices;
    private final int[] placeInRow;
    private long work;

    public Neighborhoods(Adjacency graph) {
        this.graph = graph;
        matrices = new long[graph.vertexCount()][];
        placeInRow = new int[graph.vertexCount()];
    }

    /** The bytes that the matrices of all vertices take. */
    public static long bytes(Adjacency graph) {
        long bytes = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            bytes += (long) Long.BYTES * graph.degree(v) * words(graph.degree(v));
        }
        return bytes;
    }

    /** The work spent so far. */
    public long work() {
        return work;
    }

    /**
     * A maximal clique among the admitted neighbors of v. It grows by the candidate with the most neighbors among the
     * candidates, and the draws break ties.
     */
    public int[] cliqueAround(int v, IntPredicate admitted, Draws ties) {
        int first = graph.start[v];
        int words = words(graph.degree(v));
        long[] matrix = matrix(v);
        long[] candidates = new long[words];
        int[] left = new int[graph.degree(v)];
        int count = 0;
        for (int i = 0; i < left.length; i++) {
            if (admitted.test(graph.target[first + i])) {
                candidates[i >> 6] |= 1L << i;
                left[count++] = i;
            }
        }
        work += 100 + 6L * left.length;
        IntList clique = new IntList();
        while (count > 0) {
            int[] degrees = degreesAmong(candidates, left, count, matrix);
            int best = highest(degrees, ties);
            // Candidates that are adjacent to all others join at once, and the rest keep their ranks.
            boolean universal = degrees[best] == count - 1;
            int row = left[best] * words;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int member = left[i];
                boolean joins = universal ? degrees[i] == count - 1 : i == best;
                if (joins) {
                    clique.add(graph.target[first + member]);
                }
                if (joins || (matrix[row + (member >> 6)] >>> member & 1) == 0) {
                    candidates[member >> 6] &= ~(1L << member);
                } else {
                    left[kept++] = member;
                }
            }
            work += 30 + count * (8L + 2L * words);
            count = kept;
        }
        return clique.toArray();
    }

    private static int[] degreesAmong(long[] candidates, int[] left, int count, long[] matrix) {
        int[] degrees = new int[count];
        for (int i = 0; i < count; i++) {
            for (int word = 0; word < candidates.length; word++) {
                degrees[i] += Long.bitCount(candidates[word] & matrix[left[i] * candidates.length + word]);
            }
        }
        return degrees;
    }

    private static int highest(int[] degrees, Draws ties) {
        int best = ties.below(degrees.length);
        for (int i = 0, at = best; i < degrees.length; i++, at = at + 1 == degrees.length ? 0 : at + 1) {
            best = degrees[at] > degrees[best] ? at : best;
        }
        return best;
    }

    private long[] matrix(int v) {
        if (matrices[v] != null) {
            return matrices[v];
        }
        int first = graph.start[v];
        int degree = graph.degree(v);
        int words = words(degree);
        long[] matrix = new long[degree * words];
        for (int i = 0; i < degree; i++) {
            placeInRow[graph.target[first + i]] = i + 1;
        }
        for (int i = 0; i < degree; i++) {
            int u = graph.target[first + i];
            for (int p = graph.start[u]; p < graph.start[u + 1]; p++) {
                int place = placeInRow[graph.target[p]] - 1;
                if (place >= 0) {
                    matrix[i * words + (place >> 6)] |= 1L << place;
                }
            }
            work += 3L * graph.degree(u);
        }
        for (int i = 0; i < degree; i++) {
            placeInRow[graph.target[first + i]] = 0;
        }
        matrices[v] = matrix;
        return matrix;
    }

    private static int words(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }
}
