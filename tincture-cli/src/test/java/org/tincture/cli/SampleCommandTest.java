package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleCommandTest {
    @TempDir
    Path folder;

    @Test
    void csvListsEachSampleWithItsVerticesInInputOrder() {
        List<String> rows =
                Run.fed("Zürich 01\n01 a\n", "sample - -k 3 -n 2 --first 7").lines();
        assertThat(rows.get(0)).isEqualTo("sample,vertex,color");
        assertThat(rows.stream().skip(1).map(row -> row.replaceFirst(",[123]$", "")))
                .containsExactly("7,Zürich", "7,01", "7,a", "8,Zürich", "8,01", "8,a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "contraction", "paper", "elimination"})
    void everyMethodReachesAllProperColoringsAndNoOthers(String method) {
        // Each of the 72 is missed with chance below 1e-12.
        Run run = Run.of("sample path:2 -k 9 -n 2000 --seed 1 --format lines --stats --method", method);
        assertThat(run.lines().stream().distinct()).hasSize(72).noneMatch(line -> line.charAt(0) == line.charAt(2));
        assertThat(run.err()).contains("\"method\":\"" + method.replace("auto", "contraction") + "\"");
    }

    @Test
    void aSeedGivesTheSameBytesOnAnyThreadsAndInAnySplit() {
        String command = "sample grid:6x6 -k 5 --seed -9 --format jsonl ";
        String whole = Run.of(command + "-n 50 --threads 1").result();
        assertThat(Run.of(command + "-n 50 --threads 3").result()).isEqualTo(whole);
        assertThat(Run.of(command + "-n 20").result()
                        + Run.of(command + "-n 30 --first 21").result())
                .isEqualTo(whole);
    }

    @Test
    void aFreshSeedIsReportedAndRepeatsTheRun() {
        Run fresh = Run.of("sample grid:9x9 -k 9");
        String seed = fresh.err().replaceAll("(?s).*--seed (-?\\d+).*", "$1");
        Run repeated = Run.of("sample grid:9x9 -k 9 --seed", seed);
        assertThat(repeated.result()).isEqualTo(fresh.result());
        assertThat(repeated.err()).isEmpty();
        assertThat(Run.of("sample grid:9x9 -k 9").result()).isNotEqualTo(fresh.result());
    }

    @Test
    void statsAreOneJsonLineOnStandardError() {
        Run run = Run.of("sample path:5 -k 9 -n 3 --seed 4 --format none --stats --quiet");
        assertThat(run.result()).isEmpty();
        assertThat(run.err())
                .hasLineCount(1)
                .contains("\"seed\":\"4\"", "\"samples\":3", "\"steps\":", "\"repairs\":", "\"total_seconds\":");
    }

    @Test
    void aProofThatNoColoringExistsIsExitOne() {
        assertThat(Run.of("sample cycle:5 -k 2 --seed 1").failure(1)).contains("no coloring exists");
    }

    @Test
    void runningOutOfTimeIsExitThree() {
        assertThat(Run.of("sample grid:60x60 -k 3 --method contraction --seed 1 --timeout 0.2")
                        .failure(3))
                .contains("time");
    }

    @Test
    void samplesThatWereDoneInTimeAreWrittenWhole() {
        Run run = Run.of("sample grid:30x30 -k 5 -n 1e12 --seed 1 --format lines --effort 0.05");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out().lines()).isNotEmpty().allMatch(line -> line.length() == 2 * 900 - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.csv     | sample,vertex,color
            a         | sample,vertex,color
            a.JSONL   | {"sample":1
            a.graphml | <graphml
            a.dot     | graph
            a.svg     | <svg
            """)
    void theExtensionPicksTheFormat(String name, String mark) {
        Run run = Run.of("sample petersen -k 3 --seed 1 -o", folder.resolve(name));
        assertThat(run.result() + run.err()).isEmpty();
        assertThat(folder.resolve(name)).content().contains(mark);
    }

    @Test
    void formatOverridesTheExtensionAndAnUnknownOneIsNoted() {
        Run.of("sample path:1 -k 1 --format lines -o", folder.resolve("a.csv")).result();
        assertThat(folder.resolve("a.csv")).hasContent("1");
        assertThat(Run.of("sample path:1 -k 1 -o", folder.resolve("a.mine")).err())
                .contains("so this is csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid:4x20", "torus:4x20", "triangular:4x20", "honeycomb:4x20"})
    void aLatticeIsDrawnInItsOwnShape(String lattice) throws IOException {
        Path picture = folder.resolve("a.png");
        Run.of("sample -k 9", lattice, "-o", picture).result();
        var image = ImageIO.read(picture.toFile());
        assertThat(image.getWidth()).isGreaterThan(2 * image.getHeight());
    }

    @Test
    void aPictureIsKeptOffATerminal() {
        Run run = Run.on(
                InputStream.nullInputStream(), new ByteArrayOutputStream(), "1", "sample path:3 -k 3 --format png");
        assertThat(run.failure(2)).contains("-o");
    }

    @Test
    void formatNoneDoesNotEmptyAFile() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        assertThat(Run.of("sample path:3 -k 3 --format none -o", old).failure(2))
                .contains("none");
        assertThat(old).hasContent("old");
    }

    @Test
    void formulasAreDefusedUnlessThatIsTurnedOff() {
        assertThat(Run.fed("=A1 b\n", "sample - -k 2").result()).doesNotContain("1,=A1,");
        assertThat(Run.fed("=A1 b\n", "sample - -k 2 --raw-names").result()).contains("1,=A1,");
    }
}
