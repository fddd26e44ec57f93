package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rosters with friends, shared values, means and unequal tables, whose counts are known: what is counted is also sampled. */
@Tag("slow")
class KnownRuleCountsTest {
    private static final Path FOLDER = Path.of(System.getProperty("tincture.shared", "shared"), "wishes");

    @Test
    void theDefaultMethodCountsAndSamplesThemExactly() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER));
        List<String[]> rows = Files.readAllLines(FOLDER.resolve("table.tsv")).stream()
                .map(row -> row.split("\t", -1))
                .filter(cells -> !cells[1].isEmpty() && cells[2].isEmpty())
                .toList();
        assertThat(rows).isNotEmpty();
        for (String[] cells : rows) {
            String[] words = cells[5].split(" ", 3);
            Path roster = FOLDER.resolve(words[1]);
            assertThat(Run.of("count --json " + words[2] + " --roster", roster).result())
                    .as(cells[0])
                    .contains(cells[1]);
            String sample =
                    Run.of("sample --seed 1 " + words[2] + " --roster", roster).result();
            assertThat(Run.fed(sample, "check - " + words[2] + " --roster", roster)
                            .exit())
                    .as(cells[0])
                    .isZero();
        }
    }
}
