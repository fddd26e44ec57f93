package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tincture.ChromaticPolynomial;
import org.tincture.ColoringCounter;
import org.tincture.Graph;
import org.tincture.io.GraphReader;
import org.tincture.io.InputException;

/** The known counts of graph files. Those of the built-in graphs need no reader, and are tested with the counter. */
class KnownCountsTest {
    private static final Path SHARED = Path.of(System.getProperty("tincture.shared", "shared"));

    @Test
    void theCounterAndThePolynomialBothGiveThem() throws IOException, InputException {
        assumeTrue(Files.isDirectory(SHARED.resolve("graphs")));
        List<String> rows = Files.readAllLines(SHARED.resolve("counts.tsv")).stream()
                .filter(row -> row.startsWith("graphs/"))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            String[] cells = row.split("\t", -1);
            Graph graph = GraphReader.create().read(SHARED.resolve(cells[0])).graph();
            int k = Integer.parseInt(cells[1]);
            BigInteger known = new BigInteger(cells[2]);
            assertThat(ColoringCounter.of(graph, k).count().exact()).as(row).contains(known);
            assertThat(ChromaticPolynomial.of(graph).evaluate(k)).as(row).isEqualTo(known);
        }
    }
}
