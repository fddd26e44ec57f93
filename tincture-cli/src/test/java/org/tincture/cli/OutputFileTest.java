package org.tincture.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class OutputFileTest {
    private static final String WRITE_ONE = "sample path:1 -k 1 --seed 1 --format lines -o";

    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeAnOldResult() throws IOException {
        old = Files.writeString(folder.resolve("old.csv"), "a,b\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample cycle:5 -k 2                           | 1
            sample missing.csv -k 2                       | 2
            export missing.csv                            | 2
            sample grid:30x30 -k 3 --effort 0.01          | 3
            """)
    void aFailedRunLeavesTheOldFileAndNothingElse(String command, int exit) {
        String message = Run.of(command + " -o", old).failure(exit);
        assertThat(message.endsWith("old.csv was left as it was\n")).isEqualTo(exit == 3);
        assertThat(old).hasContent("a,b");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void aBatchThatEndsEarlyIsKeptAsAPartAndCanBeFinished() throws IOException {
        String batch = "sample grid:20x20 -k 6 --seed 4 --format lines ";
        String message = Run.of(batch + "-n 300 --effort 0.002 -o", old).failure(3);
        Matcher advice = Pattern.compile("kept in (old\\.part-1-\\d+\\.csv)\\. .* --seed 4 (--first \\d+ -n \\d+)\n")
                .matcher(message);
        assertThat(advice.find()).as(message).isTrue();

        assertThat(old).hasContent("a,b");
        assertThat(Files.readString(folder.resolve(advice.group(1)))
                        + Run.of(batch + advice.group(2)).result())
                .isEqualTo(Run.of(batch + "-n 300").result());

        Run.of(batch + "-n 300 --effort 0.002 -o", old).failure(3);
        assertThat(folder.toFile().list()).as("an earlier part is not replaced").hasSize(3);
    }

    @Test
    void aResultThatFallsShortIsWrittenAndTheMessageSaysSo() {
        Run run = Run.of("chromatic gnp:300,0.5 --effort 0.2 -o", old);

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).endsWith("this result was still written to old.csv, in place of any earlier file\n");
        assertThat(old).content().hasLineCount(301);
    }

    @Test
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
        Run.of(WRITE_ONE, old).result();
        assertThat(old).hasContent("1");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void aNewFileGetsTheUsualPermissions() throws IOException {
        Run.of(WRITE_ONE, folder.resolve("new")).result();
        assertThat(Files.getPosixFilePermissions(folder.resolve("new"))).isEqualTo(Files.getPosixFilePermissions(old));
    }

    @ParameterizedTest
    @CsvSource({"old.csv", "not-yet.csv"})
    void aLinkStaysAndItsTargetIsWritten(String target) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(target));
        Run.of(WRITE_ONE, link).result();
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve(target)).hasContent("1");
    }

    @Test
    void standardOutputHasSeveralNames() {
        for (String name : new String[] {"-", "/dev/stdout", "/dev/fd/1"}) {
            assertThat(Run.of(WRITE_ONE, name).result()).isEqualTo("1\n");
        }
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), old);
        assertThat(Run.of("sample -k 2", old, "-o", link).failure(2)).contains("is an input too");
        assertThat(Run.of("export", old, "-o", old).failure(2)).contains("is an input too");
        assertThat(Run.of("sample petersen -k 3 --lists", old, "-o", old).failure(2))
                .contains("is an input too");
        assertThat(old).hasContent("a,b");
    }

    @Test
    void aPathThatCannotBeAFileIsExplained() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThat(Run.of(WRITE_ONE, folder).failure(2)).contains("it is a folder");
        assertThat(Run.of(WRITE_ONE, folder.resolve("none/a.csv")).failure(2))
                .contains("none/a.csv: its folder does not exist");
        assertThat(Run.of(WRITE_ONE, loop).failure(2)).contains("loop");
    }

    @Test
    void gzCompressesAndTheExtensionBeforeItPicksTheFormat() throws IOException {
        Path packed = folder.resolve("a.jsonl.gz");
        Run.of("sample petersen -k 3 -n 5 --seed 1 -o", packed).result();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(new String(in.readAllBytes(), UTF_8))
                    .isEqualTo(Run.of("sample petersen -k 3 -n 5 --seed 1 --format jsonl")
                            .result());
        }
    }
}
