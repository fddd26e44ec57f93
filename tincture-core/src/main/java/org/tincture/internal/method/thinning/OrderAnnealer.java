package org.tincture.internal.method.thinning;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.CardinalityOrder;
import org.tincture.internal.math.Maths;
import org.tincture.internal.util.BucketQueue;
import org.tincture.internal.util.Draws;

/** Anneals an order of elimination, so that it drops only cheap edges under one limit on the tables. */
final class OrderAnnealer {
    private static final int GRAIN = 1 << 20;

    private final Adjacency graph;
    private final EdgeDropper dropper;
    private final Draws draws;
    private final double lnLimit;
    private final double firstTemperature;
    private final long allowed;
    private final long workAtStart;
    private final int[] order;
    private double loss = Double.POSITIVE_INFINITY;
    private int[] best;
    private double bestLoss;

    /** It starts from the best of these orders, and cools to nothing over the work that it is allowed. */
    OrderAnnealer(
            Adjacency graph,
            EdgeDropper dropper,
            Draws draws,
            List<int[]> starts,
            double lnLimit,
            double temperature,
            long allowed) {
        this.graph = graph;
        this.dropper = dropper;
        this.draws = draws;
        this.lnLimit = lnLimit;
        this.allowed = allowed;
        firstTemperature = temperature;
        best = starts.get(0);
        for (int[] start : starts) {
            double lossOfStart = dropper.loss(start, lnLimit, loss);
            best = lossOfStart < loss ? start : best;
            loss = Math.min(loss, lossOfStart);
        }
        bestLoss = loss;
        order = best.clone();
        workAtStart = dropper.work();
    }

    boolean isDone() {
        return bestLoss == 0 || dropper.work() - workAtStart >= allowed;
    }

    int[] best() {
        return best;
    }

    /** Tries one vertex at the place of a neighbor, or at any place. */
    void move() {
        int from = draws.below(order.length);
        int v = order[from];
        int to = graph.degree(v) == 0 || draws.below(2) == 0
                ? draws.below(order.length)
                : placeOf(graph.target[graph.start[v] + draws.below(graph.degree(v))]);
        double temperature = firstTemperature * (1 - (double) (dropper.work() - workAtStart) / allowed);
        double most = loss - temperature * Maths.log((1.0 + draws.below(GRAIN)) / GRAIN);
        shift(from, to);
        double moved = dropper.loss(order, lnLimit, most);
        if (moved > most) {
            shift(to, from);
            return;
        }
        loss = moved;
        if (loss < bestLoss) {
            bestLoss = loss;
            best = order.clone();
        }
    }

    private int placeOf(int v) {
        int place = 0;
        while (order[place] != v) {
            place++;
        }
        return place;
    }

    private void shift(int from, int to) {
        int v = order[from];
        if (from < to) {
            System.arraycopy(order, from + 1, order, from, to - from);
        } else {
            System.arraycopy(order, to, order, to + 1, from - to);
        }
        order[to] = v;
    }

    /** Orders of elimination to start annealing from. */
    static final class FirstOrders {
        private FirstOrders() {}

        static List<int[]> of(Adjacency graph) {
            int n = graph.vertexCount();
            int[] position = CardinalityOrder.of(graph);
            int[] byCardinality = new int[n];
            IntStream.range(0, n).forEach(v -> byCardinality[n - 1 - position[v]] = v);
            return List.of(byLeastDegree(graph, true), byLeastDegree(graph, false), byCardinality);
        }

        /** The filled graph suits one that is nearly narrow, and the plain one a graph that must lose many edges. */
        private static int[] byLeastDegree(Adjacency graph, boolean fills) {
            int n = graph.vertexCount();
            BitSet[] rows = new BitSet[n];
            BucketQueue waiting = new BucketQueue(n, n);
            for (int v = 0; v < n; v++) {
                rows[v] = new BitSet(n);
                for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                    rows[v].set(graph.target[p]);
                }
                waiting.put(v, graph.degree(v));
            }
            int[] order = new int[n];
            for (int step = 0; step < n; step++) {
                int v = waiting.take();
                order[step] = v;
                boolean joins = fills && rows[v].cardinality() <= TableSizes.WIDEST;
                for (int u = rows[v].nextSetBit(0); u >= 0; u = rows[v].nextSetBit(u + 1)) {
                    if (joins) {
                        rows[u].or(rows[v]);
                        rows[u].clear(u);
                    }
                    rows[u].clear(v);
                    waiting.put(u, rows[u].cardinality());
                }
            }
            return order;
        }
    }
}
