package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tincture.Graph;

/** Reads real files against the counts in their manifest, where that folder is present. */
class PublicGraphsTest {
    private static final Path FOLDER = Path.of(System.getProperty("tincture.shared", "absent"), "graphs");
    private static final String BORDERS = "GEODATASOURCE-COUNTRY-BORDERS.CSV";

    @TestFactory
    Stream<DynamicTest> everyFileHasTheCountsOfTheManifest() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER));
        return Files.readAllLines(FOLDER.resolve("manifest.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .map(row -> DynamicTest.dynamicTest(row.get(0), () -> check(row)));
    }

    private static void check(List<String> row) throws InputException {
        Path path = FOLDER.resolve(row.get(0));
        GraphReader reader = GraphReader.create();
        if (row.get(0).equals(BORDERS)) {
            assertThatThrownBy(() -> GraphReader.create().read(path)).hasMessageContaining("withColumns(1,3)");
            reader = reader.withColumns("country_code", "country_border_code");
        }
        GraphFile file = reader.read(path);
        Graph graph = file.graph();
        assertThat(Stream.of(
                                file.format().id(),
                                graph.vertexCount(),
                                graph.edgeCount(),
                                graph.maxDegree(),
                                file.selfLoops())
                        .map(String::valueOf))
                .containsExactlyElementsOf(row.subList(1, 6));
        if (row.get(9).startsWith("AMBIGUOUS") && !row.get(0).equals(BORDERS)) {
            assertThat(file.notes()).isNotEmpty();
        }
    }
}
