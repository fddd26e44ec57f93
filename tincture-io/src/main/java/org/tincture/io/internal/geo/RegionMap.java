package org.tincture.io.internal.geo;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tincture.Roster;
import org.tincture.io.internal.layout.Box;

/**
 * A map.
 *
 * @param members what its GeoJSON object has beside its type and features, such as a reference system
 * @param features all of them, in the order of the file
 * @param vertices its regions
 * @param nameKey the property that names the regions, or an empty string
 * @param frame what its coordinates mean
 */
public record RegionMap(
        Map<String, Object> members, List<Feature> features, List<Region> vertices, String nameKey, Frame frame) {
    /** What coordinates mean. */
    public enum Frame {
        /** Longitude and latitude, in degrees. */
        GLOBE,
        /** A plane with y pointing up. */
        PLANE,
        /** A plane with y pointing down. */
        SCREEN
    }

    /** One or more features under one name. A polygon that crosses the antimeridian reaches east past 180. */
    public record Region(String name, List<Feature> features, List<Area> areas) {}

    /** The polygons of each vertex. */
    public List<List<Area>> regions() {
        return vertices.stream().map(Region::areas).toList();
    }

    /** The vertex of each feature that is part of a region. */
    public IdentityHashMap<Feature, Integer> vertexOfFeature() {
        IdentityHashMap<Feature, Integer> vertexOf = new IdentityHashMap<>();
        for (int v = 0; v < vertices.size(); v++) {
            for (Feature feature : vertices.get(v).features()) {
                vertexOf.put(feature, v);
            }
        }
        return vertexOf;
    }

    /**
     * A row for each region: its name, and each property that is never a list or an object. Where the features of a
     * region differ, the cell has all their values.
     */
    public Roster roster() {
        Set<String> keys = new LinkedHashSet<>();
        Set<String> nested = new LinkedHashSet<>();
        for (Region region : vertices) {
            region.features()
                    .forEach(feature -> feature.properties().forEach((key, value) -> {
                        (value instanceof Map || value instanceof List ? nested : keys).add(key);
                    }));
        }
        keys.removeAll(nested);
        keys.remove(nameKey);
        String first = nameKey.isEmpty() ? "region" : nameKey;
        while (keys.contains(first)) {
            first += "_";
        }
        List<String> headings = new ArrayList<>(keys);
        headings.add(0, first);
        Roster.Builder roster = Roster.builder(headings, 0);
        for (Region region : vertices) {
            List<String> cells = new ArrayList<>(List.of(region.name()));
            for (String key : keys) {
                cells.add(region.features().stream()
                        .map(feature -> cell(feature.properties().getOrDefault(key, JsonTree.NULL)))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(";")));
            }
            roster.addRow(region.features().get(0).line(), cells);
        }
        return roster.build();
    }

    private static String cell(Object value) {
        boolean truth = value instanceof JsonTree.Verbatim word && word.text().matches("true|false");
        return truth ? JsonTree.text(value) : Objects.toString(JsonTree.name(value), "");
    }

    /** The bounds of all polygons; a point if there are none. */
    public static Box boundsOf(List<List<Area>> regions) {
        return regions.stream()
                .flatMap(List::stream)
                .map(Area::bounds)
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }
}
