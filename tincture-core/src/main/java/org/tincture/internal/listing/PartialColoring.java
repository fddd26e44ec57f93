package org.tincture.internal.listing;

import java.util.stream.IntStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.peeling.ColorSlots;

/** A coloring that grows and shrinks by one vertex, and knows which uncolored vertex has the fewest open colors. */
final class PartialColoring {
    /** From 1 by vertex, and 0 where there is none. */
    final int[] colors;

    private final ColorSlots slots;
    private final Adjacency graph;
    private final int n;

    /** For each slot of an uncolored vertex, the number of neighbors that have its color. */
    private final int[] blockers;

    private final int[] openCount;

    /** A tournament by fewest open colors and then highest degree. Vertex v is at n + v, and the winner at 1. */
    private final int[] winners;

    private long edgesVisited;

    PartialColoring(ColorSlots slots) {
        this.slots = slots;
        graph = slots.instance().graph();
        n = graph.vertexCount();
        colors = new int[n];
        blockers = new int[slots.count()];
        openCount = new int[n];
        winners = new int[2 * n];
        for (int v = 0; v < n; v++) {
            openCount[v] = slots.first(v + 1) - slots.first(v);
            winners[n + v] = v;
        }
        for (int node = n - 1; node > 0; node--) {
            winners[node] = tighter(winners[2 * node], winners[2 * node + 1]);
        }
    }

    /** Some vertex must be uncolored. */
    int tightest() {
        return winners[1];
    }

    /** The first open slot of v from this one on, or -1. */
    int nextOpen(int v, int from) {
        for (int slot = from; slot < slots.first(v + 1); slot++) {
            if (blockers[slot] == 0) {
                return slot;
            }
        }
        return -1;
    }

    void color(int v, int color) {
        colors[v] = color;
        block(v, color, 1);
    }

    /** Undoes the latest {@link #color} that has not been undone. */
    void uncolor(int v) {
        int color = colors[v];
        colors[v] = 0;
        block(v, color, -1);
    }

    long edgesVisited() {
        return edgesVisited;
    }

    /** The problem of completing this coloring. A colored vertex stays, with one color and no edges. */
    Instance remainder() {
        int k = slots.instance().colors();
        Adjacency rest = Adjacency.of(
                n,
                sink -> graph.listTo((u, v) -> {
                    if (colors[u] == 0 && colors[v] == 0) {
                        sink.edge(u, v);
                    }
                }));
        return new Instance(rest, Lists.of(k, n, v -> Palette.of(k, colors[v] == 0 ? open(v) : new int[] {colors[v]})));
    }

    private int[] open(int v) {
        return IntStream.range(slots.first(v), slots.first(v + 1))
                .filter(slot -> blockers[slot] == 0)
                .map(slot -> slots.color(v, slot))
                .toArray();
    }

    private void block(int v, int color, int change) {
        replay(v);
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            int slot = colors[u] == 0 ? slots.of(u, color) : -1;
            if (slot >= 0) {
                blockers[slot] += change;
                if (blockers[slot] == Math.max(0, change)) {
                    openCount[u] -= change;
                    replay(u);
                }
            }
        }
        edgesVisited += graph.degree(v) + 1;
    }

    private void replay(int v) {
        for (int node = (n + v) / 2; node > 0; node /= 2) {
            int winner = tighter(winners[2 * node], winners[2 * node + 1]);
            if (winner == winners[node] && winner != v) {
                return;
            }
            winners[node] = winner;
        }
    }

    private int tighter(int u, int v) {
        if (colors[u] != 0 || colors[v] != 0) {
            return colors[u] == 0 ? u : v;
        }
        return openCount[u] < openCount[v] || (openCount[u] == openCount[v] && graph.degree(u) >= graph.degree(v))
                ? u
                : v;
    }
}
