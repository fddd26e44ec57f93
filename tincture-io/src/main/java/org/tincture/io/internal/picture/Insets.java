package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.Projection;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.Box;

/**
 * A map in a plane with y up. If far islands would leave it mostly blank, each group of them is projected by itself
 * and moved into a frame below the mainland.
 */
final class Insets {
    private static final int MOST_INSETS = 8;
    private static final double LEAST_MAINLAND = 0.6;

    /** What the mainland's bounds may grow by to keep a near island in its place. */
    private static final double NEAR = 1.25;

    final List<List<Area>> regions;
    final List<Inset> insets = new ArrayList<>();
    private final RegionMap map;

    /** The scale is 1 for that of the mainland. The vertex is the one that has most of the land in the frame. */
    record Inset(Box frame, double scale, int vertex, boolean hasOthers) {}

    private record Polygon(int vertex, int index, Box bounds, double size) {}

    private static final class Group {
        final List<Polygon> polygons = new ArrayList<>();
        Box bounds;
        double land;

        Group(Polygon polygon) {
            polygons.add(polygon);
            bounds = polygon.bounds();
            land = polygon.size();
        }

        void absorb(Group other) {
            polygons.addAll(other.polygons);
            bounds = bounds.union(other.bounds);
            land += other.land;
        }
    }

    Insets(RegionMap map) {
        this.map = map;
        List<List<Area>> flat = Projection.flatten(map);
        List<Group> groups = groups(flat);
        double land = groups.stream().mapToDouble(group -> group.land).reduce(0, Double::sum);
        boolean mostlyBlank = groups.size() > 1
                && groups.get(0).land > LEAST_MAINLAND * land
                && 2 * size(groups.get(0).bounds) < size(RegionMap.boundsOf(flat));
        regions = mostlyBlank ? arrange(groups) : flat;
    }

    /** The mainland first, and then the groups that are far from it and from each other, from west to east. */
    private static List<Group> groups(List<List<Area>> flat) {
        List<Group> groups = new ArrayList<>();
        double land = 0;
        for (int v = 0; v < flat.size(); v++) {
            for (int i = 0; i < flat.get(v).size(); i++) {
                Area area = flat.get(v).get(i);
                groups.add(new Group(new Polygon(v, i, area.bounds(), area.size())));
                land += area.size();
            }
        }
        Box all = RegionMap.boundsOf(flat);
        double gap = Math.max(Math.sqrt(land) / 10, Math.max(all.width(), all.height()) / 60);
        if (!(land > 0 && Double.isFinite(gap))) {
            return List.of();
        }
        for (int before = Integer.MAX_VALUE; groups.size() < before || groups.size() > MOST_INSETS + 1; ) {
            gap *= groups.size() < before ? 1 : 1.5;
            before = groups.size();
            groups.sort(Comparator.comparingDouble(group -> -group.land));
            List<Group> merged = new ArrayList<>();
            for (Group group : groups) {
                Box reach = group.bounds.grown(gap);
                merged.stream()
                        .filter(other -> other.bounds.meets(reach))
                        .findFirst()
                        .ifPresentOrElse(other -> other.absorb(group), () -> merged.add(group));
            }
            groups = merged;
        }
        Group mainland = groups.get(0);
        double room = NEAR * size(mainland.bounds);
        List<Group> far = new ArrayList<>();
        for (Group group : groups.subList(1, groups.size())) {
            if (size(mainland.bounds.union(group.bounds)) < room) {
                mainland.absorb(group);
            } else {
                far.add(group);
            }
        }
        far.sort(Comparator.comparingDouble(group -> group.bounds.minX()));
        far.add(0, mainland);
        return far;
    }

    private List<List<Area>> arrange(List<Group> groups) {
        List<List<Area>> arranged = projected(groups.get(0)).stream()
                .<List<Area>>map(ArrayList::new)
                .toList();
        Box main = RegionMap.boundsOf(arranged);
        double side = Math.max(main.width(), main.height()) / (groups.size() > 4 ? 4 : 3);
        double gap = side / 10;
        int across = Math.max(2, (int) ((main.width() + gap) / side));
        for (Group group : groups.subList(1, groups.size())) {
            double left = main.minX() + insets.size() % across * side;
            double top = main.minY() - gap - Math.floorDiv(insets.size(), across) * 0.75 * side;
            Box frame = new Box(left, top - 0.6 * side, left + side - gap, top);
            List<List<Area>> own = projected(group);
            Box given = RegionMap.boundsOf(own);
            double fit = 0.9 / Math.max(given.width() / frame.width(), given.height() / frame.height());
            // The mainland's scale is kept unless it does not fit, or leaves only specks.
            double scale = !Double.isFinite(fit) || (fit >= 1 && fit < 4) ? 1 : fit < 1 ? fit : Math.floor(fit / 2);
            Map<Integer, Double> land = new TreeMap<>();
            group.polygons.forEach(polygon -> land.merge(polygon.vertex(), polygon.size(), Double::sum));
            int largest = Collections.max(land.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            insets.add(new Inset(frame, scale, largest, land.size() > 1));
            for (int v : land.keySet()) {
                for (Area area : own.get(v)) {
                    arranged.get(v)
                            .add(area.moved(
                                    x -> frame.middleX() + scale * (x - given.middleX()),
                                    y -> frame.middleY() + scale * (y - given.middleY())));
                }
            }
        }
        return arranged;
    }

    /** A projection around the group's own middle keeps it upright. All of them keep areas, so scales compare. */
    private List<List<Area>> projected(Group group) {
        List<List<Area>> all = map.regions();
        List<List<Area>> own =
                all.stream().<List<Area>>map(areas -> new ArrayList<>()).toList();
        group.polygons.forEach(polygon ->
                own.get(polygon.vertex()).add(all.get(polygon.vertex()).get(polygon.index())));
        return Projection.flatten(own, map.frame());
    }

    private static double size(Box box) {
        return box.width() * box.height();
    }
}
