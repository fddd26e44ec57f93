package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.Graph;

/** Small files that are easy to misread. Their index says what each must give. */
class CasesTest {
    @TestFactory
    Stream<DynamicTest> everyRowOfTheIndexHolds() throws IOException {
        return new String(bytes("index.tsv"), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .map(row -> DynamicTest.dynamicTest(row.get(0) + " " + row.get(1), () -> check(row)));
    }

    @ParameterizedTest
    @CsvSource({"hec-s-92.stu, 81, 1363, 62", "sta-f-83.stu, 139, 1381, 61"})
    void realEnrolmentsHaveTheirPublishedSizes(String name, int exams, int clashes, int degree) throws InputException {
        Path file = Path.of(System.getProperty("tincture.shared", "absent"), "real", name);
        assumeTrue(Files.exists(file));
        Graph graph = GraphReader.create().read(file).graph();
        assertThat(List.of(graph.vertexCount(), graph.edgeCount(), graph.maxDegree()))
                .containsExactly(exams, clashes, degree);
    }

    private static byte[] bytes(String name) throws IOException {
        try (InputStream in = CasesTest.class.getResourceAsStream("/cases/" + name)) {
            return in.readAllBytes();
        }
    }

    private static void check(List<String> row) throws IOException {
        Reading reading = Reading.of(row.get(0), bytes(row.get(0))).with(reader -> withFlags(reader, row.get(1)));
        GraphFile file;
        try {
            file = reading.read();
        } catch (InputException refusal) {
            assertThat(row.get(2)).as(refusal.getMessage()).isIn("refuse", "either");
            return;
        }
        assertThat(row.get(2)).isNotEqualTo("refuse");
        assertThat(EdgeSet.of(file.graph())).isEqualTo(EdgeSet.parse(row.get(3)));
        if (row.get(2).equals("note")) {
            assertThat(file.notes()).anyMatch(note -> note.contains("--snap") || note.contains("--ignore-case"));
        }
    }

    private static GraphReader withFlags(GraphReader plain, String flags) {
        GraphReader reader = plain;
        for (Iterator<String> words = List.of(flags.split(" ", -1)).iterator(); !flags.isEmpty() && words.hasNext(); ) {
            String flag = words.next();
            String value = flag.equals("--sides") ? "" : words.next();
            reader = switch (flag) {
                case "--sides" -> reader.withSides(true);
                case "--input-format" -> reader.withFormat(InputFormat.fromId(value));
                case "--groups" -> reader.withGroups(value.split(",", 2)[0], value.split(",", 2)[1]);
                case "--delimiter" -> reader.withDelimiter(value.charAt(0));
                case "--touch" -> reader.withTouch(GraphReader.Touch.valueOf(value.toUpperCase(Locale.ROOT)));
                case "--snap" -> reader.withSnap(Double.parseDouble(value));
                default -> throw new IllegalArgumentException(flag);
            };
        }
        return reader;
    }
}
