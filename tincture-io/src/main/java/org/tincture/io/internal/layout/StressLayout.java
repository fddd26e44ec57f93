package org.tincture.io.internal.layout;

import java.util.Random;

/**
 * Places a connected graph so that distances in the plane follow those in hops, by stochastic descent on the stress
 * (Zheng, Pawley and Goodman, 2018). Where all pairs are too many, a round takes the distances from some random
 * sources and from each vertex to its nearest few, so no table of distances is kept.
 */
final class StressLayout {
    private static final int ROUNDS = 80;
    private static final double LAST_STEP = 0.02;
    private static final int FEWEST_SOURCES = 8;
    private static final int NEAREST = 24;

    private final Hops hops;
    private final Points points;
    private final Random random;

    StressLayout(Hops hops, Points points, Random random) {
        this.hops = hops;
        this.points = points;
        this.random = random;
    }

    /** Places a component, which it shuffles, with about this many full searches in each round. */
    void place(int[] component, int affordableSources) {
        for (int v : component) {
            points.x[v] = random.nextDouble();
            points.y[v] = random.nextDouble();
        }
        int size = component.length;
        int sources = Math.min(size, Math.max(FEWEST_SOURCES, affordableSources));
        double diameter = 2.0 * hops.to(hops.vertex(hops.search(component[0], size) - 1));
        double step = diameter * diameter;
        double decay = StrictMath.pow(LAST_STEP / step, 1.0 / (ROUNDS - 1));
        for (int round = 0; round < ROUNDS; round++, step *= decay) {
            shuffle(component);
            for (int i = 0; i < sources; i++) {
                settleAround(component[i], size, step, (double) size / sources);
            }
            for (int i = 0; sources < size && i < size; i++) {
                settleAround(component[i], NEAREST, step, 1);
            }
        }
    }

    /** Moves the vertices nearest to a source toward their due distance; the source stands for several. */
    private void settleAround(int source, int limit, double step, double standsFor) {
        int reached = hops.search(source, limit);
        for (int i = 1; i < reached; i++) {
            int v = hops.vertex(i);
            double due = hops.to(v);
            double share = Math.min(1, step * Math.min(1, standsFor / (due * due)));
            double stretch = share * (due / Math.max(points.distance(v, source), 1e-9) - 1);
            points.x[v] += stretch * (points.x[v] - points.x[source]);
            points.y[v] += stretch * (points.y[v] - points.y[source]);
        }
    }

    private void shuffle(int[] vertices) {
        for (int i = vertices.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int moved = vertices[other];
            vertices[other] = vertices[i];
            vertices[i] = moved;
        }
    }
}
