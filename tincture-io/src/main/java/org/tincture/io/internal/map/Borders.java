package org.tincture.io.internal.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.Box;

/**
 * The neighbors of a map. A spatial index brings together all sides that are close, so the work grows with the map and
 * not with its square, and borders need no common corner.
 */
public final class Borders {
    /** A gap is a hairline up to about this share of the width of a typical region. */
    private static final double HAIR = 3e-3;

    /** A corner on a slanted side is off by so many units in the last place, through rounding alone. */
    private static final int ROUNDING = 16;

    private final boolean pointsJoin;
    private final double snap;
    private final double width;
    private final double hair;
    private final long regions;
    private final Map<Long, Contact> contacts = new HashMap<>();
    private final BitSet withArea = new BitSet();

    /** Two regions, the lower first, and the widest gap between them. */
    public record Neighbors(int first, int second, double gap) {}

    public Borders(RegionMap map, boolean pointsJoin, double wantedSnap) {
        List<Piece> pieces = Piece.of(map);
        List<List<Area>> areas = map.regions();
        Box bounds = RegionMap.boundsOf(areas);
        double reach = Math.max(Math.max(-bounds.minX(), bounds.maxX()), Math.max(-bounds.minY(), bounds.maxY()));
        this.pointsJoin = pointsJoin;
        regions = areas.size();
        snap = wantedSnap + ROUNDING * Math.ulp(reach);
        width = typicalWidth(areas);
        hair = Math.max(snap, StrictMath.pow(10, Math.floor(StrictMath.log10(HAIR * width))));

        List<SegmentString> rings = new ArrayList<>();
        for (Piece piece : pieces) {
            withArea.set(piece.region);
            rings.addAll(piece.rings());
        }
        new MCIndexNoder(new SideComparison(), hair).computeNodes(rings);
        joinEnclosed(pieces);
        for (Contact contact : contacts.values()) {
            contact.joined = contact.joined
                    || contact.snapped.closes(pointsJoin)
                    || contact.touching.stream().anyMatch(pair -> pair.get(0).overlaps(pair.get(1)));
        }
    }

    /** In ascending order. */
    public List<Neighbors> neighbors() {
        return pairs(contact -> contact.joined);
    }

    /** The pairs that would be neighbors if a hairline gap were closed. */
    public List<Neighbors> nearMisses() {
        return pairs(contact -> !contact.joined && contact.hairline.closes(pointsJoin));
    }

    public boolean hasArea(int region) {
        return withArea.get(region);
    }

    private List<Neighbors> pairs(Predicate<Contact> wanted) {
        return contacts.values().stream()
                .filter(wanted)
                .map(contact -> new Neighbors(contact.first, contact.second, contact.hairline.widest()))
                .sorted(Comparator.comparingInt(Neighbors::first).thenComparingInt(Neighbors::second))
                .toList();
    }

    private static double typicalWidth(List<List<Area>> regions) {
        double[] sizes = regions.stream()
                .mapToDouble(areas -> areas.stream().mapToDouble(Area::size).sum())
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
                if (outer.region != inner.region && outer.bounds().covers(inner.bounds()) && outer.encloses(corner)) {
                    contact(inner, outer).joined = true;
                }
            });
        }
    }

    private Contact contact(Piece one, Piece other) {
        int first = Math.min(one.region, other.region);
        int second = Math.max(one.region, other.region);
        return contacts.computeIfAbsent(
                first * regions + second,
                key -> new Contact(first, second, new Gap(snap, width), new Gap(hair, width)));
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
            boolean alongside = meeting.getIntersectionNum() == 2;
            contact.joined = alongside || meeting.isProper() || (pointsJoin && meeting.hasIntersection());
            if (meeting.hasIntersection()) {
                contact.touching.add(List.of(one, other));
            }
            contact.snapped.add(p, q, r, s);
            contact.hairline.add(p, q, r, s);
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
