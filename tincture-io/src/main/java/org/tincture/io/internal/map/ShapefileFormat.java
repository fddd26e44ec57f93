package org.tincture.io.internal.map;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Source;

/** The polygons of a shapefile (ESRI Shapefile Technical Description, 1998), with the files that stand beside it. */
public final class ShapefileFormat implements Format {

    private static final int FILE_CODE = 9994;
    private static final int HEADER = 100;
    private static final int RECORD_HEADER = 8;

    /** The type, the bounds, and the numbers of rings and of points. */
    private static final int POLYGON_HEADER = 44;

    /** Flat, with heights, and with measures. The last two follow the points, and are not read. */
    private static final List<Integer> POLYGON_TYPES = List.of(5, 15, 25);

    @Override
    public boolean isSigned(Head head) {
        return head.text().startsWith("\0\0'\n");
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public void read(Intake intake) throws IOException {
        Source source = intake.source();
        Notes notes = intake.sink().notes();
        Map<String, Integer> layers = new LinkedHashMap<>();
        Map<String, ByteBuffer> files = new LinkedHashMap<>();
        for (String layer : source.layers()) {
            ByteBuffer shapes = withHeader(source.part(layer, "shp"), ".shp");
            if (POLYGON_TYPES.contains(Integer.reverseBytes(shapes.getInt(32)))) {
                files.put(layer, shapes);
                layers.put(
                        layer,
                        Math.min(offsets(shapes, source.part(layer, "shx")).size(), 2));
            }
        }
        String layer = MapGraph.chooseLayer(layers, intake);
        ByteBuffer shapes = Objects.requireNonNull(files.get(layer));
        List<Integer> offsets = offsets(shapes, source.part(layer, "shx"));
        byte[] table = source.part(layer, "dbf");
        List<@Nullable Map<String, Object>> rows = table == null
                ? Collections.nCopies(offsets.size(), Map.of())
                : DbfTable.read(table, source.requestedEncoding(), source.part(layer, "cpg"), notes);
        if (table == null) {
            notes.add(0, "no-properties", "no .dbf file came with the shapefile, so the regions have no properties");
        } else if (rows.size() != offsets.size()) {
            throw new BadInput(
                    0,
                    "damaged",
                    "the .shp file has " + offsets.size() + " shapes and the .dbf file " + rows.size() + " rows",
                    "get a complete copy of both");
        }
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < offsets.size(); i++) {
            Map<String, Object> row = rows.get(i);
            if (row != null) {
                int at = offsets.get(i);
                ByteBuffer shape =
                        shapes.duplicate().position(at + RECORD_HEADER).slice().limit(2 * shapes.getInt(at + 4));
                features.add(feature(areas(shape.order(ByteOrder.LITTLE_ENDIAN), i + 1), row));
            }
        }
        if (features.size() < rows.size()) {
            notes.add(
                    0,
                    "shapes-deleted",
                    "shapes that the .dbf file marks as deleted were left out: " + (rows.size() - features.size()));
        }
        byte[] system = source.part(layer, "prj");
        String text = system == null ? "" : new String(system, StandardCharsets.UTF_8).strip();
        Map<String, Object> crs = JsonTree.typed("name", "properties", Map.of("name", text));
        MapGraph.add(intake, text.isEmpty() ? Map.of() : Map.of("crs", crs), features, false);
    }

    private static ByteBuffer withHeader(byte @Nullable [] bytes, String extension) throws BadInput {
        ByteBuffer file = ByteBuffer.wrap(bytes == null ? new byte[0] : bytes);
        if (file.limit() < HEADER || file.getInt(0) != FILE_CODE) {
            throw damaged("the " + extension + " file does not start as that of a shapefile does");
        }
        long length = 2L * file.getInt(24);
        if (length > file.limit()) {
            throw BadInput.truncated(0, "the " + extension + " file has " + file.limit() + " of " + length + " bytes");
        }
        return file;
    }

    /** Where each shape starts. An editor may leave old shapes in the file, so the index counts if there is one. */
    private static List<Integer> offsets(ByteBuffer shapes, byte @Nullable [] shx) throws BadInput {
        ByteBuffer index = shx == null ? null : withHeader(shx, ".shx").position(HEADER);
        // Bytes may follow the length that the header states. Some writers state none.
        if (index != null && index.getInt(24) > HEADER / 2) {
            index.limit(2 * index.getInt(24));
        }
        List<Integer> offsets = new ArrayList<>();
        long used = HEADER;
        while (index == null ? used < 2L * shapes.getInt(24) : index.remaining() >= RECORD_HEADER) {
            long at = index == null ? used : 2 * (index.getLong() >> 32);
            long length = at < HEADER || at + RECORD_HEADER > shapes.limit() ? 0 : 2L * shapes.getInt((int) at + 4);
            used += RECORD_HEADER + length;
            if (length < 4 || Math.max(used, at + RECORD_HEADER + length) > shapes.limit()) {
                throw damaged("shape " + (offsets.size() + 1) + " does not lie within the .shp file");
            }
            offsets.add((int) at);
        }
        return offsets;
    }

    /** Null for a null shape. */
    private static @Nullable List<Area> areas(ByteBuffer shape, int number) throws BadInput {
        if (shape.getInt(0) == 0) {
            return null;
        }
        boolean polygon = POLYGON_TYPES.contains(shape.getInt(0)) && shape.limit() >= POLYGON_HEADER;
        int parts = polygon ? shape.getInt(36) : -1;
        int points = polygon ? shape.getInt(40) : -1;
        if (parts < 0 || points < 0 || POLYGON_HEADER + 4L * parts + 16L * points > shape.limit()) {
            throw damaged("shape " + number + " is no whole polygon");
        }
        List<Area> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int start = shape.getInt(POLYGON_HEADER + 4 * part);
            int end = part + 1 < parts ? shape.getInt(POLYGON_HEADER + 4 * part + 4) : points;
            if (start < 0 || start > end || end > points) {
                throw damaged("the rings of shape " + number + " are out of order");
            }
            // Backward, since GeoJSON runs around an area the other way.
            List<double[]> positions = new ArrayList<>();
            for (int point = end - 1; point >= start; point--) {
                int at = POLYGON_HEADER + 4 * parts + 16 * point;
                positions.add(new double[] {shape.getDouble(at), shape.getDouble(at + 8)});
            }
            Polygons.add(List.of(positions), 0, rings);
        }
        return Polygons.withHoles(rings);
    }

    private static Feature feature(@Nullable List<Area> areas, Map<String, Object> properties) {
        Map<String, Object> members = JsonTree.typed("Feature", "properties", properties);
        members.put(
                "geometry",
                areas == null
                        ? JsonTree.NULL
                        : areas.size() == 1
                                ? JsonTree.typed("Polygon", "coordinates", areas.get(0))
                                : JsonTree.typed("MultiPolygon", "coordinates", areas));
        return new Feature(0, members, areas);
    }

    private static BadInput damaged(String problem) {
        return new BadInput(
                0, "damaged", problem, "get a complete copy, or repair it with GDAL: ogr2ogr map.geojson FILE.shp");
    }
}
