package org.tincture.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Diagnostic;

class ShapefileTest {
    private static final double[][] WEST = {outline(0, 0, 1, 1)};
    private static final double[][] EAST = {outline(1, 0, 2, 1)};

    private static double[] outline(double left, double bottom, double right, double top) {
        return new double[] {left, bottom, left, top, right, top, right, bottom, left, bottom};
    }

    private static double[] hole(double left, double bottom, double right, double top) {
        return new double[] {right, bottom, right, top, left, top, left, bottom, right, bottom};
    }

    /** The files of a layer, whose shapes are named a, b and so on. A shape without rings is a null shape. */
    private static Map<String, byte[]> layer(String name, int type, double[][]... shapes) {
        ByteBuffer shp = ByteBuffer.allocate(4096).position(100);
        ByteBuffer shx = ByteBuffer.allocate(4096).position(100);
        List<String> rows = new ArrayList<>();
        for (double[][] rings : shapes) {
            ByteBuffer shape = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
            shape.putInt(rings.length == 0 ? 0 : type);
            if (rings.length > 0) {
                shape.position(36).putInt(rings.length).putInt(5 * rings.length);
                for (int i = 0; i < rings.length; i++) {
                    shape.putInt(5 * i);
                }
                Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(shape::putDouble);
                shape.position(shape.position() + (type == 5 ? 0 : 16 + 40 * rings.length));
            }
            shx.putInt(shp.position() / 2).putInt(shape.position() / 2);
            shp.putInt(rows.size() + 1).putInt(shape.position() / 2).put(shape.flip());
            rows.add(Character.toString('a' + rows.size()));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (ByteBuffer file : List.of(shp, shx)) {
            file.putInt(0, 9994).putInt(24, file.position() / 2).putInt(32, Integer.reverseBytes(type));
            byte[] bytes = new byte[file.position()];
            file.get(0, bytes);
            files.put(name + (files.isEmpty() ? ".shp" : ".shx"), bytes);
        }
        files.put(name + ".dbf", table(UTF_8, 0, "C:NAME", rows));
        return files;
    }

    /** Fields are 12 bytes wide, and given as "C:NAME|N:POP". */
    private static byte[] table(Charset charset, int driver, String fields, List<String> rows) {
        String[] columns = fields.split("\\|", -1);
        int start = 33 + 32 * columns.length;
        int width = 1 + 12 * columns.length;
        ByteBuffer table = ByteBuffer.allocate(start + width * rows.size()).order(ByteOrder.LITTLE_ENDIAN);
        table.put(0, (byte) 3).putInt(4, rows.size()).putChar(8, (char) start).putChar(10, (char) width);
        table.put(29, (byte) driver).put(start - 1, (byte) 13);
        Arrays.fill(table.array(), start, table.limit(), (byte) ' ');
        for (int c = 0; c < columns.length; c++) {
            table.put(32 * c + 32, columns[c].substring(2).getBytes(charset));
            table.put(32 * c + 43, (byte) columns[c].charAt(0)).put(32 * c + 48, (byte) 12);
            for (int r = 0; r < rows.size(); r++) {
                byte[] value = rows.get(r).split("\\|", -1)[c].getBytes(charset);
                table.put(start + r * width + 1 + 12 * c, value, 0, Math.min(value.length, 12));
            }
        }
        return table.array();
    }

    private static Reading zipped(Map<String, byte[]> files) {
        return Reading.of("in", Workbooks.zipOfBytes(files));
    }

    private static Map<String, byte[]> pairWith(String file, byte[] bytes) {
        Map<String, byte[]> files = layer("m", 5, WEST, EAST);
        files.put(file, bytes);
        return files;
    }

    @Test
    void theTableIsFoundBesideTheShapes(@TempDir Path folder) throws IOException {
        Map<String, byte[]> files = layer("v1.2", 5, WEST, EAST);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey().replace("dbf", "DBF")), file.getValue());
        }
        GraphFile map = GraphReader.create().read(folder.resolve("v1.2.shp"));
        assertThat(Reading.describe(map.graph())).isEqualTo("a b: a-b");
        assertThat(map.format()).isEqualTo(InputFormat.SHAPEFILE);
        assertThat(map.notes()).isEmpty();
        Reading.of("in", Files.readAllBytes(folder.resolve("v1.2.shp"))).gives("1 2: 1-2", "no .dbf", "positions");
        Reading.of("m.shx", Files.readAllBytes(folder.resolve("v1.2.shx"))).isRefused(0, "name its .shp");
    }

    @ParameterizedTest
    @CsvSource({"5", "15", "25"})
    void aHoleBelongsToTheSmallestOutlineAroundIt(int type) throws InputException {
        double[][] target = {hole(4, 4, 6, 6), outline(0, 0, 10, 10), outline(3, 3, 7, 7), hole(1, 1, 9, 9)};
        double[][] inTheMiddle = {outline(4.5, 4.5, 5.5, 5.5)};
        double[][] inTheMoat = {outline(1.5, 1.5, 2, 2)};
        double[][] wrongWayRound = {hole(7, 3, 8, 4)};
        zipped(layer("m", type, target, inTheMiddle, inTheMoat, new double[0][], wrongWayRound))
                .gives("a b c e: a-e", "1 of 5");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 0, '', Łódź, ''",
        "UTF-8, 87, '', Łódź, ''",
        "UTF-8, 201, UTF-8, Łódź, ''",
        "windows-1250, 200, '', Łódź, ''",
        "windows-1251, 0, ANSI 1251, Тверь, ''",
        "IBM866, 101, '', Тверь, ''",
        "IBM850, 0, 850, Åre, ''",
        "ISO-8859-15, 0, 885915, Œuf, ''",
        "MS932, 19, '', 髙知, ''",
        "GBK, 0, 936, 北京, ''",
        "windows-1252, 87, '', José, read as Windows-1252"
    })
    void theCodePageIsThatOfTheCpgFileElseOfTheHeader(String charset, int driver, String cpg, String name, String note)
            throws InputException {
        Map<String, byte[]> files =
                pairWith("m.dbf", table(Charset.forName(charset), driver, "C:NAME", List.of(name, "b")));
        files.put("m.cpg", (cpg + "\r\n").getBytes(UTF_8));
        String graph = name + " b: " + name + "-b";
        zipped(files).gives(graph, note.isEmpty() ? new String[0] : new String[] {note});
        files.put("m.cpg", "Klingon".getBytes(UTF_8));
        zipped(files).isRefused(0, "'Klingon'", "--encoding");
        zipped(files)
                .with(reader -> reader.withEncoding(Charset.forName(charset)))
                .gives(graph);
    }

    @Test
    void aLetterThatTheFieldCutInTwoIsDropped() throws InputException {
        zipped(pairWith("m.dbf", table(UTF_8, 0, "C:NAME", List.of("xÄÄÄÄÄÄ", "b"))))
                .gives("xÄÄÄÄÄ b: xÄÄÄÄÄ-b");
    }

    @Test
    void itIsWrittenAsGeoJsonWithItsProperties() throws IOException {
        List<String> rows = List.of("a|1.500e+03|T|20240131|007", "b|************|?||");
        GraphFile map = zipped(pairWith("m.dbf", table(UTF_8, 0, "C:NAME|F:POP|L:OK|D:DAY|C:NAME", rows)))
                .gives("a b: a-b");
        ColoringProblem problem = ColoringProblem.of(map.graph(), 2);
        Coloring coloring = ColoringSampler.of(problem).withSeed(1).sample();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ColoringWriter writer = ColoringOutput.of(problem, OutputFormat.GEOJSON)
                .withPlacement(map.placement().orElseThrow())
                .open(bytes)) {
            writer.write(coloring);
        }
        assertThat(bytes.toString(UTF_8))
                .contains("\"POP\":1500,\"OK\":true,\"DAY\":\"2024-01-31\",\"NAME_5\":\"007\"")
                .contains("\"POP\":null,\"OK\":null,\"DAY\":null")
                .contains("[[[0.0,0.0],[1.0,0.0],[1.0,1.0],[0.0,1.0],[0.0,0.0]]]");
        Reading.of("in", bytes.toByteArray()).gives("a b: a-b");
    }

    @Test
    void anArchiveHasLayers() throws InputException {
        Map<String, byte[]> files = new LinkedHashMap<>(Map.of("__MACOSX/gis/._wards.shp", new byte[9]));
        files.putAll(layer("gis/roads", 3, WEST, EAST));
        zipped(files).isRefused(0, "no polygons");
        files.putAll(layer("gis/city", 5, WEST));
        files.putAll(layer("gis/wards", 5, WEST, EAST));
        zipped(files).gives(InputFormat.SHAPEFILE, "a b: a-b", "'city', 'wards', and 'wards' was read");
        zipped(files).with(reader -> reader.withLayer("city")).gives("a:");
        zipped(files).with(reader -> reader.withLayer("roads")).isRefused(0, "--layer may be 'city', 'wards'");
    }

    @Test
    void aProjectedMapDoesNotWrapAround() throws InputException {
        Map<String, byte[]> files =
                layer("m", 5, new double[][] {outline(170, 0, 180, 5)}, new double[][] {outline(-180, 0, -170, 5)});
        files.put("m.prj", "GEOGCS[\"GCS_WGS_1984\"]".getBytes(ISO_8859_1));
        zipped(files).gives("a b: a-b");
        files.put("m.prj", "PROJCS[\"Site\",GEOGCS[\"GCS_WGS_1984\"]]".getBytes(ISO_8859_1));
        zipped(files).gives("a b:");
    }

    @Test
    void theIndexAndTheTableSayWhichShapesCount() throws InputException {
        Map<String, byte[]> files = layer("m", 5, WEST, new double[][] {outline(5, 5, 6, 6)}, EAST);
        byte[] marked = table(UTF_8, 0, "C:NAME", List.of("a", "b", "c"));
        marked[marked.length - 26] = '*';
        files.put("m.dbf", marked);
        zipped(files).gives("a c: a-c", "deleted");
        files.put("m.dbf", table(UTF_8, 0, "C:NAME", List.of("a", "b")));
        zipped(files).isRefused(0, "3 shapes", "2 rows");
        // An editor has put a new second shape at the end of the file.
        files.compute(
                "m.shx",
                (name, index) -> Arrays.copyOf(
                        ByteBuffer.wrap(index)
                                .putInt(24, 58)
                                .put(108, index, 116, 8)
                                .array(),
                        116));
        zipped(files).gives("a b: a-b");
    }

    @Test
    void everyTruncationIsRefused() {
        layer("m", 5, WEST, EAST).forEach((name, bytes) -> {
            for (int length = 4; length < bytes.length; length += 3) {
                zipped(pairWith(name, Arrays.copyOf(bytes, length))).isRefused(0, "complete copy");
            }
        });
    }

    @Test
    @Tag("slow")
    void damagedFilesGiveAGraphOrARefusal() {
        Random random = new Random(1);
        int refused = 0;
        int rounds = Integer.getInteger("tincture.rounds", 600);
        for (int round = 0; round < rounds; round++) {
            Map<String, byte[]> files =
                    layer("m", 5, new double[][] {outline(-3, -3, 4, 4), hole(0, 0, 2, 1)}, WEST, EAST);
            files.put("m.dbf", table(UTF_8, 0, "C:NAME|N:POP|D:DAY", List.of("a|1.5|20240131", "b|2e9|", "c||")));
            files.keySet().removeIf(name -> name.endsWith("shx") && random.nextBoolean());
            byte[] bytes = List.copyOf(files.values()).get(random.nextInt(files.size()));
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) new int[] {0, 127, 255, random.nextInt()}[random.nextInt(4)];
            }
            try {
                assertThat(zipped(files).read().graph().vertexCount()).isBetween(1, 3);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("in:").hasMessageNotContaining("heap");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 20, rounds - rounds / 20);
    }

    @Test
    void paddingLegacyNamesAndALeadingPointLoseNoRegion() throws Exception {
        GraphReader reader = GraphReader.create();
        for (String name : List.of("shx-padded.zip", "geoms.geojsons")) {
            assertThat(reader.read(KeptRostersTest.file(name)).summary()).endsWith("3 vertices and 2 edges");
        }
        GraphFile layers = reader.read(KeptRostersTest.file("layers-gbk-names.zip"));
        assertThat(layers.summary()).endsWith("2 vertices and 1 edge");
        assertThat(layers.diagnostics()).map(Diagnostic::code).contains("layer-guessed");
    }

    @Test
    void bytesInMemoryHaveTheirCompanions() throws Exception {
        List<ByteSource> parts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(KeptRostersTest.file("shx-padded.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.add(ByteSource.of(entry.getName().toUpperCase(Locale.ROOT), zip.readAllBytes()));
            }
        }
        ByteSource shapes = parts.stream()
                .filter(part -> part.name().endsWith(".SHP"))
                .findFirst()
                .orElseThrow();
        GraphReader reader = GraphReader.create();
        assertThat(reader.read(shapes).diagnostics()).map(Diagnostic::code).contains("no-properties");
        assertThat(Reading.describe(reader.read(shapes.withCompanions(parts)).graph()))
                .isEqualTo(Reading.describe(
                        reader.read(KeptRostersTest.file("shx-padded.zip")).graph()));
    }
}
