package org.tincture.internal.method.heuristic;

import org.tincture.internal.model.ColorSlots;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.VertexSet;

/**
 * Hertz and de Werra's Tabucol. Every vertex has a color. A step makes the best change to a vertex in conflict, and
 * forbids that vertex its old color for a while.
 */
final class TabuSearch extends HeuristicSearch.LocalSearch {
    /** A step weighs no more vertices than this, so that many conflicts do not make the search quadratic. */
    private static final int MOST_CANDIDATES = 128;

    private static final int TENURE_SPREAD = 10;

    private final VertexSet inConflict;

    /** By slot: the neighbors that hold its color. */
    private final int[] holders;

    private final long[] forbiddenUntil;
    private long time;

    TabuSearch(ColorSlots slots, int[] partial, Draws draws) {
        super(slots, new int[partial.length], draws);
        inConflict = new VertexSet(colors.length);
        holders = new int[slots.count()];
        forbiddenUntil = new long[slots.count()];
        for (int v = 0; v < colors.length; v++) {
            int anySlot = slots.first(v) + draws.below(slots.first(v + 1) - slots.first(v));
            recolor(v, partial[v] != 0 ? partial[v] : slots.color(v, anySlot));
        }
    }

    @Override
    boolean isSolved() {
        return inConflict.size() == 0;
    }

    @Override
    long step() {
        time++;
        int candidates = Math.min(inConflict.size(), MOST_CANDIDATES);
        int from = draws.below(inConflict.size() - candidates + 1);
        int bestVertex = -1;
        int bestSlot = -1;
        int bestChange = Integer.MAX_VALUE;
        long work = 50;
        for (int i = 0, ties = 0; i < candidates; i++) {
            int v = inConflict.get(from + i);
            int own = slots.of(v, colors[v]);
            int end = slots.first(v + 1);
            work += 25 + 2L * (end - slots.first(v));
            for (int slot = slots.first(v); slot < end; slot++) {
                int change = holders[slot] - holders[own];
                if (change <= bestChange && slot != own && forbiddenUntil[slot] <= time) {
                    ties = change < bestChange ? 1 : ties + 1;
                    bestChange = change;
                    if (ties == 1 || draws.below(ties) == 0) {
                        bestVertex = v;
                        bestSlot = slot;
                    }
                }
            }
        }
        if (bestVertex < 0) {
            return work;
        }
        long tenure = 1 + 3L * candidates / 5 + draws.below(TENURE_SPREAD);
        forbiddenUntil[slots.of(bestVertex, colors[bestVertex])] = time + tenure;
        recolor(bestVertex, slots.color(bestVertex, bestSlot));
        return work + 5L * graph.degree(bestVertex);
    }

    private void recolor(int v, int color) {
        int old = colors[v];
        colors[v] = color;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            if (old != 0) {
                addHolder(graph.target[p], old, -1);
            }
            addHolder(graph.target[p], color, 1);
        }
        inConflict.set(v, holders[slots.of(v, color)] > 0);
    }

    private void addHolder(int v, int color, int change) {
        int slot = slots.of(v, color);
        if (slot >= 0) {
            holders[slot] += change;
            if (colors[v] == color) {
                inConflict.set(v, holders[slot] > 0);
            }
        }
    }
}
