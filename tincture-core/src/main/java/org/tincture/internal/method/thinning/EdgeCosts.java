package org.tincture.internal.method.thinning;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Neighborhoods;
import org.tincture.internal.math.Maths;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.Draws;

/**
 * What it costs to drop each edge: about the chance that its ends are then alike. It starts as a guess, and learns from
 * the conflicts that pilots meet. It has no bearing on any probability.
 */
final class EdgeCosts {
    /** A guess counts as so many conflicts. */
    private static final double GUESS_WEIGHT = 8;

    private static final double MOST_CHANCE = 0.95;

    /** By entry of the graph's rows. */
    final double[] ofEntry;

    private final Instance instance;
    private final Adjacency graph;
    private final Neighborhoods neighborhoods;

    EdgeCosts(Instance instance) {
        this.instance = instance;
        graph = instance.graph();
        neighborhoods = new Neighborhoods(graph);
        ofEntry = new double[graph.target.length];
    }

    /** Guesses for the edges to the later neighbors: a clique that both ends see leaves them fewer colors to differ in. */
    long guessAt(int u, Draws ties) {
        long before = neighborhoods.work();
        Palette list = instance.lists().of(u);
        for (int p = graph.start[u]; p < graph.start[u + 1]; p++) {
            int v = graph.target[p];
            if (v > u) {
                Palette other = instance.lists().of(v);
                double alike = (double) list.sharedWith(other) / list.size() / other.size();
                int clique = neighborhoods.cliqueAround(u, w -> graph.adjacent(v, w), ties).length;
                set(u, v, alike * instance.colors() / Math.max(1, instance.colors() - clique));
            }
        }
        return 100 + 4 * (neighborhoods.work() - before);
    }

    void learn(int u, int v, int conflicts, int draws) {
        double guess = -Maths.expm1(-ofEntry[graph.find(u, v)]);
        set(u, v, (conflicts + GUESS_WEIGHT) / (draws + GUESS_WEIGHT / guess));
    }

    private void set(int u, int v, double chance) {
        double cost = -Maths.log1p(-Math.min(MOST_CHANCE, chance));
        ofEntry[graph.find(u, v)] = cost;
        ofEntry[graph.find(v, u)] = cost;
    }
}
