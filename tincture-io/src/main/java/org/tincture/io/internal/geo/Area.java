package org.tincture.io.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.tincture.io.internal.layout.Box;

/** One polygon: its outline and then its holes. A ring is closed, and holds x and y in turn. */
public record Area(List<double[]> rings) {
    public double[] outline() {
        return rings.get(0);
    }

    /** The size of what the outline encloses. */
    public double size() {
        return Math.abs(signedSize(outline()));
    }

    public boolean isClockwise() {
        return signedSize(outline()) > 0;
    }

    public Box bounds() {
        double[] ring = outline();
        double minX = ring[0];
        double minY = ring[1];
        double maxX = minX;
        double maxY = minY;
        for (int i = 2; i < ring.length; i += 2) {
            minX = Math.min(minX, ring[i]);
            maxX = Math.max(maxX, ring[i]);
            minY = Math.min(minY, ring[i + 1]);
            maxY = Math.max(maxY, ring[i + 1]);
        }
        return new Box(minX, minY, maxX, maxY);
    }

    public Area map(UnaryOperator<double[]> change) {
        return new Area(rings.stream().map(change).toList());
    }

    public Area moved(DoubleUnaryOperator x, DoubleUnaryOperator y) {
        return map(ring -> IntStream.range(0, ring.length)
                .mapToDouble(i -> (i % 2 == 0 ? x : y).applyAsDouble(ring[i]))
                .toArray());
    }

    /** It need not be valid. */
    public Polygon toPolygon(GeometryFactory factory) {
        LinearRing[] holes = new LinearRing[rings.size() - 1];
        Arrays.setAll(holes, i -> toRing(rings.get(i + 1), factory));
        return factory.createPolygon(toRing(outline(), factory), holes);
    }

    private static double signedSize(double[] ring) {
        double twice = 0;
        for (int i = 2; i < ring.length; i += 2) {
            twice += (ring[i] - ring[i - 2]) * (ring[i + 1] + ring[i - 1] - 2 * ring[1]);
        }
        return twice / 2;
    }

    private static LinearRing toRing(double[] ring, GeometryFactory factory) {
        Coordinate[] points = new Coordinate[ring.length / 2];
        Arrays.setAll(points, i -> new Coordinate(ring[2 * i], ring[2 * i + 1]));
        return factory.createLinearRing(points);
    }
}
