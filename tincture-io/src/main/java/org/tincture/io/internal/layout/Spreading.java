package org.tincture.io.internal.layout;

import java.util.Arrays;
import java.util.Random;

/** Turns a placed component to lie flat, and scales and spreads it until its vertices are about one unit apart. */
final class Spreading {
    private static final double SHORTEST_EDGE = 1.5;
    private static final double AREA_PER_VERTEX = 3;
    private static final double JITTER = 0.02;
    private static final double CLOSE_ENOUGH = 0.95;
    private static final int MOST_ROUNDS = 60;

    private Spreading() {}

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
        double longAxis = StrictMath.atan2(2 * xy, xx - yy) / 2;
        double cos = scale * StrictMath.cos(longAxis);
        double sin = scale * StrictMath.sin(longAxis);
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
}
