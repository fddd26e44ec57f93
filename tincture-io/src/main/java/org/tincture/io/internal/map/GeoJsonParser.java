package org.tincture.io.internal.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.JsonOutline;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** GeoJSON (RFC 7946): a collection of features or of geometries, or features one after another or in an array. */
public final class GeoJsonParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            if (!head.isJson()) {
                return false;
            }
            JsonOutline top = JsonOutline.of(head);

            // Writers that sort their keys put the type last, and some misspell it.
            return TYPES.contains(top.type())
                    || (Polygons.WITHOUT_AREA.contains(top.type()) && top.hasArray("coordinates"))
                    || (!top.hasNodeLinkKey()
                            && (top.hasArray("features") || top.hasObject("geometry"))
                            && head.text().contains("\"geometry\""));
        }

        @Override
        public void read(Intake intake) throws IOException {
            if (intake.options().map().layer() != null) {
                throw new BadInput(
                        0,
                        "no-layers",
                        Message.of(Remedy.omit(Settings.LAYER), " is for TopoJSON and shapefiles, and this is GeoJSON"),
                        "leave it out");
            }
            GeoJsonParser parser = new GeoJsonParser();
            Json.parse(intake.source().text(), json -> {
                while (json.nextToken() != null) {
                    parser.readValue(json);
                }
            });
            MapGraph.add(intake, parser.collection, parser.features, false);
        }
    };

    private static final Set<String> TYPES =
            Set.of("FeatureCollection", "Feature", "GeometryCollection", "Polygon", "MultiPolygon");

    private final List<Feature> features = new ArrayList<>();
    private final Map<String, Object> collection = new LinkedHashMap<>();

    private GeoJsonParser() {}

    private void readValue(JsonParser json) throws IOException {
        long line = Json.line(json);
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (Json.nextElement(json)) {
                readValue(json);
            }
            return;
        } else if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInput(
                    line,
                    "unexpected-text",
                    "expected a feature but found " + Notes.quote(json.getText()),
                    "correct the file");
        }
        Map<String, Object> members = new LinkedHashMap<>();
        boolean isCollection = false;
        while (Json.nextMember(json)) {
            if (json.currentName().equals("features") && json.currentToken() == JsonToken.START_ARRAY) {
                isCollection = true;
                readValue(json);
            } else {
                members.put(json.currentName(), JsonTree.read(json));
            }
        }
        if (isCollection) {
            members.remove("type");
            collection.putAll(members);
        } else if (members.containsKey("geometries")) {
            for (Object geometry : JsonTree.array(members.get("geometries"))) {
                add(line, JsonTree.typed("Feature", "geometry", geometry));
            }
        } else {
            add(line, members.containsKey("coordinates") ? JsonTree.typed("Feature", "geometry", members) : members);
        }
    }

    private void add(long line, Map<String, Object> members) throws BadInput {
        Object geometry = members.getOrDefault("geometry", JsonTree.NULL);
        features.add(new Feature(line, members, Polygons.of(geometry, line)));
        // As text it takes a tenth of the room.
        members.put("geometry", new JsonTree.Verbatim(JsonTree.text(geometry)));
    }
}
