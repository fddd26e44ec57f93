package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesAndMapsTest {
    @Test
    void aGridHasRowsAndABlankLineBetweenSamples() {
        List<String> grid =
                Run.of("sample sudoku:2x3 -k 12 -n 2 --seed 1 --format grid").lines();
        List<String> lines =
                Run.of("sample sudoku:2x3 -k 12 -n 2 --seed 1 --format lines").lines();
        assertThat(grid).hasSize(13).element(6).isEqualTo("");
        assertThat(String.join(" ", grid.subList(7, 13))).isEqualTo(lines.get(1));
        assertThat(Run.of("sample petersen -k 3 --format grid").failure(2)).contains("two-dimensional");
    }

    @Test
    void latinSquaresAndSudokusHaveTheirKnownNumbers() {
        assertThat(Run.of("count latin:3 -k 3 --json").result()).contains("\"count\":\"12\"");
        assertThat(Run.of("count sudoku:2 -k 4 --json").result()).contains("\"count\":\"288\"");
    }

    @Test
    void onlyLatticesWrap() {
        assertThat(Run.of("info kagome:6x6 --periodic --json").result())
                .contains("\"vertices\":108,\"edges\":216,\"max_degree\":4");
        assertThat(Run.of("info honeycomb:3x4 --periodic").failure(2)).contains("even");
        assertThat(Run.of("info petersen --periodic").failure(2)).contains("lattice");
        assertThat(Run.of("info --periodic", Run.example("island.geojson")).failure(2))
                .contains("lattice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kagome:2x3", "kagome:2x3 --periodic --edges", "latin:3", "sudoku:2"})
    void eachNewFamilyHasAPicture(String family) {
        assertThat(Run.of("sample " + family + " -k 20 --format svg").result())
                .contains("<text")
                .endsWith("</svg>\n");
    }

    @Test
    void aColoredMapReadsBack(@TempDir Path folder) {
        Path colored = folder.resolve("colored.geojson");
        Run.of("sample -k 4", Run.example("island.geojson"), "-o", colored).result();
        assertThat(Run.of("export", colored).result())
                .isEqualTo(Run.of("export", Run.example("island.geojson")).result());
    }

    @Test
    void anExtensionThatCannotBeHonoredGetsTheDefaultFormatAndANote(@TempDir Path folder) {
        for (String name : List.of("x.pdf", "x.ODS", "x.xml.gz", "x.geojson", "x.grid")) {
            assertThat(Run.of("sample petersen -k 3 -o", folder.resolve(name)).err())
                    .contains("so this is csv", "--format");
            Run.of("check petersen -k 3", folder.resolve(name)).result();
        }
        assertThat(Run.of("export petersen -o", folder.resolve("x.png")).err()).contains("so this is edgelist");
        assertThat(folder.resolve("x.png")).hasContent(Run.of("export petersen").result());
        Run.of("sample petersen -k 3 --format geojson -o", folder.resolve("y.geojson"))
                .failure(2);
        Run.of("sample petersen -k 3 --format csv -o", folder.resolve("x.pdf")).result();
    }

    @Test
    void aTerminalIsToldWhatWasRead() {
        Run run = Run.on(
                InputStream.nullInputStream(),
                new ByteArrayOutputStream(),
                "2",
                "count -k 4",
                Run.example("island.geojson"));
        assertThat(run.err()).contains("read as geojson: 12 vertices and 24 edges");
        assertThat(Run.of("count -k 4", Run.example("island.geojson")).err()).isEmpty();
    }

    @Test
    void theHelpStartsWithWhatMostPeopleNeed() {
        assertThat(Run.of("sample --help").result())
                .containsSubsequence(
                        "Most used",
                        "-k,",
                        "-n,",
                        "--seed",
                        "-o,",
                        "--roster",
                        "What to color",
                        "--lists",
                        "Reading a map");
        assertThat(Run.of("count --help").result())
                .containsSubsequence("Most used", "Splitting a count", "-o, --output");
    }
}
