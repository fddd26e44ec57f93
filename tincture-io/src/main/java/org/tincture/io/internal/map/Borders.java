package org.tincture.io.internal.map;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.IntersectionMatrixPattern;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.Box;

/**
 * The neighbors of a map. A spatial index brings together all sides that are close, so the work grows with the map and
 * not with its square, and borders need no common corner.
 */
final class Borders {
    /** A gap is a hairline up to about this share of the width of a typical region. */
    private static final double HAIR = 3e-3;

    /** A corner on a slanted side is off by so many units in the last place, through rounding alone. */
    private static final int ROUNDING = 16;

    /** Where such sides meet at an angle, they overlap for up to so many times that. */
    private static final int SHARP_ANGLE = 64;

    /** However wide a gap is closed, this share of a typical region's width is a stretch of border. */
    private static final double LARGEST_CORNER = 0.05;

    private final boolean pointsJoin;
    private final double roundedCorner;
    private final double snap;
    private final double width;
    private final double hair;
    private final long regions;
    private final Map<Long, Contact> contacts = new LinkedHashMap<>();
    private final BitSet withArea = new BitSet();

    /** Two regions, the lower first, and the widest gap between them. */
    record Neighbors(int first, int second, double gap) {}

    Borders(RegionMap map, boolean pointsJoin, double wantedSnap) {
        List<List<Area>> areas = map.regions();
        Box bounds = RegionMap.boundsOf(areas);
        double reach = Math.max(Math.max(-bounds.minX(), bounds.maxX()), Math.max(-bounds.minY(), bounds.maxY()));
        this.pointsJoin = pointsJoin;
        regions = areas.size();
        snap = wantedSnap + ROUNDING * Maths.ulp(reach);
        width = typicalWidth(areas);
        roundedCorner = Math.min(SHARP_ANGLE * ROUNDING * Maths.ulp(reach), LARGEST_CORNER * width);
        hair = Math.max(snap, powerOfTenBelow(HAIR * width));

        List<Piece> pieces = new ArrayList<>();
        for (int region = 0; region < regions; region++) {
            for (Area area : areas.get(region)) {
                addPieces(region, area, pieces);
                // A polygon that reaches around to the western end of the map is there as well.
                if (map.frame() == RegionMap.Frame.GLOBE
                        && area.bounds().maxX() + hair >= bounds.minX() + Antimeridian.TURN) {
                    addPieces(region, Antimeridian.westward(area), pieces);
                }
            }
        }
        List<SegmentString> rings = new ArrayList<>();
        for (Piece piece : pieces) {
            withArea.set(piece.region);
            piece.polygon.apply((GeometryComponentFilter) part -> {
                if (part instanceof LinearRing ring) {
                    rings.add(new BasicSegmentString(ring.getCoordinates(), piece));
                }
            });
        }
        new MCIndexNoder(new SideComparison(), hair).computeNodes(rings);
        joinEnclosed(pieces);
        for (Contact contact : contacts.values()) {
            contact.joined = contact.joined
                    || contact.snapped.closes(pointsJoin)
                    || contact.touching.stream().anyMatch(pair -> pair.get(0).overlaps(pair.get(1), roundedCorner));
        }
    }

    /** In ascending order. */
    List<Neighbors> neighbors() {
        return pairs(contact -> contact.joined);
    }

    /** The pairs that would be neighbors if a hairline gap were closed. */
    List<Neighbors> nearMisses() {
        return pairs(contact -> !contact.joined && contact.hairline.closes(pointsJoin));
    }

    boolean hasArea(int region) {
        return withArea.get(region);
    }

    private List<Neighbors> pairs(Predicate<Contact> wanted) {
        return contacts.entrySet().stream()
                .filter(pair -> wanted.test(pair.getValue()))
                .sorted(Map.Entry.comparingByKey())
                .map(pair -> new Neighbors(
                        (int) (pair.getKey() / regions),
                        (int) (pair.getKey() % regions),
                        pair.getValue().hairline.widest))
                .toList();
    }

    private static void addPieces(int region, Area area, List<Piece> pieces) {
        Polygon given = area.toPolygon(new GeometryFactory());
        Geometry valid = given.isValid() ? given : GeometryFixer.fix(given);
        for (int i = 0; i < valid.getNumGeometries(); i++) {
            if (valid.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                pieces.add(new Piece(region, polygon));
            }
        }
    }

    /** Sides that face each other within a limit for no more than this length are a mere corner. */
    private double corner(double limit) {
        return Math.max(roundedCorner, Math.min(limit, LARGEST_CORNER * width));
    }

    /** The greatest power of ten that is at most this number, or 0 for 0. */
    private static double powerOfTenBelow(double number) {
        return number > 0 && Double.isFinite(number)
                ? Double.parseDouble("1e" + decimalExponent(number, RoundingMode.FLOOR))
                : number;
    }

    /** The logarithm to base ten, rounded down or up. A number that prints as a power of ten counts as one. */
    static int decimalExponent(double number, RoundingMode rounding) {
        BigDecimal digits = new BigDecimal(number, new MathContext(15)).stripTrailingZeros();
        int floor = digits.precision() - digits.scale() - 1;
        return rounding == RoundingMode.FLOOR || digits.unscaledValue().equals(BigInteger.ONE) ? floor : floor + 1;
    }

    private static double typicalWidth(List<List<Area>> regions) {
        double[] sizes = regions.stream()
                .mapToDouble(areas -> areas.stream().mapToDouble(Area::size).reduce(0, Double::sum))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : Math.sqrt(sizes[sizes.length / 2]);
    }

    /** A region may lie on another that has no hole for it. */
    private void joinEnclosed(List<Piece> pieces) {
        STRtree index = new STRtree();
        pieces.forEach(piece -> index.insert(piece.bounds(), piece));
        for (Piece inner : pieces) {
            Coordinate corner = inner.polygon.getCoordinate();
            index.query(new Envelope(corner), found -> {
                Piece outer = (Piece) found;
                if (outer.region != inner.region
                        && outer.bounds().covers(inner.bounds())
                        && outer.locator.locate(corner) == Location.INTERIOR) {
                    contact(inner, outer).touching.add(List.of(inner, outer));
                }
            });
        }
    }

    private Contact contact(Piece one, Piece other) {
        return contacts.computeIfAbsent(
                Math.min(one.region, other.region) * regions + Math.max(one.region, other.region),
                key -> new Contact());
    }

    private final class SideComparison implements SegmentIntersector {
        private final LineIntersector meeting = new RobustLineIntersector();

        @Override
        public void processIntersections(SegmentString ring, int side, SegmentString otherRing, int otherSide) {
            Piece one = (Piece) ring.getData();
            Piece other = (Piece) otherRing.getData();
            if (one.region > other.region) {
                processIntersections(otherRing, otherSide, ring, side);
            }
            Contact contact = one.region < other.region ? contact(one, other) : null;
            if (contact == null || contact.joined) {
                return;
            }
            Coordinate p = ring.getCoordinate(side);
            Coordinate q = ring.getCoordinate(side + 1);
            Coordinate r = otherRing.getCoordinate(otherSide);
            Coordinate s = otherRing.getCoordinate(otherSide + 1);
            if (p.equals2D(q) || r.equals2D(s)) {
                return;
            }
            meeting.computeIntersection(p, q, r, s);
            boolean alongside = meeting.getIntersectionNum() == 2
                    && meeting.getIntersection(0).distance(meeting.getIntersection(1)) > roundedCorner;
            boolean crossing = meeting.isProper() && isClear(p, q, r, s) && isClear(r, s, p, q);
            contact.joined = alongside || crossing || (pointsJoin && meeting.hasIntersection());
            if (meeting.hasIntersection()) {
                contact.touching.add(List.of(one, other));
            }
            contact.snapped.add(p, q, r, s);
            contact.hairline.add(p, q, r, s);
        }

        /** Whether the ends p and q are too far from the side rs for rounding to have put them across it. */
        private boolean isClear(Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
            return Math.min(Distance.pointToSegment(p, r, s), Distance.pointToSegment(q, r, s)) > roundedCorner;
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }

    /** What is known so far about two regions that come close. */
    private final class Contact {
        /** Within the distance that the user snaps, and within the one that counts as a near miss. */
        final Gap snapped = new Gap(snap, corner(snap));

        final Gap hairline = new Gap(hair, corner(hair));

        /** Pieces that meet at a point, and may overlap there. */
        final Set<List<Piece>> touching = new LinkedHashSet<>();

        boolean joined;
    }

    /** How two regions come within a distance of each other, added up over pairs of their sides. */
    private static final class Gap {

        private final double limit;
        private final double corner;
        private boolean near;
        private double length;
        private double widest;

        Gap(double limit, double corner) {
            this.limit = limit;
            this.corner = corner;
        }

        /** Adds the side from p to q of the first region, and the side from r to s of the second. */
        void add(Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
            double distance = Distance.segmentToSegment(p, q, r, s);
            if (distance > limit) {
                return;
            }
            near = true;
            widest = Math.max(widest, distance);
            double side = p.distance(q);
            double alongR = ((r.x - p.x) * (q.x - p.x) + (r.y - p.y) * (q.y - p.y)) / side;
            double alongS = ((s.x - p.x) * (q.x - p.x) + (s.y - p.y) * (q.y - p.y)) / side;
            double from = Math.max(0, Math.min(alongR, alongS));
            double to = Math.min(side, Math.max(alongR, alongS));
            if (from < to) {
                double asideR = ((r.y - p.y) * (q.x - p.x) - (r.x - p.x) * (q.y - p.y)) / side;
                double asideS = ((s.y - p.y) * (q.x - p.x) - (s.x - p.x) * (q.y - p.y)) / side;
                double slope = (asideS - asideR) / (alongS - alongR);
                double width =
                        Math.max(Math.abs(asideR + slope * (from - alongR)), Math.abs(asideR + slope * (to - alongR)));
                if (width <= limit) {
                    length += to - from;
                    widest = Math.max(widest, width);
                }
            }
        }

        /** Whether closing it joins the regions. */
        boolean closes(boolean pointsJoin) {
            return pointsJoin ? near : length > corner;
        }
    }

    /** A valid polygon of a region. */
    private static final class Piece {

        final int region;
        final Polygon polygon;
        /** It builds its index when it is first asked. */
        final IndexedPointInAreaLocator locator;

        private Piece(int region, Polygon polygon) {
            this.region = region;
            this.polygon = polygon;
            locator = new IndexedPointInAreaLocator(polygon);
        }

        Envelope bounds() {
            return polygon.getEnvelopeInternal();
        }

        /** Whether the two have an area in common that is more than a corner of this size. */
        boolean overlaps(Piece other, double corner) {
            if (!RelateNG.relate(polygon, other.polygon, IntersectionMatrixPattern.INTERIOR_INTERSECTS)) {
                return false;
            }
            List<?> common = PolygonExtracter.getPolygons(
                    OverlayNGRobust.overlay(polygon, other.polygon, OverlayNG.INTERSECTION));
            return common.stream()
                    .anyMatch(part -> ((Polygon) part).getEnvelopeInternal().getDiameter() > corner);
        }
    }
}
