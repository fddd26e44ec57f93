package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A roster that is too large is refused by the count of its rows, which names a line, before the heap is full. */
class HeapBudgetTest {
    @Test
    @Tag("slow")
    void aRosterPastTheHeapIsRefusedWithItsLine(@TempDir Path folder) throws Exception {
        Path roster = Files.write(
                folder.resolve("big.csv"),
                IntStream.range(0, 300_000)
                        .mapToObj(row -> row == 0 ? "name,sex" : "p" + row + ",F")
                        .toList());
        String classPath =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Process reader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-cp",
                        classPath,
                        Reader.class.getName(),
                        roster.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("big.csv:\\d+: the rows down to here do not fit the heap")
                .contains("-Xmx");
    }

    static final class Reader {
        private Reader() {}

        public static void main(String[] args) throws InputException {
            RosterReader.create().read(Path.of(args[0]));
        }
    }
}
