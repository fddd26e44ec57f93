package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    Stream<DynamicTest> everyRowOfTheIndexHolds() throws IOException, URISyntaxException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String folder : List.of("/cases/", "/cases/posted/")) {
            Path index =
                    Path.of(CasesTest.class.getResource(folder + "index.tsv").toURI());
            Files.readAllLines(index).stream()
                    .skip(1)
                    .map(line -> List.of(line.split("\t", -1)))
                    .forEach(row -> tests.add(DynamicTest.dynamicTest(
                            row.get(0) + " " + row.get(1), () -> check(index.resolveSibling(row.get(0)), row))));
        }
        return tests.stream();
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

    /** A file must be read right, be refused, be either, be read with a note, or else "tell" the user a word. */
    private static void check(Path path, List<String> row) {
        String must = row.get(2);
        GraphFile file;
        try {
            file = withFlags(GraphReader.create(), row.get(1)).read(path);
        } catch (InputException refusal) {
            assertThat(must).as(refusal.getMessage()).matches("refuse|either|tell .*");
            assertThat(refusal.diagnostic().text(Reading.FLAGS)).doesNotContain("--columns 3,4");
            return;
        }
        assertThat(must).isNotEqualTo("refuse");
        if (must.startsWith("tell ")) {
            assertThat(Reading.worded(file.diagnostics()))
                    .anyMatch(note ->
                            note.substring(path.toString().length()).contains(must.substring("tell ".length())));
            return;
        }
        assertThat(EdgeSet.of(file.graph())).isEqualTo(EdgeSet.parse(row.get(3)));
        if (row.get(2).equals("note")) {
            assertThat(Reading.worded(file.diagnostics()))
                    .anyMatch(note -> note.contains("--snap") || note.contains("--ignore-case"));
        }
    }

    static GraphReader withFlags(GraphReader plain, String flags) {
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
                case "--name-property" -> reader.withNameProperty(value);
                case "--snap" -> reader.withSnap(Double.parseDouble(value));
                default -> throw new IllegalArgumentException(flag);
            };
        }
        return reader;
    }
}
