package org.tincture.bench.baseline;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Draws;

/** The usual approximate sampler, at its most hopeful: ⌈ln n⌉ heat-bath sweeps from a greedy coloring made once. */
public final class Glauber {
    private final Adjacency graph;
    private final int k;
    private final int sweeps;
    private final byte[] greedy;

    public Glauber(Adjacency graph, int k) {
        ColorMasks.requireFit(graph, k);
        this.graph = graph;
        this.k = k;
        sweeps = (int) Math.ceil(Math.log(graph.vertexCount()));
        greedy = new byte[graph.vertexCount()];
        for (int v = 0; v < greedy.length; v++) {
            int firstLater = -graph.find(v, v) - 1;
            long taken = ColorMasks.taken(greedy, graph.target, graph.start[v], firstLater);
            greedy[v] = (byte) Long.numberOfTrailingZeros(~taken);
        }
    }

    /** Returns colors from 0. */
    public byte[] sample(Draws draws) {
        byte[] colors = greedy.clone();
        for (int i = 0; i < sweeps; i++) {
            sweep(colors, draws);
        }
        return colors;
    }

    private void sweep(byte[] colors, Draws draws) {
        int[] start = graph.start;
        for (int v = 0; v < colors.length; v++) {
            colors[v] = ColorMasks.drawOpen(colors, graph.target, start[v], start[v + 1], k, draws);
        }
    }
}
