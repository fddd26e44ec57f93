package org.tincture.io.internal.geo;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One feature of a map.
 *
 * @param line where it starts in its file
 * @param members its GeoJSON object, as a {@link JsonTree}
 * @param areas its polygons, of which a region may have none; null if it is no region, such as a point
 */
public record Feature(
        long line, Map<String, Object> members, @Nullable List<Area> areas) {
    public Map<String, Object> properties() {
        return JsonTree.object(members.get("properties"));
    }
}
