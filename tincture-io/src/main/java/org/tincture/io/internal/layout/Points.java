package org.tincture.io.internal.layout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A point for each vertex. Only the layouts of this package move them. */
public final class Points {
    private static final int SPACING_SAMPLES = 400;

    final double[] x;
    final double[] y;

    Points(int size) {
        x = new double[size];
        y = new double[size];
    }

    public static Points of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        Points points = new Points(size);
        Arrays.setAll(points.x, x);
        Arrays.setAll(points.y, y);
        return points;
    }

    public int size() {
        return x.length;
    }

    public double x(int vertex) {
        return x[vertex];
    }

    public double y(int vertex) {
        return y[vertex];
    }

    public double distance(int first, int second) {
        double dx = x[first] - x[second];
        double dy = y[first] - y[second];
        return Math.sqrt(dx * dx + dy * dy);
    }

    public Box bounds() {
        if (size() == 0) {
            return new Box(0, 0, 0, 0);
        }
        Box bounds = Box.around(x[0], y[0], 0, 0);
        for (int v = 1; v < size(); v++) {
            bounds = bounds.union(Box.around(x[v], y[v], 0, 0));
        }
        return bounds;
    }

    /** The longer side of the bounds. */
    public double extent() {
        Box bounds = bounds();
        return Math.max(bounds.width(), bounds.height());
    }

    /** Whether all are finite, and several are not all at one place. */
    public boolean areUsable() {
        double extent = extent();
        return Double.isFinite(extent) && (extent > 0 || size() == 1);
    }

    /** How near the more crowded points come to another that is not at the same place; infinite if there is none. */
    public double spacing() {
        double[] nearest = new double[Math.min(size(), SPACING_SAMPLES)];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < nearest.length; i++) {
            int v = (int) ((long) i * size() / nearest.length);
            for (int other = 0; other < size(); other++) {
                double distance = distance(v, other);
                nearest[i] = distance > 0 ? Math.min(nearest[i], distance) : nearest[i];
            }
        }
        Arrays.sort(nearest);
        return nearest.length == 0 ? Double.POSITIVE_INFINITY : nearest[nearest.length / 5];
    }
}
