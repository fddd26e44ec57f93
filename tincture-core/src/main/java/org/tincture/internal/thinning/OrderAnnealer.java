package org.tincture.internal.thinning;

import java.util.List;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.random.Draws;

/** Anneals an order of elimination, so that it drops little stake under one limit on the tables. */
final class OrderAnnealer {
    private static final int GRAIN = 1 << 20;

    private final Adjacency graph;
    private final Cutter cutter;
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
            Cutter cutter,
            Draws draws,
            List<int[]> starts,
            double lnLimit,
            double temperature,
            long allowed) {
        this.graph = graph;
        this.cutter = cutter;
        this.draws = draws;
        this.lnLimit = lnLimit;
        this.allowed = allowed;
        firstTemperature = temperature;
        best = starts.get(0);
        for (int[] start : starts) {
            double lossOfStart = cutter.loss(start, lnLimit, loss);
            best = lossOfStart < loss ? start : best;
            loss = Math.min(loss, lossOfStart);
        }
        bestLoss = loss;
        order = best.clone();
        workAtStart = cutter.work();
    }

    boolean isDone() {
        return bestLoss == 0 || cutter.work() - workAtStart >= allowed;
    }

    int[] best() {
        return best;
    }

    double bestLoss() {
        return bestLoss;
    }

    /** Tries one vertex at the place of a neighbor, or at any place. */
    void move() {
        int from = draws.below(order.length);
        int v = order[from];
        int to = graph.degree(v) == 0 || draws.below(2) == 0
                ? draws.below(order.length)
                : placeOf(graph.target[graph.start[v] + draws.below(graph.degree(v))]);
        double temperature = firstTemperature * (1 - (double) (cutter.work() - workAtStart) / allowed);
        double most = loss - temperature * StrictMath.log((1.0 + draws.below(GRAIN)) / GRAIN);
        shift(from, to);
        double moved = cutter.loss(order, lnLimit, most);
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
}
