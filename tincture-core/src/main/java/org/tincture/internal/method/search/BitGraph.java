package org.tincture.internal.method.search;

import java.util.Arrays;
import org.tincture.internal.graph.Components;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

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
        IntList found = new IntList();
        Components.forEach(
                instance.graph(),
                v -> true,
                component -> Arrays.stream(component.toArray()).forEach(found::add));
        original = found.toArray();
        int[] position = Orders.inverse(original);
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
        whole = new Subproblem(0, size, bits, Orders.identity(k));
    }

    static int wordsFor(int vertices) {
        return (vertices + 63) >> 6;
    }

    /** The work of the constructor. */
    static long cost(Instance instance) {
        long perVertex = 4L * wordsFor(instance.size()) + 3L * instance.colors() + 20;
        return perVertex * instance.size() + 15L * instance.graph().edgeCount();
    }
}
