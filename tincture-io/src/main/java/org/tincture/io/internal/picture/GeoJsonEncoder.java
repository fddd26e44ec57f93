package org.tincture.io.internal.picture;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tincture.Coloring;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.geo.RegionMap;

/** The features of a map, one a line. The color of one that is no region is null. */
public record GeoJsonEncoder(RegionMap map, Naming names) implements Encoder {

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        out.text("{\"type\":\"FeatureCollection\",");
        map.members().forEach((key, value) -> out.text(JsonTree.text(key) + ":" + JsonTree.text(value) + ","));
        String separator = "\"features\":[\n";
        IdentityHashMap<Feature, Integer> vertexOf = map.vertexOfFeature();
        for (Feature feature : map.features()) {
            Map<String, Object> properties = new LinkedHashMap<>(feature.properties());
            Integer vertex = vertexOf.get(feature);
            properties.put("color", vertex == null ? JsonTree.NULL : color(coloring.color(vertex)));
            Map<String, Object> members = new LinkedHashMap<>(feature.members());
            members.put("properties", properties);
            out.text(separator).text(JsonTree.text(members));
            separator = ",\n";
        }
        out.text("\n]}\n");
    }

    private Object color(int color) {
        return names.colorNames().isEmpty() ? new JsonTree.Verbatim(names.color(color)) : names.color(color);
    }
}
