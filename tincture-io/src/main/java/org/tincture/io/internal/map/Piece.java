package org.tincture.io.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.relateng.IntersectionMatrixPattern;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.tincture.io.internal.geo.Antimeridian;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.RegionMap;

/** A valid polygon of a region. */
final class Piece {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    final int region;
    final Polygon polygon;
    private @Nullable IndexedPointInAreaLocator locator;

    private Piece(int region, Polygon polygon) {
        this.region = region;
        this.polygon = polygon;
    }

    /** The pieces of a map, repaired. One that reaches the antimeridian is there on both of its sides. */
    static List<Piece> of(RegionMap map) {
        List<Piece> pieces = new ArrayList<>();
        List<List<Area>> regions = map.regions();
        boolean globe = map.frame() == RegionMap.Frame.GLOBE;
        for (int region = 0; region < regions.size(); region++) {
            for (Area area : regions.get(region)) {
                Area whole = globe ? Antimeridian.eastward(area) : area;
                add(region, whole, pieces);
                if (globe && whole.bounds().maxX() >= Antimeridian.TURN / 2) {
                    add(region, Antimeridian.westward(area), pieces);
                }
            }
        }
        return pieces;
    }

    Envelope bounds() {
        return polygon.getEnvelopeInternal();
    }

    /** Its rings, each with this piece as its data. */
    List<SegmentString> rings() {
        List<SegmentString> rings = new ArrayList<>();
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
            rings.add(new BasicSegmentString(ring.getCoordinates(), this));
        }
        return rings;
    }

    boolean encloses(Coordinate point) {
        if (locator == null) {
            locator = new IndexedPointInAreaLocator(polygon);
        }
        return locator.locate(point) == Location.INTERIOR;
    }

    boolean overlaps(Piece other) {
        return RelateNG.relate(polygon, other.polygon, IntersectionMatrixPattern.INTERIOR_INTERSECTS);
    }

    private static void add(int region, Area area, List<Piece> pieces) {
        Polygon given = area.toPolygon(FACTORY);
        Geometry valid = given.isValid() ? given : GeometryFixer.fix(given);
        for (int i = 0; i < valid.getNumGeometries(); i++) {
            if (valid.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                pieces.add(new Piece(region, polygon));
            }
        }
    }
}
