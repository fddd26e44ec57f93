package org.tincture.io.internal.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** The arcs of a topology, from which its geometries are put together. */
final class Arcs {
    /** Each arc has two sides. Far more use than that is a small file that would fill the heap. */
    private static final long MOST_USES = 64;

    private final List<List<double[]>> arcs;
    private final double[] scale;
    private final double[] shift;
    private long positionsLeft = 1 << 20;

    /** With a transform, positions are on a grid, and each in an arc is the step from the one before. */
    Arcs(List<List<double[]>> arcs, Map<String, Object> transform) {
        this.arcs = arcs;
        boolean quantized = !transform.isEmpty();
        scale = quantized ? position(transform.getOrDefault("scale", JsonTree.NULL)) : new double[] {1, 1};
        shift = quantized ? position(transform.getOrDefault("translate", JsonTree.NULL)) : new double[2];
        for (List<double[]> arc : arcs) {
            positionsLeft += MOST_USES * arc.size();
            for (int i = 1; quantized && i < arc.size(); i++) {
                arc.get(i)[0] += arc.get(i - 1)[0];
                arc.get(i)[1] += arc.get(i - 1)[1];
            }
            arc.forEach(this::transform);
        }
    }

    static double[] position(Object numbers) {
        return new double[] {Polygons.coordinate(numbers, 0), Polygons.coordinate(numbers, 1)};
    }

    Object toGeoJson(Map<String, Object> geometry) throws BadInput {
        String type = JsonTree.name(geometry.get("type"));
        if (type == null) {
            return JsonTree.NULL;
        }
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("type", type);
        switch (type) {
            case "Point" -> plain.put("coordinates", point(geometry.getOrDefault("coordinates", JsonTree.NULL)));
            case "MultiPoint" ->
                plain.put(
                        "coordinates",
                        JsonTree.array(geometry.get("coordinates")).stream()
                                .map(this::point)
                                .toList());
            case "LineString" -> plain.put("coordinates", lines(geometry.get("arcs"), 0));
            case "MultiLineString", "Polygon" -> plain.put("coordinates", lines(geometry.get("arcs"), 1));
            case "MultiPolygon" -> plain.put("coordinates", lines(geometry.get("arcs"), 2));
            default -> {
                List<Object> parts = new ArrayList<>();
                for (Object part : JsonTree.array(geometry.get("geometries"))) {
                    parts.add(toGeoJson(JsonTree.object(part)));
                }
                plain.put("geometries", parts);
            }
        }
        return plain;
    }

    private double[] point(Object numbers) {
        double[] point = position(numbers);
        transform(point);
        return point;
    }

    private void transform(double[] position) {
        position[0] = position[0] * scale[0] + shift[0];
        position[1] = position[1] * scale[1] + shift[1];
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
                    "a geometry uses arc " + Notes.quote(JsonTree.text(index)) + ", and there are " + arcs.size(),
                    "correct the file");
        }
        List<double[]> arc = new ArrayList<>(arcs.get((int) (number < 0 ? -1 - number : number)));
        positionsLeft -= arc.size();
        if (positionsLeft < 0) {
            throw new BadInput(0, "its arcs are used more than " + MOST_USES + " times each", "convert it to GeoJSON");
        } else if (number < 0) {
            Collections.reverse(arc);
        }
        return arc;
    }
}
