package org.tincture.internal.method.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.util.IntList;

/** Greedy cliques that cover the edges. Only those are kept that have few colors to spare, and so may force one. */
final class TightCliques {
    private static final int MOST_SPARE_COLORS = 2;

    /** The propagator's rule for pairs does all that a triangle could. */
    private static final int LEAST_SIZE = 4;

    private static final int MOST_PER_VERTEX = 32;

    final BitGraph graph;

    /** The vertices that are in some clique. */
    final long[] watched;

    private final long[] uncovered;
    private final List<long[]> members = new ArrayList<>();
    private final int[][] through;
    private int vertex;

    TightCliques(BitGraph graph) {
        this.graph = graph;
        watched = new long[graph.words];
        uncovered = graph.rows.clone();
        through = new int[graph.size][];
        Arrays.fill(through, new int[0]);
    }

    int count() {
        return members.size();
    }

    /** The members of a clique, as a bit set. */
    long[] members(int clique) {
        return members.get(clique);
    }

    /** The cliques that watch this vertex. */
    int[] through(int v) {
        return through[v];
    }

    boolean isComplete() {
        return vertex == graph.size;
    }

    /** Covers one more edge or finishes one vertex, and returns the work. */
    long coverNext() {
        for (int w = 0; w < graph.words; w++) {
            long edges = uncovered[vertex * graph.words + w];
            if (edges != 0) {
                return grow(vertex, w << 6 | Long.numberOfTrailingZeros(edges));
            }
        }
        vertex++;
        return graph.words;
    }

    private long grow(int u, int v) {
        int words = graph.words;
        long[] clique = new long[words];
        long[] candidates = Arrays.copyOfRange(graph.rows, u * words, (u + 1) * words);
        IntList vertices = new IntList();
        vertices.add(u);
        clique[u >> 6] |= 1L << u;
        long rowsRead = 0;
        for (int next = v; next >= 0; next = bestConnected(candidates)) {
            vertices.add(next);
            clique[next >> 6] |= 1L << next;
            for (int w = 0; w < words; w++) {
                candidates[w] &= graph.rows[next * words + w];
                rowsRead += Long.bitCount(candidates[w]);
            }
        }
        int size = vertices.size();
        boolean isKept = size >= LEAST_SIZE
                && openColors(clique) - size <= MOST_SPARE_COLORS
                && through[u].length < MOST_PER_VERTEX;
        for (int member : vertices.toArray()) {
            for (int w = 0; w < words; w++) {
                uncovered[member * words + w] &= ~clique[w];
            }
            if (isKept) {
                watched[member >> 6] |= 1L << member;
                through[member] = Arrays.copyOf(through[member], through[member].length + 1);
                through[member][through[member].length - 1] = members.size();
            }
        }
        if (isKept) {
            members.add(clique);
        }
        return 100 + (rowsRead + 3L * size + graph.whole.colors) * (words + 6);
    }

    /** The candidate with the most neighbors among the candidates, or -1. */
    private int bestConnected(long[] candidates) {
        int best = -1;
        int most = -1;
        for (int word = 0; word < candidates.length; word++) {
            for (long left = candidates[word]; left != 0; left &= left - 1) {
                int v = word << 6 | Long.numberOfTrailingZeros(left);
                int neighbors = 0;
                for (int w = 0; w < candidates.length; w++) {
                    neighbors += Long.bitCount(candidates[w] & graph.rows[v * graph.words + w]);
                }
                if (neighbors > most) {
                    most = neighbors;
                    best = v;
                }
            }
        }
        return best;
    }

    private int openColors(long[] clique) {
        Subproblem whole = graph.whole;
        int open = 0;
        for (int slot = 0; slot < whole.colors; slot++) {
            long takers = 0;
            for (int w = 0; w < clique.length; w++) {
                takers |= whole.bits[w * whole.colors + slot] & clique[w];
            }
            open += takers == 0 ? 0 : 1;
        }
        return open;
    }
}
