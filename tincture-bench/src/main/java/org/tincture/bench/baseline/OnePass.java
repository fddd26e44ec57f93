package org.tincture.bench.baseline;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.util.Draws;

/**
 * The floor: each vertex in turn draws until no earlier neighbor has its color. It is biased. It walks the same
 * prepared order and arrays as the contraction recycler, so the ratio of their times is the price of exactness.
 */
public final class OnePass {
    final OrderedInstance ordered;

    private final int k;

    public OnePass(Adjacency graph, int k) {
        ColorMasks.requireFit(graph, k);
        this.ordered = OrderedInstance.of(Instance.free(graph, k));
        this.k = k;
    }

    /** Returns colors from 0, in the prepared order, which is also how the product stores them. */
    public byte[] sample(Draws draws) {
        int[] start = ordered.earlierStart;
        int[] earlier = ordered.earlier;
        byte[] colors = new byte[start.length - 1];
        for (int v = 0; v < colors.length; v++) {
            long taken = ColorMasks.taken(colors, earlier, start[v], start[v + 1]);
            int color;
            do {
                color = draws.below(k);
            } while ((taken >>> color & 1) != 0);
            colors[v] = (byte) color;
        }
        return colors;
    }

    /** The same distribution, with the product's shortcut: the first neighbor's color is never drawn. */
    public byte[] sampleSkipping(Draws draws) {
        int[] start = ordered.earlierStart;
        byte[] colors = new byte[start.length - 1];
        for (int v = 0; v < colors.length; v++) {
            colors[v] = ColorMasks.drawOpen(colors, ordered.earlier, start[v], start[v + 1], k, draws);
        }
        return colors;
    }
}
