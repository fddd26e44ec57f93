package org.tincture.io.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** Makes polygons of a geometry of GeoJSON, or of loose rings. */
final class Polygons {
    /** Past this, products of coordinates would overflow. */
    private static final double LARGEST = 1e50;

    /** The numbers in a closed ring of three corners. */
    private static final int TRIANGLE = 8;

    static final Set<String> WITHOUT_AREA = Set.of("Point", "MultiPoint", "LineString", "MultiLineString");

    private Polygons() {}

    /** Null for a geometry that is null or of another kind. Rings are closed, and left out if they are too short. */
    static @Nullable List<Area> of(Object geometry, long line) throws BadInput {
        Map<String, Object> members = JsonTree.object(geometry);
        String type = Objects.toString(JsonTree.name(members.get("type")), "");
        List<Area> areas = new ArrayList<>();
        switch (type) {
            case "Polygon" -> add(members.get("coordinates"), line, areas);
            case "MultiPolygon" -> {
                for (Object polygon : list(members.get("coordinates"), line)) {
                    add(polygon, line, areas);
                }
            }
            case "GeometryCollection" -> {
                for (Object part : list(members.get("geometries"), line)) {
                    areas.addAll(Objects.requireNonNullElse(of(part, line), List.of()));
                }
                return areas.isEmpty() ? null : areas;
            }
            default -> {
                if (WITHOUT_AREA.contains(type) || geometry.equals(JsonTree.NULL) || geometry.equals(Map.of())) {
                    return null;
                }
                throw new BadInput(
                        line,
                        "bad-geometry",
                        type.isEmpty() ? "a geometry has no type" : Notes.quote(type) + " is no type of geometry",
                        "correct it, or convert a map of another kind with: ogr2ogr map.geojson FILE");
            }
        }
        return areas;
    }

    static void add(@Nullable Object polygon, long line, List<Area> areas) throws BadInput {
        List<double[]> rings = new ArrayList<>();
        for (Object positions : list(polygon, line)) {
            rings.add(ring(list(positions, line), line));
        }
        // The order of rings is the rule, but simplifying can shrink an outline to nothing and leave the others.
        rings.removeIf(ring -> ring.length < TRIANGLE);
        if (!rings.isEmpty()) {
            areas.add(new Area(rings));
        }
    }

    private static double[] ring(List<?> positions, long line) throws BadInput {
        double[] ring = new double[2 * positions.size() + 2];
        int end = 0;
        for (Object position : positions) {
            for (int axis = 0; axis < 2; axis++, end++) {
                ring[end] = position instanceof double[] computed ? computed[axis] : coordinate(position, axis);
                if (!(Math.abs(ring[end]) < LARGEST)) {
                    throw new BadInput(
                            line,
                            "bad-geometry",
                            "a position of this polygon is not a pair of numbers",
                            "correct its coordinates");
                }
            }
        }
        ring[end] = ring[0];
        ring[end + 1] = ring[1];
        boolean wasClosed = end > 0 && ring[end - 2] == ring[0] && ring[end - 1] == ring[1];
        return wasClosed ? Arrays.copyOf(ring, end) : ring;
    }

    static double coordinate(Object position, int axis) {
        List<?> numbers = JsonTree.array(position);
        return numbers.size() < 2 ? Double.NaN : JsonTree.number(numbers.get(axis));
    }

    static List<?> list(@Nullable Object value, long line) throws BadInput {
        if (value instanceof List<?> elements) {
            return elements;
        }
        throw new BadInput(
                line,
                "bad-geometry",
                "a geometry lacks a list that its type calls for",
                "correct its type or its coordinates");
    }

    /** Rings come in any order. One that runs clockwise is a hole in the smallest other around it, if there is one. */
    static List<Area> withHoles(List<Area> rings) {
        record Outline(Area area, IndexedPointInAreaLocator locator) {}
        GeometryFactory factory = new GeometryFactory();
        STRtree outlines = new STRtree();
        List<Area> areas = new ArrayList<>();
        for (Area ring : rings) {
            if (!ring.isClockwise()) {
                Polygon polygon = ring.toPolygon(factory);
                Area area = new Area(new ArrayList<>(ring.rings()));
                outlines.insert(
                        polygon.getEnvelopeInternal(), new Outline(area, new IndexedPointInAreaLocator(polygon)));
                areas.add(area);
            }
        }
        for (Area ring : rings.stream().filter(Area::isClockwise).toList()) {
            Polygon hole = ring.toPolygon(factory);
            List<?> near = outlines.query(hole.getEnvelopeInternal());
            near.stream()
                    .map(Outline.class::cast)
                    .filter(outline -> encloses(outline.locator(), hole))
                    .map(Outline::area)
                    .min(Comparator.comparingDouble(Area::size))
                    .ifPresentOrElse(area -> area.rings().add(ring.outline()), () -> areas.add(ring));
        }
        return areas;
    }

    /** A hole may touch its outline, or stick out of it by rounding, so most of its corners decide. */
    private static boolean encloses(IndexedPointInAreaLocator outline, Polygon hole) {
        int votes = 0;
        for (Coordinate corner : hole.getCoordinates()) {
            int place = outline.locate(corner);
            votes += place == Location.INTERIOR ? 1 : place == Location.EXTERIOR ? -1 : 0;
        }
        return votes >= 0;
    }
}
