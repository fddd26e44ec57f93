package org.tincture.io.internal.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.JsonOutline;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Notes;

/** TopoJSON, in which geometries are made of shared arcs, and grouped into named objects. */
public final class TopoJsonParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            if (!head.isJson()) {
                return false;
            }
            JsonOutline top = JsonOutline.of(head);
            // The type may come after a list that is longer than the head.
            boolean untyped = top.type().isEmpty() && !top.hasNodeLinkKey() && !head.whole();
            return top.type().equals("Topology")
                    || (untyped
                            && (top.hasArray("arcs") || top.hasObject("objects"))
                            && head.text().contains("\"arcs\""));
        }

        @Override
        public void read(Intake intake) throws IOException {
            parse(intake);
        }
    };

    private final Map<String, Object> members = new HashMap<>();
    private final List<List<double[]>> arcs = new ArrayList<>();

    private static void parse(Intake intake) throws IOException {
        TopoJsonParser parser = new TopoJsonParser();
        Json.parse(intake.source().text(), parser::readTopology);
        Map<String, Object> layer =
                parser.chooseLayer(intake.options().layer, intake.sink().notes());
        Arcs decoded = new Arcs(parser.arcs, JsonTree.object(parser.members.get("transform")));
        List<Feature> features = new ArrayList<>();
        for (Object geometry : geometriesOf(layer)) {
            features.add(feature(JsonTree.object(geometry), decoded));
        }
        Object system = parser.members.get("crs");
        new MapGraph(intake, system == null ? Map.of() : Map.of("crs", system), features).add(true);
    }

    private void readTopology(JsonParser json) throws IOException {
        boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
        while (isObject && Json.nextMember(json)) {
            if (json.currentName().equals("arcs") && json.currentToken() == JsonToken.START_ARRAY) {
                while (Json.nextElement(json)) {
                    arcs.add(JsonTree.array(JsonTree.read(json)).stream()
                            .map(Arcs::position)
                            .toList());
                }
            } else {
                members.put(json.currentName(), JsonTree.read(json));
            }
        }
        if (!isObject || json.nextToken() != null) {
            throw new BadInput(Json.line(json), "TopoJSON is one object", "correct the file");
        }
    }

    private Map<String, Object> chooseLayer(@Nullable String wanted, Notes notes) throws BadInput {
        Map<String, Object> objects = JsonTree.object(members.get("objects"));
        List<String> layers = objects.keySet().stream()
                .filter(name -> hasPolygons(objects.get(name)))
                .toList();
        String choice = layers.stream().map(Notes::quote).collect(Collectors.joining(", "));
        if (layers.isEmpty()) {
            throw MapGraph.noPolygons();
        } else if (wanted != null && !layers.contains(wanted)) {
            throw new BadInput(
                    0, "there is no layer " + Notes.quote(wanted) + " with polygons", "--layer may be " + choice);
        } else if (wanted == null && layers.size() > 1) {
            notes.add(0, "the file has the layers " + choice + ", and the first was read; --layer picks another");
        }
        return JsonTree.object(objects.get(wanted == null ? layers.get(0) : wanted));
    }

    private static boolean hasPolygons(@Nullable Object geometry) {
        Map<String, Object> members = JsonTree.object(geometry);
        return String.valueOf(members.get("type")).endsWith("Polygon")
                || JsonTree.array(members.get("geometries")).stream().anyMatch(TopoJsonParser::hasPolygons);
    }

    private static List<?> geometriesOf(Map<String, Object> layer) {
        return layer.containsKey("geometries") ? JsonTree.array(layer.get("geometries")) : List.of(layer);
    }

    private static Feature feature(Map<String, Object> geometry, Arcs arcs) throws BadInput {
        Map<String, Object> feature = new LinkedHashMap<>();
        feature.put("type", "Feature");
        for (String key : List.of("id", "properties")) {
            if (geometry.containsKey(key)) {
                feature.put(key, geometry.get(key));
            }
        }
        Object plain = arcs.toGeoJson(geometry);
        feature.put("geometry", plain);
        return new Feature(0, feature, Polygons.of(plain, 0));
    }
}
