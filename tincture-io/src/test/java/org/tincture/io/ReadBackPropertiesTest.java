package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tincture.ColorLists;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.Roster;

class ReadBackPropertiesTest {
    private static final List<String> PIECES = List.of(
            "a", "B", "0", "1", "007", "-5", "é", "中", "😀", "\"", "'", ",", ";", "|", "#", "%", "<", ">", "&", "&amp;",
            "{", "}", "[", "]", "(", "--", "=", "@", "*", ":", "//", "x y", "x\ty", "x\ny", "\\x", "node", "source");

    /** Names that no table trims, and that DOT can hold. */
    @Provide
    Arbitrary<List<String>> awkwardNames() {
        return names(Arbitraries.of(PIECES), 1);
    }

    @Provide
    Arbitrary<List<String>> anyNames() {
        return names(
                Arbitraries.oneOf(
                        Arbitraries.of(PIECES), Arbitraries.of(" ", "\t", "\r", "\\", "\0", "\u00a0", "e\u0301")),
                0);
    }

    private static Arbitrary<List<String>> names(Arbitrary<String> pieces, int fewest) {
        return pieces.list()
                .ofMinSize(fewest)
                .ofMaxSize(3)
                .map(list -> String.join("", list))
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    private static Graph randomGraph(List<String> names, long seed) {
        return Graphs.gnp(names.size(), 0.3, seed).withNames(names);
    }

    @Property(seed = "1", tries = 150)
    void namedFormatsKeepNamesOrderAndEdges(@ForAll("awkwardNames") List<String> names, @ForAll long seed)
            throws InputException {
        Graph graph = randomGraph(names, seed);
        for (Map.Entry<String, String> file : new WrittenGraph(graph).named().entrySet()) {
            Graph read = Reading.of(seed % 2 == 0 ? file.getKey() : "in", file.getValue())
                    .read()
                    .graph();
            assertThat(Reading.describe(read)).as(file::toString).isEqualTo(Reading.describe(graph));
        }
    }

    @Property(seed = "2", tries = 100)
    void numberedFormatsKeepTheEdges(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        Graph graph = Graphs.gnp(1 + random.nextInt(random.nextBoolean() ? 9 : 80), random.nextDouble() / 2, seed);
        List<String> numbers =
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
        for (Map.Entry<String, String> file : new WrittenGraph(graph).numbered().entrySet()) {
            // Without its extension, a tiny file may be an edge list just as well.
            boolean nameless = graph.edgeCount() > 9 && !file.getKey().equals("g.adjlist");
            byte[] bytes = file.getValue().getBytes(StandardCharsets.ISO_8859_1);
            Graph read =
                    Reading.of(nameless ? "in" : file.getKey(), bytes).read().graph();
            assertThat(Reading.describe(read.withNames(numbers)))
                    .as(file::toString)
                    .isEqualTo(Reading.describe(graph));
        }
    }

    @Property(seed = "3", tries = 200)
    void exportsReadBackWithNoGuess(@ForAll("anyNames") List<String> names, @ForAll long seed) throws IOException {
        Graph graph = randomGraph(names, seed);
        for (ExportFormat format : List.of(ExportFormat.EDGE_LIST, ExportFormat.DIMACS, ExportFormat.JSON)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.write(graph, out);
            GraphFile file = Reading.of("in", out.toByteArray()).read();
            Graph read = file.graph();
            assertThat(file.notes()).isEmpty();
            assertThat(IntStream.range(0, read.vertexCount()).mapToObj(read::name))
                    .containsExactlyInAnyOrderElementsOf(names);
            assertThat(read.edgeCount()).isEqualTo(graph.edgeCount());
            graph.forEachEdge((u, v) -> assertThat(read.hasEdge(read.indexOf(names.get(u)), read.indexOf(names.get(v))))
                    .isTrue());
        }
    }

    @Property(seed = "4", tries = 200)
    void samplesReadBackAsColoringsAndAsPins(
            @ForAll("anyNames") List<String> names, @ForAll long seed, @ForAll boolean edges, @ForAll boolean defused)
            throws IOException {
        Graph graph = randomGraph(names, seed);
        ColoringProblem problem =
                edges ? ColoringProblem.ofEdges(graph, PIECES.size()) : ColoringProblem.of(graph, PIECES.size());
        Coloring coloring = ColoringSampler.of(problem).withSeed(seed).sample();
        int[] colors = IntStream.range(0, problem.size()).map(coloring::color).toArray();
        for (OutputFormat format : List.of(OutputFormat.CSV, OutputFormat.LINES, OutputFormat.JSONL)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (ColoringWriter writer = ColoringOutput.of(problem, format)
                    .withColorNames(PIECES)
                    .withFormulasDefused(defused)
                    .open(out)) {
                writer.write(coloring);
            }
            String text = out.toString(StandardCharsets.UTF_8);
            List<int[]> read = new ArrayList<>();
            ColoringReader.of(problem)
                    .withColorNames(PIECES)
                    .read(new ByteArrayInputStream(out.toByteArray()), text, entry -> read.add(entry.colors()));
            assertThat(read).as(text).containsExactly(colors);
            if (format == OutputFormat.CSV) {
                ColorLists pins = ListsReader.of(problem)
                        .withColorNames(PIECES)
                        .read(new ByteArrayInputStream(out.toByteArray()), text)
                        .lists();
                Coloring again =
                        ColoringSampler.of(problem.withLists(pins)).withSeed(0).sample();
                assertThat(IntStream.range(0, problem.size()).map(again::color).toArray())
                        .isEqualTo(colors);
            }
        }
    }

    @Property(seed = "5", tries = 60)
    void formatsForPeopleReadBack(
            @ForAll("awkwardNames") List<String> names, @ForAll long seed, @ForAll boolean edges, @ForAll boolean named)
            throws IOException {
        Graph graph = randomGraph(names, seed);
        ColoringProblem problem =
                edges ? ColoringProblem.ofEdges(graph, PIECES.size()) : ColoringProblem.of(graph, PIECES.size());
        Random random = new Random(seed);
        List<Coloring> samples = ColoringSampler.of(problem)
                .withSeed(seed)
                .samples(problem.size() == 0 ? 0 : 1 + random.nextInt(3))
                .toList();
        Roster.Builder roster = Roster.builder(List.of("sample", "who", "avoid"), 1);
        names.forEach(name -> roster.addRow("1", name, PIECES.get(random.nextInt(PIECES.size()))));
        boolean rostered = !edges && random.nextBoolean();
        for (OutputFormat format : samples.isEmpty()
                ? List.<OutputFormat>of()
                : List.of(
                        OutputFormat.TSV,
                        OutputFormat.JSON,
                        OutputFormat.CLASSES,
                        OutputFormat.ROSTER,
                        OutputFormat.XLSX)) {
            ColoringOutput output = ColoringOutput.of(problem, format);
            ColoringReader reader = ColoringReader.of(problem);
            output = rostered ? output.withRoster(roster.build()).withColorColumn("table") : output;
            reader = rostered ? reader.withNameColumn("who").withColorColumn("table") : reader;
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (ColoringWriter writer = (named ? output.withColorNames(PIECES) : output).open(out)) {
                for (Coloring sample : samples) {
                    writer.write(sample);
                }
            }
            String text = format == OutputFormat.XLSX ? names.toString() : out.toString(StandardCharsets.UTF_8);
            List<int[]> read = new ArrayList<>();
            (named ? reader.withColorNames(PIECES) : reader)
                    .read(new ByteArrayInputStream(out.toByteArray()), text, entry -> read.add(entry.colors()));
            assertThat(read)
                    .as(text)
                    .containsExactlyElementsOf(samples.stream()
                            .map(sample -> IntStream.range(0, problem.size())
                                    .map(sample::color)
                                    .toArray())
                            .toList());
        }
    }
}
