package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.io.ColoringReader;
import org.tincture.io.GraphReader;

/** What users stored opens whole. The release that brought each format wrote its files; never rewrite them. */
class StoredFormatsTest {
    private static final Path STORED =
            Path.of(System.getProperty("tincture.root"), "tincture-cli/src/test/resources/stored/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"names.edges", "names.col"})
    void anExportedGraphKeepsItsNamesOrderAndEdges(String file) throws IOException {
        Graph graph = graph(file);
        List<String> edges = new ArrayList<>();
        graph.forEachEdge((u, v) -> edges.add(u + "~" + v));

        assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::name))
                .containsExactly("Smith, J.", "=total", "Zoë 北", "say \"hi\"", "007", "#hash", "7", "source", "alone");
        assertThat(edges).containsExactly("0~1", "1~2", "2~3", "3~4", "4~5", "5~0", "4~6", "6~7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"names.edges", "petersen.edges", "sparse.edges"})
    void anExportedGraphIsExportedAgainAsItWas(String file) throws IOException {
        assertThat(Run.of("export", STORED.resolve(file)).result()).isEqualTo(Files.readString(STORED.resolve(file)));
    }

    @ParameterizedTest
    @CsvSource({"paths.json, 1670526400", "embedded.json, 120"})
    void aJobAsksWhatItAsked(String file, String count) {
        Run run = Run.of("run", STORED.resolveSibling("job-1").resolve(file));

        assertThat(run.result()).contains("\"count\":\"" + count + "\"");
        assertThat(run.err()).doesNotContain("it has changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "lines", "jsonl"})
    void samplesKeepEveryColor(String format) throws IOException {
        Graph graph = graph("names.edges");
        ColoringReader ofEdges = ColoringReader.of(ColoringProblem.ofEdges(graph, 4))
                .withColorNames(List.of("red", "dark blue", "=gold", "4"));

        assertThat(colorings(ColoringReader.of(ColoringProblem.of(graph, 3)), "vertices." + format))
                .containsExactly("121312233", "323131123", "212321311");
        assertThat(colorings(ofEdges, "edges." + format)).containsExactly("34124113", "23143112");
        assertThat(colorings(ColoringReader.of(ColoringProblem.of(Graphs.grid(3, 3), 3)), "grid." + format))
                .containsExactly("131212323", "123232313", "231123212");
        Run.of("check grid:3x3 -k 3", STORED.resolve("grid." + format)).result();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classes", "roster", "tsv", "json", "xlsx"})
    void tablesForPeopleKeepEveryColor(String format) throws IOException {
        ColoringReader reader = ColoringReader.of(ColoringProblem.of(graph("names.edges"), 3))
                .withColorNames(List.of("red", "dark blue", "=gold"));

        assertThat(colorings(reader, "../tables-1/names." + format)).containsExactly("121323123", "132323121");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "json"})
    void aGraphExportedAsATableKeepsItsNamesAndEdges(String format) {
        assertThat(Run.of("export", STORED.resolveSibling("tables-1/graph." + format))
                        .result())
                .isEqualTo(Run.of("export", STORED.resolve("names.edges")).result());
    }

    @Test
    void gridsKeepEveryColor() throws IOException {
        ColoringReader sudoku =
                ColoringReader.of(ColoringProblem.of(Graphs.sudoku(2), 4)).withGrid(4, 4);
        ColoringReader named = ColoringReader.of(ColoringProblem.of(Graphs.grid(2, 3), 3))
                .withGrid(2, 3)
                .withColorNames(List.of("red", "dark blue", "=gold"));

        assertThat(colorings(sudoku, "../grid-1/sudoku.grid")).containsExactly("2341143232144123", "2143432114323214");
        assertThat(colorings(named, "../grid-1/named.grid")).containsExactly("313231");
    }

    @Test
    void aColoredMapIsStillTheSameMap() {
        Path island = Path.of(System.getProperty("tincture.root"), "examples/island.geojson");

        assertThat(Run.of("export", STORED.resolveSibling("geojson-1/island.geojson"))
                        .result())
                .isEqualTo(Run.of("export", island).result());
    }

    @Test
    void aSampleStillServesAsPins() throws IOException {
        Path pins = STORED.resolve("one.csv");

        assertThat(Run.of("sample -k 3", STORED.resolve("names.edges"), "--lists", pins)
                        .result())
                .isEqualTo(Files.readString(pins));
    }

    @Test
    void thePartsOfACountStillMerge() {
        Path parts = STORED.resolveSibling("part-1");

        assertThat(Run.of("count --json --merge", parts.resolve("1.count"), parts.resolve("2.count"))
                        .result())
                .contains("\"ln\":45.37854078705933,\"ln_low\":45.37515971128517,\"ln_high\":45.38192186283349");
        assertThat(Run.of("count --merge", parts.resolve("rules.count")).result())
                .contains(" 1092 (exact)");
    }

    private static Graph graph(String file) throws IOException {
        return GraphReader.create().read(STORED.resolve(file)).graph();
    }

    private static List<String> colorings(ColoringReader reader, String file) throws IOException {
        List<String> found = new ArrayList<>();
        reader.read(
                STORED.resolve(file),
                entry -> found.add(Arrays.toString(entry.colors()).replaceAll("\\D", "")));
        return found;
    }
}
