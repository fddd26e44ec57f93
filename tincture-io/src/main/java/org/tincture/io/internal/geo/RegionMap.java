package org.tincture.io.internal.geo;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tincture.io.internal.layout.Box;

/**
 * A map. Its vertices are the features that are regions, in order.
 *
 * @param members what its GeoJSON object has beside its type and features, such as a reference system
 * @param frame what its coordinates mean
 */
public record RegionMap(Map<String, Object> members, List<Feature> features, Frame frame) {
    /** What coordinates mean. */
    public enum Frame {
        /** Longitude and latitude, in degrees. */
        GLOBE,
        /** A plane with y pointing up. */
        PLANE,
        /** A plane with y pointing down. */
        SCREEN
    }

    /** The polygons of each vertex. */
    public List<List<Area>> regions() {
        return features.stream().map(Feature::areas).filter(Objects::nonNull).toList();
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
