package org.tincture.io.internal.picture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tincture.Coloring;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.geo.RegionMap;

/** The features of a map, one a line. The color of one that is no region is null. */
public final class GeoJsonEncoder implements Encoder {
    private final RegionMap map;
    private final List<String> colorNames;

    public GeoJsonEncoder(RegionMap map, List<String> colorNames) {
        this.map = map;
        this.colorNames = colorNames;
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        out.text("{\"type\":\"FeatureCollection\",");
        map.members().forEach((key, value) -> out.text(JsonTree.text(key) + ":" + JsonTree.text(value) + ","));
        String separator = "\"features\":[\n";
        int vertex = 0;
        for (Feature feature : map.features()) {
            Map<String, Object> properties = new LinkedHashMap<>(feature.properties());
            properties.put("color", feature.areas() == null ? JsonTree.NULL : color(coloring.color(vertex++)));
            Map<String, Object> members = new LinkedHashMap<>(feature.members());
            members.put("properties", properties);
            out.text(separator).text(JsonTree.text(members));
            separator = ",\n";
        }
        out.text("\n]}\n");
    }

    private Object color(int color) {
        return colorNames.isEmpty() ? new JsonTree.Verbatim(Integer.toString(color)) : colorNames.get(color - 1);
    }
}
