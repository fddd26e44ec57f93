package org.tincture.internal.model;

import java.util.stream.IntStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Orders;

/**
 * A coloring that grows and shrinks by one vertex. It knows which vertex is next by Brélaz's rule, DSATUR: the one with
 * the fewest open colors, and then the highest degree.
 */
public final class PartialColoring {
    private static final long DONE = Long.MAX_VALUE;

    /** From 1 by vertex, and 0 where there is none. */
    public final int[] colors;

    private final ColorSlots slots;
    private final Adjacency graph;
    private final int n;

    /** For each slot of an uncolored vertex, the number of neighbors that have its color. */
    private final int[] blockers;

    /** The vertices by falling degree. */
    private final int[] order;

    /** For each vertex, the number of its open colors above its place in the order. */
    private final long[] priority;

    /** A tournament of the priorities of the vertices that wait. Vertex v is at n + v, and the winner at 1. */
    private final long[] winners;

    private long edgesVisited;

    /** Ties of degree go to the vertex that comes first in the given order. */
    public PartialColoring(ColorSlots slots, int[] ties) {
        this.slots = slots;
        graph = slots.instance().graph();
        n = graph.vertexCount();
        colors = new int[n];
        blockers = new int[slots.count()];
        order = Orders.sortedBy(ties, v -> graph.maxDegree() - graph.degree(v));
        priority = new long[n];
        winners = new long[2 * n];
        for (int place = 0; place < n; place++) {
            int v = order[place];
            priority[v] = (long) (slots.first(v + 1) - slots.first(v)) << 32 | place;
            winners[n + v] = priority[v];
        }
        for (int node = n - 1; node > 0; node--) {
            winners[node] = Math.min(winners[2 * node], winners[2 * node + 1]);
        }
    }

    /** Some vertex must still wait. */
    public int tightest() {
        return order[(int) winners[1]];
    }

    public int openCount(int v) {
        return (int) (priority[v] >>> 32);
    }

    /** The first open slot of v from this one on, or -1. */
    public int nextOpen(int v, int from) {
        for (int slot = from; slot < slots.first(v + 1); slot++) {
            if (blockers[slot] == 0) {
                return slot;
            }
        }
        return -1;
    }

    /** With the color 0, the vertex only stops waiting. */
    public void color(int v, int color) {
        colors[v] = color;
        enter(v, DONE);
        if (color != 0) {
            block(v, color, 1);
        }
    }

    /** Undoes the latest {@link #color} that has not been undone. */
    public void uncolor(int v) {
        block(v, colors[v], -1);
        colors[v] = 0;
        enter(v, priority[v]);
    }

    public long edgesVisited() {
        return edgesVisited;
    }

    /** The problem of completing this coloring. A colored vertex stays, with one color and no edges. */
    public Instance remainder() {
        int k = slots.instance().colors();
        Lists lists = Lists.of(k, n, v -> Palette.of(k, colors[v] == 0 ? open(v) : new int[] {colors[v]}));
        return slots.instance().with(graph.keeping((u, v) -> colors[u] == 0 && colors[v] == 0), lists);
    }

    private int[] open(int v) {
        return IntStream.range(slots.first(v), slots.first(v + 1))
                .filter(slot -> blockers[slot] == 0)
                .map(slot -> slots.color(v, slot))
                .toArray();
    }

    private void block(int v, int color, int change) {
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            int slot = winners[n + u] == DONE ? -1 : slots.of(u, color);
            if (slot >= 0) {
                blockers[slot] += change;
                if (blockers[slot] == Math.max(0, change)) {
                    priority[u] -= (long) change << 32;
                    enter(u, priority[u]);
                }
            }
        }
        edgesVisited += graph.degree(v) + 1;
    }

    private void enter(int v, long key) {
        winners[n + v] = key;
        for (int node = (n + v) / 2; node > 0; node /= 2) {
            long winner = Math.min(winners[2 * node], winners[2 * node + 1]);
            if (winner == winners[node]) {
                return;
            }
            winners[node] = winner;
        }
    }
}
