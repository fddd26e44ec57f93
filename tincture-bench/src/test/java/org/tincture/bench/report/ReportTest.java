package org.tincture.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheTextBetweenTheMarkersChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("page.md"), "Δ\n<!-- begin a -->\nold\n<!-- end a -->\nrest\n");
        new Page(file).replace("a", "$1 ×\n");
        assertThat(Files.readString(file)).isEqualTo("Δ\n<!-- begin a -->\n\n$1 ×\n\n<!-- end a -->\nrest\n");
    }

    @Test
    void aMissingMarkerLeavesThePageAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("page.md"), "<!-- begin a -->\nprose\n");
        assertThatIOException()
                .isThrownBy(() -> new Page(file).replace("a", "new"))
                .withMessageContaining("end a");
        assertThat(file).hasContent("<!-- begin a -->\nprose\n");
    }

    @Test
    void numbersHaveThreeDigits() {
        Table table = new Table("a", "b", "c", "d", "e");
        table.row(1234567, 1234.5, 2.0, 0.099999, Table.spread(12.34, 0.01));
        assertThat(table.toString()).endsWith("|---|\n| 1,234,567 | 1,230 | 2.00 | 0.100 | 12.3 ± 0.1 |\n");
    }
}
