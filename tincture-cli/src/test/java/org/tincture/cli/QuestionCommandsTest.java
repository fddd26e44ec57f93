package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionCommandsTest {
    /** A triangle, a star and a clique of four, in graph6. */
    private static final String THREE = "Bw\nCF\nC~\n";

    @Test
    void chromaticWritesAWitnessThatCheckAccepts(@TempDir Path folder) {
        Path witness = folder.resolve("rounds.csv");
        assertThat(Run.of("chromatic petersen --edges --json -o", witness).result())
                .isEqualTo("{\"low\":4,\"high\":4,\"exact\":true,\"proof\":\"search\"}\n");
        assertThat(Run.of("check petersen --edges -k 4", witness).result()).contains("proper");
    }

    @Test
    void boundsArePrintedWithExitThreeAndAreNoKMin() {
        Run bounds = Run.of("chromatic gnp:150,0.5 --effort 0.1");
        assertThat(bounds.exit()).isEqualTo(3);
        assertThat(bounds.out()).doesNotContain("exact");
        Run each = Run.of("chromatic gnp:150,0.5 --each --timeout-each 0.001");
        assertThat(each.exit()).isEqualTo(3);
        assertThat(each.out()).matches("\\d+ to \\d+\n");
        assertThat(Run.of("count gnp:150,0.5 -k min --each --timeout-each 0.001")
                        .out())
                .startsWith("error: timed out before the fewest colors were proved");
    }

    @Test
    void kMinServesSampleCountAndList() {
        assertThat(Run.of("sample petersen -k min --seed 1").result())
                .isEqualTo(Run.of("sample petersen -k 3 --seed 1").result());
        assertThat(Run.of("count petersen -k min --up-to-renaming").result()).contains(" 20 (exact)");
        assertThat(Run.of("list petersen -k min --format lines").lines()).hasSize(120);
        assertThat(Run.of("sample petersen").failure(2)).contains("-k min");
    }

    @Test
    void listStopsEarlyAndSaysWhenThereIsNone() {
        String listed = Run.of("list grid:30x30 -k 5 -n 7").result();
        assertThat(Run.fed(listed, "check grid:30x30 - -k 5").result()).contains("All 7 colorings");
        assertThat(Run.of("list complete:4 -k 4 --up-to-renaming --format dot").result())
                .contains("graph");
        assertThat(Run.of("list petersen --edges -k 3").failure(1)).contains("no coloring exists");
    }

    @Test
    void eachGivesOneLineForEachGraphInOrder() {
        assertThat(Run.fed(THREE.repeat(3000), "chromatic - --each").result()).isEqualTo("3\n2\n4\n".repeat(3000));
        assertThat(Run.fed(THREE, "count - -k 3 --each").lines()).containsExactly("6", "24", "0");
        assertThat(Run.fed(THREE, "count - -k min --each --threads 5").lines()).containsExactly("6", "2", "24");
        assertThat(Run.fed(THREE, "polynomial - --each").lines()).hasSize(3).startsWith("k^3 - 3k^2 + 2k");
        assertThat(Run.fed(THREE, "info - --each").lines()).hasSize(3);
        assertThat(Run.fed(THREE, "info - --each --json").lines().get(2)).startsWith("{\"graph\":3,\"format\":");
    }

    @Test
    void aGraphThatFailsGetsItsLineAndTheRunGoesOn() {
        Run run = Run.fed("Bw\nCF\nC\nC~\n", "chromatic - --each --json --input-format graph6");
        List<String> lines = run.out().lines().toList();
        assertThat(lines.get(2)).startsWith("{\"graph\":3,\"error\":");
        assertThat(lines.get(3)).startsWith("{\"graph\":4,\"low\":4");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("1 of 4 graphs; the first is graph 3");
    }

    @Test
    void eachAnswersBeforeItsInputEnds() {
        CountDownLatch answered = new CountDownLatch(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                answered.countDown();
            }
        };
        InputStream waiting = new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                try {
                    assertThat(answered.await(30, TimeUnit.SECONDS)).isTrue();
                    return -1;
                } catch (InterruptedException interrupted) {
                    throw new IOException(interrupted);
                }
            }
        };
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(THREE.getBytes(UTF_8)), waiting);
        assertThat(Run.on(in, out, "", "info - --each").lines()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count petersen -k 3 --up-to-renaming --lists a   | does not go with --lists
            list petersen -k 3 --up-to-renaming --lists a    | does not go with --lists
            count petersen -k 3 --each --lists -             | put them in a file
            count petersen -k 3 --each --part 1/2 -o a       | does not go with --part
            count petersen -k min --color-names a,b,c        | -k is min
            chromatic petersen --each -o a.csv               | leave out --each
            chromatic petersen --format lines                | name a file
            list petersen -k 3 --format svg                  | add -n 1
            info petersen --timeout-each 1                   | needs --each
            """)
    void optionsThatContradictEachOtherAreRefused(String command, String explanation) {
        assertThat(Run.of(command).failure(2)).contains(explanation);
    }

    @Test
    void provesTheChromaticNumbersOfTheYardstick() throws IOException {
        Path folder = Path.of(System.getProperty("tincture.shared", "absent"), "dimacs");
        Assumptions.assumeTrue(Files.isDirectory(folder));
        List<String> skipped = List.of("file", "myciel7.col", "4-Insertions_3.col", "queen8_8.col");
        for (String row : Files.readAllLines(folder.resolve("table.tsv"))) {
            String[] cells = row.split("\t", -1);
            if (!skipped.contains(cells[0])) {
                assertThat(Run.of("chromatic --each", folder.resolve(cells[0])).lines())
                        .as(cells[0])
                        .containsExactly(cells[1]);
            }
        }
    }
}
