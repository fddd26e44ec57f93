package org.tincture.io.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.layout.Box;

/**
 * Flattens a map so that areas keep their proportions: the world by Equal Earth (Savric, Patterson and Jenny, 2018),
 * and a part of it by Lambert's azimuthal projection around its middle.
 */
public final class Projection {
    /** Longer sides are divided, since they become curves. */
    private static final double LONGEST_SIDE = 1;

    /** The cosine of the angle from the middle past which the azimuthal projection bends shapes too much. */
    private static final double FARTHEST = -0.2;

    private static final double HALF_ROOT_3 = Math.sqrt(3) / 2;
    private static final double A1 = 1.340264;
    private static final double A2 = -0.081106;
    private static final double A3 = 0.000893;
    private static final double A4 = 0.003796;

    private final double longitude;
    private final double sinLatitude;
    private final double cosLatitude;
    private final boolean world;

    private Projection(List<List<Area>> regions) {
        double[] middle = new double[3];
        List<Area> areas = regions.stream().flatMap(List::stream).toList();
        for (Area area : areas) {
            Box box = area.bounds();
            double x = Math.toRadians(box.middleX());
            double y = Math.toRadians(box.middleY());
            double weight = area.size() * Maths.cos(y);
            middle[0] += weight * Maths.cos(y) * Maths.cos(x);
            middle[1] += weight * Maths.cos(y) * Maths.sin(x);
            middle[2] += weight * Maths.sin(y);
        }
        double latitude = Maths.atan2(middle[2], Maths.hypot(middle[0], middle[1]));
        double meridian = Maths.atan2(middle[1], middle[0]);
        sinLatitude = Maths.sin(latitude);
        cosLatitude = Maths.cos(latitude);
        world = areas.stream()
                .map(Area::bounds)
                .anyMatch(box -> isFar(box.minX(), box.minY(), meridian) || isFar(box.maxX(), box.maxY(), meridian));
        longitude = !world ? meridian : RegionMap.boundsOf(regions).minX() >= 0 ? Math.PI : 0;
    }

    /** The polygons of each region in a plane with y pointing up, in any unit. */
    public static List<List<Area>> flatten(RegionMap map) {
        return flatten(map.regions(), map.frame());
    }

    public static List<List<Area>> flatten(List<List<Area>> regions, RegionMap.Frame frame) {
        if (frame == RegionMap.Frame.SCREEN) {
            return mapped(regions, area -> area.moved(x -> x, y -> -y));
        } else if (frame == RegionMap.Frame.PLANE || isDiagram(regions)) {
            return regions;
        }
        Projection projection = new Projection(regions);
        return mapped(regions, area -> area.map(projection::project));
    }

    public static List<List<Area>> mapped(List<List<Area>> regions, UnaryOperator<Area> change) {
        return regions.stream()
                .map(areas -> areas.stream().map(change).toList())
                .toList();
    }

    /** Nobody surveys in whole degrees, so such a map is a plan or a puzzle. */
    private static boolean isDiagram(List<List<Area>> regions) {
        return regions.stream()
                .flatMap(List::stream)
                .allMatch(area -> Arrays.stream(area.outline()).allMatch(value -> value == Math.rint(value)));
    }

    private boolean isFar(double x, double y, double meridian) {
        double north = Math.toRadians(y);
        return sinLatitude * Maths.sin(north) + cosLatitude * Maths.cos(north) * Maths.cos(Math.toRadians(x) - meridian)
                < FARTHEST;
    }

    private double[] project(double[] ring) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 2; i < ring.length; i += 2) {
            double dx = ring[i] - ring[i - 2];
            double dy = ring[i + 1] - ring[i - 1];
            int pieces = (int) Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / LONGEST_SIDE);
            for (int piece = 0; piece < pieces; piece++) {
                add(ring[i - 2] + dx * piece / pieces, ring[i - 1] + dy * piece / pieces, points);
            }
        }
        add(ring[0], ring[1], points);
        return points.build().toArray();
    }

    private void add(double x, double y, DoubleStream.Builder points) {
        double east = Math.toRadians(x) - longitude;
        double sin = Maths.sin(Math.toRadians(y));
        if (world) {
            double sine = HALF_ROOT_3 * sin;
            double angle = Maths.atan2(sine, Math.sqrt(1 - sine * sine));
            double square = angle * angle;
            double sixth = square * square * square;
            double slope = A1 + 3 * A2 * square + sixth * (7 * A3 + 9 * A4 * square);
            points.add(east * Maths.cos(angle) / (HALF_ROOT_3 * slope));
            points.add(angle * (A1 + A2 * square + sixth * (A3 + A4 * square)));
            return;
        }
        double cos = Maths.cos(Math.toRadians(y));
        double along = cos * Maths.cos(east);
        // The point opposite the middle has no place.
        double stretch = Math.sqrt(2 / Math.max(1 + sinLatitude * sin + cosLatitude * along, 0.01));
        points.add(stretch * cos * Maths.sin(east));
        points.add(stretch * (cosLatitude * sin - sinLatitude * along));
    }
}
