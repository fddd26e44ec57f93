package org.tincture.io.internal.layout;

import java.util.Arrays;
import java.util.Random;
import org.tincture.Graph;
import org.tincture.internal.math.Maths;

/**
 * Places a connected graph so that distances in the plane follow those in hops, by stochastic descent on the stress
 * (Zheng, Pawley and Goodman, 2018). Where all pairs are too many, a round takes the distances from some random
 * sources and from each vertex to its nearest few, so no table of distances is kept.
 */
record StressLayout(StressLayout.Hops hops, Points points, Random random) {
    private static final double SHORTEST_EDGE = 1.5;
    private static final double AREA_PER_VERTEX = 3;
    private static final double JITTER = 0.02;
    private static final double CLOSE_ENOUGH = 0.95;
    private static final int MOST_ROUNDS = 60;

    private static final int ROUNDS = 80;
    private static final double LAST_STEP = 0.02;
    private static final int FEWEST_SOURCES = 8;
    private static final int NEAREST = 24;

    /** Places a component, which it shuffles, with about this many full searches in each round. */
    void place(int[] component, int affordableSources) {
        for (int v : component) {
            points.x[v] = random.nextDouble();
            points.y[v] = random.nextDouble();
        }
        int size = component.length;
        int sources = Math.min(size, Math.max(FEWEST_SOURCES, affordableSources));
        double diameter = 2.0 * hops.distance[hops.order[hops.search(component[0], size) - 1]];
        double step = diameter * diameter;
        double decay = Maths.pow(LAST_STEP / step, 1.0 / (ROUNDS - 1));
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
            int v = hops.order[i];
            double due = hops.distance[v];
            double share = Math.min(1, step * Math.min(1, standsFor / (due * due)));
            double stretch = share * (due / Math.max(points.distance(v, source), 1e-9) - 1);
            points.x[v] += stretch * (points.x[v] - points.x[source]);
            points.y[v] += stretch * (points.y[v] - points.y[source]);
        }
    }

    private void shuffle(int[] vertices) {
        for (int i = vertices.length - 1; i > 0; i--) {
            int other = below(i + 1);
            int moved = vertices[other];
            vertices[other] = vertices[i];
            vertices[i] = moved;
        }
    }

    /** What {@link Random#nextInt(int)} is specified to give. A browser's library need not keep to that. */
    private int below(int bound) {
        long range = 1L << 31;
        int bits;
        do {
            bits = random.nextInt() >>> 1;
        } while (bits >= range - range % bound);
        return (int) (Integer.bitCount(bound) == 1 ? (long) bits * bound / range : bits % bound);
    }

    /** Turns a placed component to lie flat, and scales and spreads it until its vertices are about one unit apart. */
    static void spread(Points points, Random random) {
        int size = points.size();
        double meanX = sum(points.x) / size;
        double meanY = sum(points.y) / size;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int v = 0; v < size; v++) {
            xx += (points.x[v] - meanX) * (points.x[v] - meanX) / size;
            xy += (points.x[v] - meanX) * (points.y[v] - meanY) / size;
            yy += (points.y[v] - meanY) * (points.y[v] - meanY) / size;
        }
        double discArea = 2 * Math.PI * (xx + yy);
        double scale = Math.max(SHORTEST_EDGE, Math.sqrt(AREA_PER_VERTEX * size / discArea));
        double longAxis = Maths.atan2(2 * xy, xx - yy) / 2;
        double cos = scale * Maths.cos(longAxis);
        double sin = scale * Maths.sin(longAxis);
        for (int v = 0; v < size; v++) {
            double x = points.x[v];
            points.x[v] = x * cos + points.y[v] * sin + JITTER * random.nextDouble();
            points.y[v] = points.y[v] * cos - x * sin + JITTER * random.nextDouble();
        }
        int round = 0;
        while (round < MOST_ROUNDS && pushApart(points)) {
            round++;
        }
    }

    /** Separates the pairs that are too close, found through a hashed grid of unit squares; tells if there were any. */
    private static boolean pushApart(Points points) {
        int[] firstInSquare = new int[4 * Integer.highestOneBit(points.size())];
        int[] nextInSquare = new int[points.size()];
        Arrays.fill(firstInSquare, -1);
        boolean crowded = false;
        for (int v = 0; v < points.size(); v++) {
            int column = (int) Math.floor(points.x[v]);
            int row = (int) Math.floor(points.y[v]);
            for (int near = 0; near < 9; near++) {
                int square = square(column + near % 3 - 1, row + near / 3 - 1, firstInSquare.length);
                for (int other = firstInSquare[square]; other >= 0; other = nextInSquare[other]) {
                    crowded |= separate(points, v, other);
                }
            }
            int own = square(column, row, firstInSquare.length);
            nextInSquare[v] = firstInSquare[own];
            firstInSquare[own] = v;
        }
        return crowded;
    }

    private static boolean separate(Points points, int first, int second) {
        double distance = points.distance(first, second);
        if (distance >= CLOSE_ENOUGH || distance == 0) {
            return false;
        }
        double push = (1 / distance - 1) / 2;
        double dx = push * (points.x[first] - points.x[second]);
        double dy = push * (points.y[first] - points.y[second]);
        points.x[first] += dx;
        points.y[first] += dy;
        points.x[second] -= dx;
        points.y[second] -= dy;
        return true;
    }

    private static int square(int column, int row, int squares) {
        return (column + 40_503 * row) & (squares - 1);
    }

    /** In order, since a stream may sum in another way on another JDK. */
    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Breadth-first searches of one graph, each at a cost that depends only on what it reaches. */
    static final class Hops {
        private static final int UNREACHED = -1;

        private final int[][] neighbors;
        // What the last search found: the vertices, nearest first, and by vertex the distance from its source.
        private final int[] order;
        private final int[] distance;
        private int reached;

        Hops(Graph graph) {
            neighbors = new int[graph.vertexCount()][];
            for (int v = 0; v < neighbors.length; v++) {
                int vertex = v;
                neighbors[v] = new int[graph.degree(v)];
                Arrays.setAll(neighbors[v], position -> graph.neighbor(vertex, position));
            }
            order = new int[neighbors.length];
            distance = new int[neighbors.length];
            Arrays.fill(distance, UNREACHED);
        }

        /** Finds the vertices nearest to a source, itself first, and returns how many: at most the limit. */
        int search(int source, int limit) {
            while (reached > 0) {
                distance[order[--reached]] = UNREACHED;
            }
            order[reached++] = source;
            distance[source] = 0;
            for (int head = 0; head < reached && reached < limit; head++) {
                int[] around = neighbors[order[head]];
                // Each source enters a list at its own place, so that limited searches through a hub see different
                // parts.
                int at = source % Math.max(1, around.length);
                for (int i = 0; i < around.length && reached < limit; i++, at = at + 1 < around.length ? at + 1 : 0) {
                    if (distance[around[at]] == UNREACHED) {
                        distance[around[at]] = distance[order[head]] + 1;
                        order[reached++] = around[at];
                    }
                }
            }
            return reached;
        }

        int[] componentOf(int vertex) {
            return Arrays.copyOf(order, search(vertex, order.length));
        }
    }
}
