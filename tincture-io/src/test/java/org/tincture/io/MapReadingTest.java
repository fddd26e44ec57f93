package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graph;
import org.tincture.Roster;

class MapReadingTest {
    static final String TOPOLOGY = """
            {'type':'Topology','transform':{'scale':[0.5,0.5],'translate':[10,20]},
             'objects':{'roads':{'type':'LineString','arcs':[0]},
              'pair':{'type':'GeometryCollection','geometries':[{'type':'Polygon','id':7,'arcs':[[0,1]]},
                {'type':null},{'type':'MultiPolygon','id':8,'arcs':[[[2,-1]]]}]},
              'all':{'type':'Polygon','id':'x','arcs':[[1,2]]}},
             'arcs':[[[1,0],[0,1]],[[1,1],[-1,0],[0,-1],[1,0]],[[1,0],[1,0],[0,1],[-1,0]]]}""".replace('\'', '"');

    static String box(double left, double bottom, double right, double top) {
        return ring(left, bottom, right, bottom, right, top, left, top, left, bottom);
    }

    static String ring(double... corners) {
        return IntStream.range(0, corners.length / 2)
                .mapToObj(i -> "[" + corners[2 * i] + "," + corners[2 * i + 1] + "]")
                .collect(Collectors.joining(",", "[", "]"));
    }

    static String feature(String members, String rings) {
        return ("{'type':'Feature'," + members + ",'geometry':{'type':'Polygon','coordinates':[" + rings + "]}}")
                .replace('\'', '"');
    }

    static String collection(String... features) {
        return "{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", features) + "]}";
    }

    /** A map of the regions a, b and so on, each given by its rings. */
    static Reading map(String... regions) {
        return Reading.of(collection(IntStream.range(0, regions.length)
                .mapToObj(i -> feature("'properties':{'name':'" + (char) ('a' + i) + "'}", regions[i]))
                .toArray(String[]::new)));
    }

    private static Reading pair(String first, String second) {
        return Reading.of(collection(feature(first, box(0, 0, 1, 1)), feature(second, box(1, 0, 2, 1))));
    }

    @Property(tries = 60, seed = "1")
    void rectanglesAreNeighborsAsArithmeticSays(@ForAll long seed, @ForAll boolean points, @ForAll boolean slanted)
            throws InputException {
        Random random = new Random(seed);
        int[][] boxes = new int[12][];
        String[] rings = new String[boxes.length];
        for (int v = 0; v < boxes.length; v++) {
            int x = random.nextInt(7);
            int y = random.nextInt(7);
            int right = x + 1 + random.nextInt(4);
            int top = y + 1 + random.nextInt(4);
            boxes[v] = new int[] {x, y, right, top};
            double[] corners = {x, y, right, y, right, top, x, top, x, y};
            for (int i = 0; slanted && i < corners.length; i += 2) {
                double across = corners[i];
                corners[i] = 3 * across - corners[i + 1];
                corners[i + 1] = across + 2 * corners[i + 1];
            }
            rings[v] = ring(corners);
        }
        GraphReader.Touch touch = points ? GraphReader.Touch.POINT : GraphReader.Touch.BORDER;
        Graph graph = map(rings).with(reader -> reader.withTouch(touch)).read().graph();
        for (int u = 0; u < boxes.length; u++) {
            for (int v = 0; v < u; v++) {
                int wide = Math.min(boxes[u][2], boxes[v][2]) - Math.max(boxes[u][0], boxes[v][0]);
                int high = Math.min(boxes[u][3], boxes[v][3]) - Math.max(boxes[u][1], boxes[v][1]);
                assertThat(graph.hasEdge(u, v)).isEqualTo(wide >= 0 && high >= 0 && (points || wide + high > 0));
            }
        }
    }

    @Test
    void holesEnclavesAndCrossingsAtCorners() throws InputException {
        map(box(0, 0, 9, 9) + "," + box(2, 2, 7, 7), box(2, 2, 4, 4), box(5, 5, 6, 6), box(7.5, 1, 8, 2))
                .gives("a b c d: a-b a-d");
        map(box(0, 0, 2, 2), ring(0, 0, 2, 2, 3, -1, 0, 0)).gives("a b: a-b");
        map(box(0, 0, 2, 2), ring(1, 0, 2, 1, 0, 1, 1, 0)).gives("a b: a-b");
    }

    @Test
    void invalidRingsAreRepaired() throws InputException {
        String bowTie = ring(0, 0, 2, 2, 2, 0, 0, 2, 0, 0);
        map(bowTie, ring(2, 0, 3, 0, 3, 2, 2, 2)).gives("a b: a-b");
        String spiked = ring(0, 0, 1, 0, 5, 0.5, 1, 0, 1, 1, 0, 1, 0, 0);
        map(spiked, box(3, 0, 4, 1), ring(0, 0, 0, 1, 0, 0), "").gives("a b c d:", "'c' has no area");
    }

    @Test
    void aCornerThatRoundingMovedOffASlantedSideIsOnIt() throws InputException {
        for (int i = 1; i < 10; i++) {
            map(ring(0, 0, 0.3, 0.7, 0, 0.7, 0, 0), ring(0, 0, 1, 0, 0.03 * i, 0.07 * i, 0, 0))
                    .gives("a b: a-b");
        }
    }

    @Test
    void aNearMissNamesTheSnapThatClosesIt() throws InputException {
        Reading gaps = map(box(0, 0, 1, 1), box(1.00003, 0, 2, 1), box(1.00003, 1.00002, 2, 2));
        gaps.gives("a b c:", "2 such pairs; --snap 1e-4 closes");
        gaps.with(reader -> reader.withSnap(1e-4)).gives("a b c: a-b b-c");
        gaps.with(reader -> reader.withSnap(1e-4).withTouch(GraphReader.Touch.POINT))
                .gives("a b c: a-b a-c b-c");
        Reading strait = map(box(0, 0, 1, 1), box(1.2, 0, 2, 1));
        strait.gives("a b:");
        strait.with(reader -> reader.withSnap(0.19)).gives("a b:");
        strait.with(reader -> reader.withSnap(7)).gives("a b: a-b");
        strait.with(reader -> reader.withSnap(0.5)).gives("a b: a-b");
    }

    @Test
    void theAntimeridianIsNoEdgeOfTheWorld() throws InputException {
        map(box(170, 0, -170, 5), box(0, 1, 5, 2), box(-170, 0, -160, 5), box(160, 0, 170, 5))
                .gives("a b c d: a-c a-d");
        map(box(170, 0, 180, 5), box(-180, 0, -170, 5)).gives("a b: a-b");
        map(box(-180, 0, 180, 5), box(0, 5, 5, 9)).gives("a b: a-b");
    }

    @Test
    void longitudesMayRunPast180() throws InputException {
        map(box(170, 0, 175, 5), box(-185, 0, -175, 5)).gives("a b: a-b");
        map(box(175, 0, 191, 5), box(-169, 0, -160, 5)).gives("a b: a-b");
        map(box(350, -5, 10, 5), box(10, -5, 20, 5), box(340, -5, 350, 5), box(100, -1, 110, 1))
                .gives("a b c d: a-b a-c");
        map(box(0, 0, 340, 5), box(0, 5, 20, 9), box(340, 0, 350, 5), box(100, 5, 110, 9))
                .gives("a b c d: a-b a-c a-d");
    }

    @Test
    void aMisspelledTypeIsNotPassedOver() throws InputException {
        Reading.of(TOPOLOGY.replace("Polygon\",\"id\":7", "polygon\",\"id\":7")).isRefused(0, "'polygon' is no type");
        Reading.of((feature("'id':'a'", box(0, 0, 1, 1)) + "\n" + feature("'id':'b'", box(1, 0, 2, 1)))
                        .replace("Feature", "feature"))
                .gives("a b: a-b");
    }

    @Test
    void aLongSideRunsAroundTheGlobeIfThatFitsTheMap() throws InputException {
        String notched = ring(-180, 0, 180, 0, 180, 10, 170, 10, 170, 20, -180, 20, -180, 0);
        map(notched, box(0, 20, 10, 30), box(170, 10, 180, 20)).gives("a b c: a-b a-c");
        map(box(-170, 0, 170, 5), box(0, 5, 5, 9), box(170, 0, 175, 5)).gives("a b c: a-b a-c");
        map(box(170, 0, -170, 5), box(170, 5, 175, 9)).gives("a b: a-b");
        map(box(170, 0, -170, 5), box(0, 20, 5, 30)).gives("a b:", "'a' was taken to cross");
    }

    @Test
    void aGapAtTheAntimeridianIsLikeAnyOther() throws InputException {
        Reading gap = map(box(170, 0, 179.9999, 5), box(-180, 0, -170, 5));
        gap.gives("a b:", "a hair apart");
        gap.with(reader -> reader.withSnap(0.001)).gives("a b: a-b");
    }

    @Test
    void aFlatPlanDoesNotWrapAround() throws InputException {
        map(box(0, 0, 100, 50), box(260, 0, 360, 50)).gives("a b:", "flat plan");
        map(box(0, -10, 100, 50), box(260, -10, 360, 50)).gives("a b: a-b");
        String edges = collection(feature("'id':'a'", box(170, 0, 180, 5)), feature("'id':'b'", box(-180, 0, -170, 5)));
        String system = "{\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::%d\"}},";
        Reading.of(system.formatted(27700) + edges.substring(1)).gives("a b:");
        Reading.of(system.formatted(4326) + edges.substring(1)).gives("a b: a-b");
    }

    @Property(tries = 30, seed = "1")
    void roundingAddsNoDiagonalToAGrid(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        double step = Math.pow(10, -random.nextInt(4)) * (1 + random.nextInt(9)) / 10;
        double origin = random.nextInt(600) / (random.nextBoolean() ? 10.0 : 0.001);
        double angle = random.nextBoolean() ? 0 : random.nextDouble();
        String[] cells = new String[16];
        for (int v = 0; v < cells.length; v++) {
            double x = origin + step * (v % 4);
            double y = origin + step * (v >> 2);
            double[] corners = {x, y, x + step, y, x + step, y + step, x, y + step};
            for (int i = 0; i < corners.length; i += 2) {
                double across = corners[i];
                corners[i] = across * Math.cos(angle) - corners[i + 1] * Math.sin(angle);
                corners[i + 1] = across * Math.sin(angle) + corners[i + 1] * Math.cos(angle);
            }
            cells[v] = ring(corners);
        }
        assertThat(map(cells).read().graph().edgeCount()).isEqualTo(24);
        assertThat(map(cells)
                        .with(reader -> reader.withTouch(GraphReader.Touch.POINT))
                        .read()
                        .graph()
                        .edgeCount())
                .isEqualTo(42);
    }

    @Test
    void featuresThatShareANameAreOneRegionIfTheUserChoseTheNames() throws IOException {
        Reading parts = Reading.of(collection(
                feature("'id':7,'properties':{'name':'N','zone':'x','pop':5.0,'tags':[1]}", box(0, 0, 1, 1)),
                feature("'id':8,'properties':{'name':'M','zone':null,'coast':true}", box(1, 0, 2, 1)),
                feature("'id':9,'properties':{'name':'S','zone':'y'}", box(2, 0, 3, 1)),
                feature("'id':7,'properties':{'name':'N','zone':'y','pop':5}", box(3, 0, 4, 1))));
        parts.gives("1 2 3 4: 1-2 2-3 3-4", "--name-property 'name' joins");
        parts.with(reader -> reader.withNames(GraphReader.Names.IDS)).gives("7 8 9: 7-8 7-9 8-9", "share the name '7'");
        GraphFile file =
                parts.with(reader -> reader.withNameProperty("name")).gives("N M S: N-M N-S M-S", "share the name 'N'");

        Roster roster = file.roster().orElseThrow();
        assertThat(roster.headings()).containsExactly("name", "zone", "pop", "coast");
        assertThat(IntStream.range(0, 12).mapToObj(i -> roster.cell(i / 4, i % 4)))
                .containsExactly("N", "x;y", "5", "", "M", "", "", "true", "S", "y", "", "");

        ColoringProblem problem = ColoringProblem.of(file.graph(), 3);
        Coloring coloring = ColoringSampler.of(problem).withSeed(1).sample();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ColoringWriter writer = ColoringOutput.of(problem, OutputFormat.GEOJSON)
                .withPlacement(file.placement().orElseThrow())
                .open(bytes)) {
            writer.write(coloring);
        }
        assertThat(Pattern.compile("\"color\":(\\d)")
                        .matcher(bytes.toString(StandardCharsets.UTF_8))
                        .results()
                        .map(found -> Integer.parseInt(found.group(1))))
                .containsExactly(coloring.color(0), coloring.color(1), coloring.color(2), coloring.color(0));
    }

    @Test
    void theLayerWhoseRegionsShareArcsIsChosen() throws InputException {
        String others =
                "'objects':{'land':{'type':'Polygon','arcs':[[1,2]]},'lakes':{'type':'GeometryCollection','geometries':[{'type':'Polygon','arcs':[[1]]},{'type':'Polygon','arcs':[[2]]}]},";
        Reading.of(TOPOLOGY.replace("\"objects\":{", others.replace('\'', '"')))
                .gives("7 8: 7-8", "'pair' was read", "1 of 3");
    }

    @Test
    void regionsGoByNamesElseIdsElsePositions() throws InputException {
        pair("'properties':{'state_name':'V','NAME':'x'}", "'properties':{'state_name':'V','NAME':'y'}")
                .gives("x y: x-y");
        Reading twins =
                pair("'id':5.0,'properties':{'name':'x','code':'01'}", "'id':6,'properties':{'name':'x','code':'02'}");
        twins.gives("5 6: 5-6", "--name-property may be 'code'");
        twins.with(reader -> reader.withNameProperty("CODE")).gives("01 02: 01-02");
        twins.with(reader -> reader.withNameProperty("name")).gives("x:", "2 features share the name 'x'");
        pair("'properties':{'name':'x','code':1}", "'properties':{'code':2}")
                .with(reader -> reader.withNameProperty("name"))
                .isRefused(3, "region 2 has no 'name'", "'code'");
        twins.with(reader -> reader.withNameProperty("nom")).isRefused(0, "no region has");
        pair("'id':-99,'properties':null", "'id':-99").gives("1 2: 1-2", "positions");
    }

    @Test
    void featuresMayComeInAnyWrapping() throws InputException {
        String first = feature("'id':'a'", box(0, 0, 1, 1));
        String second = feature("'id':'b'", box(1, 0, 2, 1));
        Reading.of(first + "\n" + second).gives(InputFormat.GEOJSON, "a b: a-b");
        Reading.of("\036" + first + "\n\036" + second + "\n").gives(InputFormat.GEOJSON, "a b: a-b");
        Reading.of("[" + first + "," + second + "]").gives(InputFormat.GEOJSON, "a b: a-b");
        String sorted =
                "{\"features\":[" + first + "," + " ".repeat(70_000) + second + "],\"type\":\"FeatureCollection\"}";
        Reading.of(sorted).gives(InputFormat.GEOJSON, "a b: a-b");
        Reading.of(collection(first, "{\"type\":\"Feature\",\"geometry\":null}", second))
                .gives("a b: a-b", "1 of 3");
    }

    @Test
    void aTopologyHasLayers() throws InputException {
        Reading.of(TOPOLOGY).gives(InputFormat.TOPOJSON, "7 8: 7-8", "'pair', 'all'", "1 of 3");
        Reading.of(TOPOLOGY).with(reader -> reader.withLayer("all")).gives("x:");
        Reading.of(TOPOLOGY).with(reader -> reader.withLayer("roads")).isRefused(0, "--layer may be 'pair', 'all'");
        Reading.of(TOPOLOGY.replace("[[0,1]]", "[[0,3]]")).isRefused(0, "arc '3'");
    }

    @Test
    void whatIsNoMapOfRegionsIsRefused() {
        Reading.of(collection("{\"geometry\":{\"type\":\"Point\",\"coordinates\":[1,2]}}"))
                .isRefused(0, "no polygons");
        map(box(0, 0, 1, 1), "[[0,0],[1],[2,2]]").isRefused(3, "pair of numbers");
        Reading.of(collection("{\"geometry\":{\"rings\":[]}}")).isRefused(2, "ogr2ogr");
        Reading.of("my map.kml", "").isRefused(0, "KML", "ogr2ogr -f GeoJSON map.geojson 'my map.kml'");
        Reading.of("SQLite format 3\0" + "\0\1".repeat(9) + "x".repeat(99)).isRefused(0, "GeoPackage", "ogr2ogr");
        Reading.of("in", Arrays.copyOf(new byte[] {0, 0, 0x27, 0x0a}, 100)).isRefused(0, "no polygons");
    }

    @TestFactory
    Stream<DynamicTest> realMapsHaveTheCountsOfTheirManifest() throws IOException {
        Path folder = Path.of(System.getProperty("tincture.shared", "absent"), "real");
        assumeTrue(Files.isDirectory(folder));
        return Files.readAllLines(folder.resolve("manifest.tsv")).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .filter(row -> row.get(1).endsWith("json"))
                .map(row -> DynamicTest.dynamicTest(row.get(0), () -> {
                    GraphReader reader = row.get(1).equals("topojson")
                            ? GraphReader.create().withLayer("states")
                            : GraphReader.create();
                    GraphFile file = reader.read(folder.resolve(row.get(0)));
                    Graph queen = reader.withTouch(GraphReader.Touch.POINT)
                            .read(folder.resolve(row.get(0)))
                            .graph();
                    assertThat(Stream.of(
                                            file.format().id(),
                                            file.graph().vertexCount(),
                                            file.graph().edgeCount(),
                                            queen.edgeCount())
                                    .map(String::valueOf))
                            .containsExactlyElementsOf(row.subList(1, 5));
                }));
    }
}
