package org.tincture.io.internal.map;

import java.util.List;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.scan.Notes;

/**
 * Tells what a side from near longitude 180 to near -180 means. By RFC 7946 it runs around the globe, but many files
 * mean the short way across the antimeridian. The reading that fits the rest of the map wins.
 */
final class Antimeridian {
    static final double TURN = 360;

    /** A side that crosses the line is hardly ever shorter. */
    static final double JUMP = 300;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Area> areas;
    private final Notes notes;
    private List<Polygon> ordinary = List.of();

    Antimeridian(List<Area> areas, Notes notes) {
        this.areas = areas;
        this.notes = notes;
    }

    /** The polygon in one piece that reaches east past 180, if it crosses the line; else itself. */
    Area mend(Area area, String name) {
        if (!mayCross(area)) {
            return area;
        }
        Area mended = eastward(area);
        Polygon around = area.toPolygon(FACTORY);
        Polygon across = mended.toPolygon(FACTORY);
        if (!around.isValid() || !across.isValid()) {
            return around.isValid() ? area : mended;
        } else if (ordinary.isEmpty()) {
            ordinary = areas.stream()
                    .filter(other -> !mayCross(other))
                    .map(other -> other.toPolygon(FACTORY))
                    .toList();
        }
        long aroundFit = fit(around);
        long acrossFit = fit(across) + fit(westward(mended).toPolygon(FACTORY));
        if (aroundFit == acrossFit && notes.isNew("antimeridian")) {
            notes.add(
                    0,
                    "antimeridian-crossed",
                    Notes.quote(name) + " was taken to cross the edge of the map; if it runs around the globe, put a"
                            + " corner in the middle of each long side");
        }
        return aroundFit > Math.max(acrossFit, 0) ? area : mended;
    }

    /** How many polygons border this one, or -1 if it overlaps any. */
    private long fit(Polygon polygon) {
        long borders = 0;
        for (Polygon other : ordinary) {
            if (other.getEnvelopeInternal().intersects(polygon.getEnvelopeInternal())) {
                IntersectionMatrix relation = RelateNG.relate(polygon, other);
                if (relation.get(Location.INTERIOR, Location.INTERIOR) != Dimension.FALSE) {
                    return -1;
                }
                borders += relation.get(Location.BOUNDARY, Location.BOUNDARY) == Dimension.L ? 1 : 0;
            }
        }
        return borders;
    }

    /** A ring around a pole jumps an odd number of times, and a band around the whole globe is nothing but its jumps. */
    private static boolean mayCross(Area area) {
        double[] ring = area.outline();
        int jumps = 0;
        for (int i = 2; i < ring.length; i += 2) {
            jumps += Math.abs(ring[i] - ring[i - 2]) > JUMP ? 1 : 0;
        }
        return jumps > 0
                && jumps % 2 == 0
                && eastward(area).size() > 0
                && eastward(area).bounds().width() < JUMP;
    }

    /** A map from 0 to 360 has its edge at Greenwich. */
    private static Area eastward(Area area) {
        double middle = area.bounds().minX() < 0 ? 0 : TURN / 2;
        return area.moved(x -> x < middle ? x + TURN : x, y -> y);
    }

    static Area westward(Area area) {
        return area.moved(x -> x - TURN, y -> y);
    }
}
