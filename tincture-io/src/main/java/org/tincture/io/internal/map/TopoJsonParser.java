package org.tincture.io.internal.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
            new TopoJsonParser().read(intake);
        }
    };

    /** Each arc has two sides. Far more use than that is a small file that would fill the heap. */
    private static final long MOST_USES = 64;

    private final Map<String, Object> members = new LinkedHashMap<>();
    private final List<List<double[]>> arcs = new ArrayList<>();
    private double[] scale = {1, 1};
    private double[] shift = {0, 0};
    private long positionsLeft = 1 << 20;

    private TopoJsonParser() {}

    private void read(Intake intake) throws IOException {
        Json.parse(intake.source().text(), this::readTopology);
        decodeArcs(JsonTree.object(members.get("transform")));
        Map<String, Object> objects = JsonTree.object(members.get("objects"));
        Map<String, Integer> layers = new LinkedHashMap<>();
        objects.forEach((name, layer) -> {
            if (hasPolygons(layer)) {
                layers.put(name, rank(JsonTree.object(layer)));
            }
        });
        List<Feature> features = new ArrayList<>();
        for (Object geometry : geometriesOf(JsonTree.object(objects.get(MapGraph.chooseLayer(layers, intake))))) {
            features.add(feature(JsonTree.object(geometry)));
        }
        Object system = members.get("crs");
        MapGraph.add(intake, system == null ? Map.of() : Map.of("crs", system), features, true);
    }

    private void readTopology(JsonParser json) throws IOException {
        boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
        while (isObject && Json.nextMember(json)) {
            if (json.currentName().equals("arcs") && json.currentToken() == JsonToken.START_ARRAY) {
                while (Json.nextElement(json)) {
                    arcs.add(JsonTree.array(JsonTree.read(json)).stream()
                            .map(TopoJsonParser::position)
                            .toList());
                }
            } else {
                members.put(json.currentName(), JsonTree.read(json));
            }
        }
        if (!isObject || json.nextToken() != null) {
            throw new BadInput(Json.line(json), "unexpected-text", "TopoJSON is one object", "correct the file");
        }
    }

    /** With a transform, positions are on a grid, and each in an arc is the step from the one before. */
    private void decodeArcs(Map<String, Object> transform) {
        boolean quantized = !transform.isEmpty();
        if (quantized) {
            scale = position(transform.getOrDefault("scale", JsonTree.NULL));
            shift = position(transform.getOrDefault("translate", JsonTree.NULL));
        }
        for (List<double[]> arc : arcs) {
            positionsLeft += MOST_USES * arc.size();
            for (int i = 1; quantized && i < arc.size(); i++) {
                arc.get(i)[0] += arc.get(i - 1)[0];
                arc.get(i)[1] += arc.get(i - 1)[1];
            }
            arc.forEach(this::transformed);
        }
    }

    /** Regions that share arcs rank above those that do not, such as lakes, and those above a single outline. */
    private static int rank(Map<String, Object> layer) {
        List<?> regions =
                geometriesOf(layer).stream().filter(TopoJsonParser::hasPolygons).toList();
        List<Double> used = regions.stream()
                .flatMap(region ->
                        arcNumbers(JsonTree.object(region).get("arcs")).distinct())
                .toList();
        return new LinkedHashSet<>(used).size() < used.size() ? 3 : Math.min(regions.size(), 2);
    }

    private static Stream<Double> arcNumbers(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().flatMap(TopoJsonParser::arcNumbers)
                : Stream.of(JsonTree.number(value))
                        .filter(Double::isFinite)
                        .map(number -> number < 0 ? -1 - number : number);
    }

    private static boolean hasPolygons(@Nullable Object geometry) {
        Map<String, Object> members = JsonTree.object(geometry);
        // A misspelled type must be refused, and not make way for another layer.
        String type = String.valueOf(members.get("type"));
        return type.endsWith("Polygon")
                || (members.containsKey("arcs") && !type.endsWith("LineString"))
                || JsonTree.array(members.get("geometries")).stream().anyMatch(TopoJsonParser::hasPolygons);
    }

    private static List<?> geometriesOf(Map<String, Object> layer) {
        return layer.containsKey("geometries") ? JsonTree.array(layer.get("geometries")) : List.of(layer);
    }

    private Feature feature(Map<String, Object> geometry) throws BadInput {
        Map<String, Object> feature = new LinkedHashMap<>();
        feature.put("type", "Feature");
        for (String key : List.of("id", "properties")) {
            if (geometry.containsKey(key)) {
                feature.put(key, geometry.get(key));
            }
        }
        Object plain = toGeoJson(geometry);
        feature.put("geometry", plain);
        return new Feature(0, feature, Polygons.of(plain, 0));
    }

    private static double[] position(Object numbers) {
        return new double[] {Polygons.coordinate(numbers, 0), Polygons.coordinate(numbers, 1)};
    }

    private Object toGeoJson(Map<String, Object> geometry) throws BadInput {
        String type = JsonTree.name(geometry.get("type"));
        if (type == null) {
            return JsonTree.NULL;
        }
        Object points = geometry.getOrDefault("coordinates", JsonTree.NULL);
        Object coordinates = switch (type) {
            case "Point" -> transformed(position(points));
            case "MultiPoint" ->
                JsonTree.array(points).stream()
                        .map(point -> transformed(position(point)))
                        .toList();
            case "LineString" -> lines(geometry.get("arcs"), 0);
            case "MultiLineString", "Polygon" -> lines(geometry.get("arcs"), 1);
            case "MultiPolygon" -> lines(geometry.get("arcs"), 2);
            default -> null;
        };
        if (coordinates != null) {
            return JsonTree.typed(type, "coordinates", coordinates);
        }
        List<Object> parts = new ArrayList<>();
        for (Object part : JsonTree.array(geometry.get("geometries"))) {
            parts.add(toGeoJson(JsonTree.object(part)));
        }
        return JsonTree.typed(type, "geometries", parts);
    }

    private double[] transformed(double[] position) {
        position[0] = position[0] * scale[0] + shift[0];
        position[1] = position[1] * scale[1] + shift[1];
        return position;
    }

    /** Lists of lines, nested so deep. A line is a list of arcs, each of which starts where the last one ended. */
    private List<Object> lines(@Nullable Object value, int depth) throws BadInput {
        List<Object> joined = new ArrayList<>();
        for (Object element : Polygons.list(value, 0)) {
            if (depth > 0) {
                joined.add(lines(element, depth - 1));
            } else {
                List<double[]> arc = arc(element);
                joined.addAll(joined.isEmpty() || arc.isEmpty() ? arc : arc.subList(1, arc.size()));
            }
        }
        return joined;
    }

    /** Arc -1 is arc 0 backward, and so on. */
    private List<double[]> arc(Object index) throws BadInput {
        double number = JsonTree.number(index);
        if (number != Math.rint(number) || number >= arcs.size() || number < -arcs.size()) {
            throw new BadInput(
                    0,
                    "bad-geometry",
                    "a geometry uses arc " + Notes.quote(JsonTree.text(index)) + ", and there are " + arcs.size(),
                    "correct the file");
        }
        List<double[]> arc = new ArrayList<>(arcs.get((int) (number < 0 ? -1 - number : number)));
        positionsLeft -= arc.size();
        if (positionsLeft < 0) {
            throw new BadInput(
                    0,
                    "expands-too-far",
                    "its arcs are used more than " + MOST_USES + " times each",
                    "convert it to GeoJSON");
        } else if (number < 0) {
            Collections.reverse(arc);
        }
        return arc;
    }
}
