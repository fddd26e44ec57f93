package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.io.Outputs.anyColoring;
import static org.tincture.io.Outputs.bytes;
import static org.tincture.io.Outputs.exported;
import static org.tincture.io.Outputs.pathOf;
import static org.tincture.io.Outputs.pathProblem;
import static org.tincture.io.Outputs.pinned;
import static org.tincture.io.Outputs.rosterOf;
import static org.tincture.io.Outputs.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.tincture.Bounds;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.ColoringSampler;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.LimitException;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.SamplingMethod;
import org.w3c.dom.Element;

/** The formats that are made for people and their spreadsheets. */
class TableOutputTest {
    private static final ColoringProblem THREE = pathProblem(3, "Ann", "Bo, Jr.", "=1+1");
    private static final Coloring FIRST = pinned(THREE, 1, 1, 2, 1);
    private static final Coloring SECOND = pinned(THREE, 2, 3, 2, 1);
    private static final Roster ROSTER = Roster.builder(List.of("score", "name", "note"), 1)
            .addRow("-3", "=1+1", "")
            .addRow("+2.50", "Ann", "@home")
            .addRow("007", "Bo, Jr.", "'tis")
            .build();

    private static ColoringOutput output(OutputFormat format) {
        return ColoringOutput.of(THREE, format);
    }

    /** The distinct texts in a workbook, in the order in which its cells first have them. */
    static List<String> textsOf(byte[] workbook) throws Exception {
        return Outputs.elements(partOf(workbook, "xl/sharedStrings.xml"), "t").stream()
                .map(Element::getTextContent)
                .toList();
    }

    private static Element partOf(byte[] workbook, String name) throws Exception {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            return Outputs.xml(zip.getInputStream(zip.getEntry(name)).readAllBytes());
        }
    }

    @Test
    void tsvHasTheColumnsOfCsv() throws IOException {
        assertThat(text(output(OutputFormat.TSV), FIRST))
                .isEqualTo("sample\tvertex\tcolor\n1\tAnn\t1\n1\tBo, Jr.\t2\n1\t'=1+1\t1\n");
    }

    @Test
    void jsonIsAnArrayOfTheLinesOfJsonl() throws IOException {
        String lines = text(output(OutputFormat.JSONL), FIRST, SECOND);
        assertThat(text(output(OutputFormat.JSON), FIRST, SECOND))
                .isEqualTo("[\n" + lines.strip().replace("\n", ",\n") + "\n]\n");
        assertThat(text(output(OutputFormat.JSON))).isEmpty();
    }

    @Test
    void classesHaveALineForEachColor() throws IOException {
        assertThat(text(output(OutputFormat.CLASSES).withColorNames(List.of("A", "9:00", "C")), FIRST, SECOND))
                .isEqualTo("""
                A: Ann, '=1+1
                "9:00": "Bo, Jr."
                C:

                A: '=1+1
                "9:00": "Bo, Jr."
                C: Ann
                """);
        assertThat(text(output(OutputFormat.CLASSES).withRoster(ROSTER).withFormulasDefused(false), FIRST))
                .startsWith("1: =1+1, Ann\n");
    }

    @Test
    void aRosterStaysAsItWasWithOneMoreColumn() throws IOException {
        assertThat(text(output(OutputFormat.ROSTER).withRoster(ROSTER), SECOND)).isEqualTo("""
                score,name,note,color
                -3,'=1+1,,1
                +2.50,Ann,'@home,3
                007,"Bo, Jr.",'tis,2
                """);
        assertThat(text(output(OutputFormat.ROSTER).withColorColumn("round"), FIRST, SECOND))
                .startsWith("vertex,round_1,round_2\nAnn,1,3\n");
    }

    @Test
    void roundsOfWritingAndReadingAddOneApostropheAtMost() throws IOException {
        assertThat(afterThreeRounds(OutputFormat.ROSTER))
                .isEqualTo(afterThreeRounds(OutputFormat.XLSX))
                .isEqualTo("""
                score,name,note,round1,round2,round3,color
                -3,'=1+1,,1,1,1,1
                +2.50,Ann,'@home,1,1,1,1
                007,"Bo, Jr.",'tis,1,1,1,1
                """);
    }

    private static String afterThreeRounds(OutputFormat format) throws IOException {
        Roster roster = ROSTER;
        for (int round = 1; round <= 3; round++) {
            InputStream file = new ByteArrayInputStream(inOneGroup(roster, format, "round" + round));
            roster = RosterReader.create()
                    .withNameColumn("name")
                    .read(file, "in")
                    .roster();
        }
        return new String(inOneGroup(roster, OutputFormat.ROSTER, "color"), StandardCharsets.UTF_8);
    }

    private static byte[] inOneGroup(Roster roster, OutputFormat format, String heading) throws IOException {
        List<String> names =
                IntStream.range(0, roster.size()).mapToObj(roster::name).toList();
        ColoringProblem problem =
                ColoringProblem.of(Graphs.gnp(names.size(), 0, 0).withNames(names), 1);
        return bytes(
                ColoringOutput.of(problem, format).withRoster(roster).withColorColumn(heading), anyColoring(problem));
    }

    @Test
    void edgesAreNamedByTheirEnds() throws IOException {
        ColoringProblem games = ColoringProblem.ofEdges(pathOf(List.of("a", "b", "c -- d")), 2);
        Coloring rounds = pinned(games, 1, 2, 1);
        assertThat(text(ColoringOutput.of(games, OutputFormat.CLASSES), rounds))
                .isEqualTo("1: b -- \"c -- d\"\n2: a -- b\n");
        ColoringOutput roster = ColoringOutput.of(games, OutputFormat.ROSTER);
        assertThat(text(roster, rounds)).isEqualTo("source,target,color\na,b,2\nb,c -- d,1\n");
        assertThatThrownBy(() ->
                        roster.withRoster(rosterOf(List.of("a", "b", "c -- d"))).check(1))
                .hasMessageContaining("on edges");
    }

    @Test
    void refusesAHeadingThatTheRosterHasAndARosterOfOthers() {
        Roster again = ROSTER.withColumn("color_2", List.of(List.of(), List.of(), List.of()));
        for (OutputFormat format : List.of(OutputFormat.ROSTER, OutputFormat.XLSX)) {
            ColoringOutput output = output(format).withRoster(again);
            output.check(1);
            assertThatThrownBy(() -> output.withColorColumn("Note").check(1))
                    .hasMessageContainingAll("\"note\"", "withColorColumn");
            assertThatThrownBy(() -> output.check(2)).hasMessageContainingAll("\"color_2\"", "withColorColumn");
            assertThatThrownBy(() -> bytes(output, FIRST, SECOND)).isInstanceOf(LimitException.class);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> output.withRoster(rosterOf(List.of("Ann", "Cy", "=1+1"))))
                    .withMessageContaining("Cy");
            assertThatIllegalArgumentException().isThrownBy(() -> output.withRoster(rosterOf(List.of("Ann"))));
        }
    }

    @Test
    void refusesWhatASheetCannotHold() {
        output(OutputFormat.XLSX).check(16_383);
        assertThatThrownBy(() -> output(OutputFormat.XLSX).check(16_384))
                .hasMessageContainingAll("16,385 columns", "csv");
        assertThatThrownBy(() -> ColoringOutput.of(ColoringProblem.of(Graphs.path(1 << 20), 2), OutputFormat.XLSX)
                        .check(1))
                .hasMessageContaining("1,048,577 rows");
        assertThatThrownBy(() ->
                        bytes(output(OutputFormat.XLSX).withColorNames(List.of("x".repeat(40_000), "b", "c")), FIRST))
                .hasMessageContaining("40,000 characters");
        assertThatThrownBy(() -> ColoringOutput.of(pathProblem(1_000_000_000, "a"), OutputFormat.CLASSES)
                        .check(1))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void aWorkbookSaysThatASampleIsApproximate() throws Exception {
        ColoringProblem problem = ColoringProblem.of(Graphs.petersen(), 5);
        Coloring approximate = ColoringSampler.of(problem)
                .withApproximation(true)
                .withMethod(SamplingMethod.CHAIN)
                .withSeed(1)
                .sample();
        ColoringOutput output = ColoringOutput.of(problem, OutputFormat.XLSX).withRecord(Map.of("seed", "1e3"));
        assertThat(textsOf(bytes(output, approximate)))
                .containsSequence("seed", "1e3", "approximate", "yes, from the Markov chain");
    }

    @Provide
    Arbitrary<List<String>> hostileNames() {
        return Arbitraries.of(
                        "a", "007", "-5", "😀", "\"", "'", ",", ";", ":", "#", "<&", "=", "@", "-", " ", "\t", "\n",
                        "\r", "\7", "_x0041_")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(pieces -> String.join("", pieces))
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    /** Splits as any reader of CSV would, checks that no field is a formula, and takes the apostrophe off. */
    private static List<String> fields(String text, String separators) {
        Matcher field = Pattern.compile(
                        "\\G(?:\"((?:[^\"]|\"\")*)\"|([^\"\n\r" + separators + "]*))(?:[" + separators + "] ?|\n)")
                .matcher(text);
        List<String> fields = new ArrayList<>();
        while (field.find()) {
            String value = field.group(1) != null ? field.group(1).replace("\"\"", "\"") : field.group(2);
            String formula = "(?s)(?!-\\d+$)[-+=@\t\r].*";
            assertThat(value).doesNotMatch(formula);
            fields.add(value.matches("'+" + formula.replace("$", "\\z")) ? value.substring(1) : value);
        }
        return fields;
    }

    @Property(tries = 150, seed = "1")
    void anyNameStaysOneFieldOfText(@ForAll("hostileNames") List<String> names) throws IOException {
        ColoringProblem problem =
                ColoringProblem.of(Graphs.gnp(names.size(), 0, 0).withNames(names), 1);
        Coloring all = anyColoring(problem);
        List<String> classes = fields(text(ColoringOutput.of(problem, OutputFormat.CLASSES), all), ",:");
        assertThat(classes.subList(1, classes.size())).isEqualTo(names);
        List<String> roster = fields(text(ColoringOutput.of(problem, OutputFormat.ROSTER), all), ",");
        assertThat(IntStream.rangeClosed(1, names.size()).mapToObj(row -> roster.get(2 * row)))
                .isEqualTo(names);
        List<String> tsv = fields(text(ColoringOutput.of(problem, OutputFormat.TSV), all), "\t");
        assertThat(IntStream.rangeClosed(1, names.size()).mapToObj(row -> tsv.get(3 * row + 1)))
                .isEqualTo(names);
    }

    @Property(tries = 30, seed = "2")
    void anyNameIsATextCell(@ForAll("hostileNames") List<String> names) throws Exception {
        ColoringProblem problem = ColoringProblem.of(pathOf(names), 2);
        assertThat(textsOf(bytes(ColoringOutput.of(problem, OutputFormat.XLSX), anyColoring(problem))))
                .map(text -> Pattern.compile("_x(\\p{XDigit}{4})_")
                        .matcher(text)
                        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16))))
                .containsSequence(names);
    }

    @Property(tries = 60, seed = "3")
    void anExportedTableReadsBackWithItsIsolatedVertices(@ForAll long seed) throws IOException {
        List<String> names =
                List.of("a", "New York", "x,y", "say \"hi\"", "#1", "-5", "東京", "a;b", "two\nlines", "target");
        Graph graph =
                Graphs.gnp(names.size(), Math.floorMod(seed, 5) / 10.0, seed).withNames(names);
        for (ExportFormat format : List.of(ExportFormat.CSV, ExportFormat.TSV)) {
            String text = exported(graph, format);
            Graph read = Reading.of("g." + format.id(), text).read().graph();
            assertThat(IntStream.range(0, read.vertexCount()).mapToObj(read::name))
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(names);
            assertThat(read.edgeCount()).isEqualTo(graph.edgeCount());
            graph.forEachEdge((u, v) -> assertThat(read.hasEdge(read.indexOf(names.get(u)), read.indexOf(names.get(v))))
                    .isTrue());
        }
    }

    @Test
    void anExportedTableRunsNoFormulaAndLosesNoName() throws IOException {
        Graph graph = Graphs.gnp(2, 0, 0).withNames(List.of("=1+1", "b"));
        assertThat(exported(graph, ExportFormat.CSV)).isEqualTo("source,target\n'=1+1,\nb,\n");
        assertThatThrownBy(() -> exported(pathOf(List.of("a", "a ")), ExportFormat.CSV))
                .hasMessageContainingAll("\"a \"", "edgelist");
    }

    @Test
    void aSummaryHasARowForEachColor() throws Exception {
        Roster roster = Roster.builder("name", "=sex", "age")
                .addRow("Ann", "F", "9.5")
                .addRow("Bo", "M", "8")
                .addRow("Cy", "M", "7")
                .build();
        ColoringProblem problem = ColoringProblem.of(roster.toGraph(), 2)
                .withRoster(roster)
                .withRules(Rule.spread("=sex"))
                .withRules(Rule.total("age", Bounds.parse("..20")));
        Coloring drawn = Outputs.pinned(problem, 4, 1, 1, 2);
        String summary =
                text(ColoringOutput.of(problem, OutputFormat.SUMMARY).withColorNames(List.of("A", "B")), drawn);
        assertThat(summary).isEqualTo("sample,color,size,'=sex=F,'=sex=M,total age\n4,A,2,1,1,17.5\n4,B,1,0,1,7\n");
        assertThatThrownBy(() -> ColoringReader.of(problem)
                        .read(ByteSource.of("in", summary.getBytes(StandardCharsets.UTF_8)), entry -> {}))
                .hasMessageContaining("is a summary");

        ByteSource book = ByteSource.of("in", bytes(ColoringOutput.of(problem, OutputFormat.XLSX), drawn));
        Roster sheet = RosterReader.create().withSheet("Summary").read(book).roster();
        assertThat(sheet.headings()).containsExactly("color", "size", "=sex=F", "=sex=M", "total age");
        assertThat(sheet.cell(0, 4)).isEqualTo("17.5");
    }

    @Test
    void aWorkbookStatesItsSizeAndKeepsALongRecordWhole() throws Exception {
        String job = "x".repeat(32_766) + "😀" + "y".repeat(40_000);
        byte[] book = bytes(output(OutputFormat.XLSX).withRecord(Map.of("job", job)), FIRST);
        List<String> texts = textsOf(book);
        assertThat(texts.subList(texts.indexOf("job") + 1, texts.indexOf("approximate")))
                .hasSize(3)
                .allMatch(cell -> cell.length() <= 32_767)
                .satisfies(cells -> assertThat(String.join("", cells)).isEqualTo(job));
        assertThat(Outputs.elements(partOf(book, "xl/worksheets/sheet3.xml"), "dimension")
                        .get(0)
                        .getAttribute("ref"))
                .isEqualTo("A1:D3");
        assertThat(Outputs.elements(partOf(book, "xl/styles.xml"), "cellStyle")
                        .get(0)
                        .getAttribute("name"))
                .isEqualTo("Normal");
    }
}
