package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.io.MapReadingTest.box;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graphs;
import org.tincture.LimitException;

class MapOutputTest {
    static byte[] written(GraphFile map, OutputFormat format, List<String> names) throws IOException {
        int colors = names.isEmpty() ? map.graph().vertexCount() + 1 : names.size();
        ColoringProblem problem = ColoringProblem.of(map.graph(), colors);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ColoringOutput output = ColoringOutput.of(problem, format).withColorNames(names);
        try (ColoringWriter writer =
                output.withPlacement(map.placement().orElseThrow()).open(out)) {
            writer.write(ColoringSampler.of(problem).withSeed(1).sample());
        }
        return out.toByteArray();
    }

    private static String text(GraphFile map, OutputFormat format, String... names) throws IOException {
        return new String(written(map, format, List.of(names)), StandardCharsets.UTF_8);
    }

    @Test
    void featuresAreWrittenAsTheyWere() throws IOException {
        String given = """
                {"type":"FeatureCollection","crs":{"a":[1.50]},"features":[
                {"id":1,"properties":{"n":12345678901234567890,"s":"\\"é"%s},"geometry":{"type":"Polygon","coordinates":[[[0,0,9],[1e0,0.10],[1,1],[0,0]]]}},
                {"properties":{"t":true%s},"geometry":{"type":"Point","coordinates":[1,2]}}
                ]}
                """;
        assertThat(text(Reading.of(given.formatted("", "")).read(), OutputFormat.GEOJSON, "red"))
                .isEqualTo(given.formatted(",\"color\":\"red\"", ",\"color\":null"));
    }

    @Test
    void aTopologyIsWrittenAsGeoJson() throws IOException {
        String written = text(Reading.of(MapReadingTest.TOPOLOGY).read(), OutputFormat.GEOJSON);
        assertThat(written).contains("[[[10.5,20.0],[10.5,20.5],[10.0,20.5],[10.0,20.0],[10.5,20.0]]]");
        Reading.of(written).gives("7 8: 7-8", "1 of 3");
    }

    @Test
    void aHoleStaysOpenAndAnEnclaveShows() throws IOException {
        GraphFile map = MapReadingTest.map(box(7, 7, 9, 9), box(0, 0, 10, 10) + "," + box(1, 1, 3, 3))
                .read();
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(written(map, OutputFormat.PNG, List.of("red", "blue"))));
        assertThat(image.getRGB(16 + 120, 16 + 480)).isEqualTo(0xffffffff);
        assertThat(List.of(image.getRGB(16 + 450, 16 + 90), image.getRGB(16 + 30, 16 + 30)))
                .containsExactlyInAnyOrder(0xffff0000, 0xff0000ff);
    }

    @Test
    void aMapKeepsItsProportionsAcrossTheAntimeridian() throws IOException {
        // At 60 degrees north, two degrees from west to east are as long as one from south to north.
        String whole = box(179.5, 59.5, -179.5, 60.5);
        String svg =
                text(MapReadingTest.map(whole, box(-179.5, 59.5, -178.5, 60.5)).read(), OutputFormat.SVG);
        Matcher size = Pattern.compile("width=\"(\\d+)\" height=\"(\\d+)\"").matcher(svg);
        assertThat(size.find()).isTrue();
        assertThat(Double.parseDouble(size.group(1)) / Double.parseDouble(size.group(2)))
                .isBetween(0.9, 1.1);
        assertThat(svg).contains("<title>a: ", ">b</text>");
    }

    @Test
    void onlyAMapIsWrittenAsGeoJson() {
        assertThatThrownBy(() -> ColoringOutput.of(ColoringProblem.of(Graphs.petersen(), 3), OutputFormat.GEOJSON)
                        .check(1))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("a map");
    }

    /** Rings of random corners on a coarse grid cross, touch and collapse in every way. */
    @Property(tries = 60, seed = "2")
    void anyScribbleIsReadAndDrawn(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double unit = new double[] {1, 0.1, 45, 1e-9, 1e9}[random.nextInt(5)];
        String[] regions = new String[1 + random.nextInt(4)];
        Arrays.setAll(
                regions,
                v -> IntStream.range(0, random.nextInt(3))
                        .mapToObj(ring -> MapReadingTest.ring(random.ints(2L * random.nextInt(8), -2, 3)
                                .mapToDouble(i -> i * unit)
                                .toArray()))
                        .collect(Collectors.joining(",")));
        GraphFile map = MapReadingTest.map(regions).read();
        assertThat(text(map, OutputFormat.SVG).split("<title>", -1)).hasSize(regions.length + 1);
        Reading again = Reading.of(text(map, OutputFormat.GEOJSON));
        assertThat(Reading.describe(again.read().graph())).isEqualTo(Reading.describe(map.graph()));
    }

    @Test
    void aFarIslandGetsAnInsetAndANearOneStays() throws IOException {
        String mainland = box(0.5, 40.5, 10.5, 48.5);
        String far =
                text(MapReadingTest.map(mainland, box(55.2, -21.4, 55.4, -21.2)).read(), OutputFormat.SVG);
        assertThat(far).containsPattern(">b, scale ×\\d+</text>").contains(">a</text>", "<title>b: ");
        String near =
                text(MapReadingTest.map(mainland, box(11.5, 41.5, 12.5, 42.5)).read(), OutputFormat.SVG);
        assertThat(near).containsOnlyOnce("<rect");
        String equals =
                text(MapReadingTest.map(mainland, box(50.5, 40.5, 60.5, 48.5)).read(), OutputFormat.SVG);
        assertThat(equals).containsOnlyOnce("<rect");
    }
}
