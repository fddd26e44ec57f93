package org.tincture.internal.elimination.orders;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.peeling.BucketQueue;
import org.tincture.internal.run.Watch;

/** Orders that always eliminate the vertex that looks cheapest now, and make a clique of its neighbors. */
final class GreedyOrder {
    private static final int STEPS_PER_POLL = 1 << 8;

    /** What makes a vertex cheap. Among equals, the one untouched for longest goes first. */
    enum Rule {
        MIN_DEGREE,
        /**
         * Like min-degree, with degrees up to 2 all alike. A long path then shrinks evenly and not from one end, which
         * keeps most of the counts in its tables short.
         */
        BALANCED,
        /** The fewest new edges. */
        MIN_FILL
    }

    private final FillGraph graph;
    private final Rule rule;
    private final int worstScore;
    private final int[] score;
    private final BucketQueue queue;
    private long probesLeft;

    GreedyOrder(Adjacency original, Rule rule, long effort) {
        this.rule = rule;
        graph = new FillGraph(original);
        int largestDegree = Math.min(Bag.CAPACITY, original.vertexCount());
        worstScore = rule == Rule.MIN_FILL ? largestDegree * largestDegree / 2 : largestDegree;
        score = new int[original.vertexCount()];
        queue = new BucketQueue(score.length, worstScore);
        probesLeft = effort;
    }

    /** The tests of adjacency that the effort still allows. */
    long probesLeft() {
        return probesLeft;
    }

    /** The order, or null if it is too wide for a bag or looks to need more tests of adjacency than the effort. */
    int @Nullable [] run(Watch watch) {
        int[] order = new int[score.length];
        for (int v = 0; v < order.length && probesLeft >= 0; v++) {
            rescore(v);
        }
        for (int step = 0; step < order.length; step++) {
            order[step] = queue.take();
            long degree = graph.degree(order[step]);
            long probesAtThisRate = (order.length - step) * degree * (degree - 1) / 2;
            if (probesLeft < probesAtThisRate || degree >= Bag.CAPACITY) {
                return null;
            }
            eliminate(order[step]);
            if (step % STEPS_PER_POLL == 0) {
                watch.check();
            }
        }
        return order;
    }

    private void eliminate(int v) {
        graph.remove(v);
        int[] neighbors = graph.neighbors(v);
        int degree = graph.degree(v);
        for (int i = 0; i < degree; i++) {
            for (int j = 0; j < i; j++) {
                if (!adjacent(neighbors[i], neighbors[j])) {
                    connect(neighbors[i], neighbors[j]);
                }
            }
        }
        for (int i = 0; i < degree; i++) {
            rescore(neighbors[i]);
        }
    }

    /** A new edge saves one of fill for each common neighbor of its ends. Those of two hubs are not looked for. */
    private void connect(int u, int w) {
        int lower = graph.degree(u) <= graph.degree(w) ? u : w;
        if (rule == Rule.MIN_FILL && graph.degree(lower) < Bag.CAPACITY) {
            int[] candidates = graph.neighbors(lower);
            for (int i = 0; i < graph.degree(lower); i++) {
                int common = candidates[i];
                if (score[common] > 0 && score[common] < worstScore && adjacent(common, u + w - lower)) {
                    queue.put(common, --score[common]);
                }
            }
        }
        graph.connect(u, w);
    }

    private void rescore(int v) {
        score[v] = switch (rule) {
            case MIN_DEGREE -> graph.degree(v);
            case BALANCED -> Math.max(2, graph.degree(v));
            case MIN_FILL -> graph.degree(v) < Bag.CAPACITY ? fill(v) : worstScore;
        };
        queue.put(v, score[v]);
    }

    private int fill(int v) {
        int[] neighbors = graph.neighbors(v);
        int missing = 0;
        for (int i = 0; i < graph.degree(v); i++) {
            for (int j = 0; j < i; j++) {
                missing += adjacent(neighbors[i], neighbors[j]) ? 0 : 1;
            }
        }
        return missing;
    }

    private boolean adjacent(int u, int v) {
        probesLeft--;
        return graph.adjacent(u, v);
    }
}
