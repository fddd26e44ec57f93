package org.tincture.internal.method.heuristic;

import java.util.Arrays;
import org.tincture.internal.model.ColorSlots;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/**
 * Keeps a proper partial coloring. An uncolored vertex takes the color whose holders among its neighbors weigh least,
 * and evicts them. Each eviction adds to a vertex's weight, so the hard vertices end up choosing first.
 */
final class EvictionSearch extends HeuristicSearch.LocalSearch {

    private final IntList uncolored = new IntList();
    private final long[] weight;
    private final long[] costByRank;

    EvictionSearch(ColorSlots slots, int[] partial, Draws draws) {
        super(slots, partial, draws);
        weight = new long[colors.length];
        Arrays.fill(weight, 1);
        costByRank = new long[graph.maxDegree()];
        for (int v = 0; v < colors.length; v++) {
            if (colors[v] == 0) {
                uncolored.add(v);
            }
        }
    }

    @Override
    boolean isSolved() {
        return uncolored.isEmpty();
    }

    @Override
    long step() {
        int place = draws.below(uncolored.size());
        int v = uncolored.get(place);
        uncolored.set(place, uncolored.get(uncolored.size() - 1));
        uncolored.removeLast();
        int color = cheapestColor(v);
        colors[v] = color;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            if (colors[u] == color) {
                colors[u] = 0;
                weight[u]++;
                uncolored.add(u);
            }
        }
        return 80 + 5L * graph.degree(v);
    }

    private int cheapestColor(int v) {
        int first = slots.first(v);
        int size = slots.first(v + 1) - first;
        Arrays.fill(costByRank, 0, size, 0);
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            int slot = colors[u] == 0 ? -1 : slots.of(v, colors[u]);
            if (slot >= 0) {
                costByRank[slot - first] += weight[u];
            }
        }
        int best = 0;
        for (int rank = 1, ties = 1; rank < size; rank++) {
            if (costByRank[rank] < costByRank[best]) {
                best = rank;
                ties = 1;
            } else if (costByRank[rank] == costByRank[best] && draws.below(++ties) == 0) {
                best = rank;
            }
        }
        return slots.color(v, first + best);
    }
}
