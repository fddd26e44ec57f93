package org.tincture.internal.method.search;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;

/** An instance as bit sets. Its vertices are renumbered breadth first, so that a small subproblem spans few words. */
final class BitGraph {
    final int size;
    final int words;

    /** Word w of the neighbors of v is {@code rows[v * words + w]}. */
    final long[] rows;

    /** The number that each vertex has in the instance. */
    final int[] original;

    /** Every vertex with its list. Slot c holds the color c + 1. */
    final Subproblem whole;

    BitGraph(Instance instance) {
        size = instance.size();
        words = wordsFor(size);
        original = new int[size];
        int[] position = numberBreadthFirst(instance.graph());
        rows = new long[size * words];
        instance.graph().listTo((u, v) -> {
            rows[position[u] * words + (position[v] >> 6)] |= 1L << position[v];
            rows[position[v] * words + (position[u] >> 6)] |= 1L << position[u];
        });
        int k = instance.colors();
        long[] bits = new long[words * k];
        for (int v = 0; v < size; v++) {
            Palette palette = instance.lists().of(original[v]);
            for (int rank = 0; rank < palette.size(); rank++) {
                bits[(v >> 6) * k + palette.get(rank) - 1] |= 1L << v;
            }
        }
        int[] slots = new int[k];
        Arrays.setAll(slots, slot -> slot);
        whole = new Subproblem(0, size, bits, slots);
    }

    static int wordsFor(int vertices) {
        return (vertices + 63) >> 6;
    }

    /** The work of the constructor. */
    static long cost(Instance instance) {
        long perVertex = 4L * wordsFor(instance.size()) + 3L * instance.colors() + 20;
        return perVertex * instance.size() + 15L * instance.graph().edgeCount();
    }

    private int[] numberBreadthFirst(Adjacency graph) {
        int[] position = new int[size];
        Arrays.fill(position, -1);
        int numbered = 0;
        int root = 0;
        for (int head = 0; head < size; head++) {
            if (head == numbered) {
                while (position[root] >= 0) {
                    root++;
                }
                position[root] = numbered;
                original[numbered++] = root;
            }
            int v = original[head];
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (position[graph.target[p]] < 0) {
                    position[graph.target[p]] = numbered;
                    original[numbered++] = graph.target[p];
                }
            }
        }
        return position;
    }
}
