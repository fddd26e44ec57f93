package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.Bounds;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.Rule;

/** Rosters as people keep them, and as they come back. */
class KeptRostersTest {
    static Path file(String name) throws URISyntaxException {
        return Path.of(KeptRostersTest.class.getResource("/rosters/" + name).toURI());
    }

    private static ByteSource text(String rows) {
        return ByteSource.of("in.csv", rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static String names(Roster roster) {
        return IntStream.range(0, roster.size()).mapToObj(roster::name).collect(Collectors.joining("/"));
    }

    private static String codes(List<Diagnostic> notes) {
        return notes.stream()
                .map(note -> note.code() + ":" + note.place().line())
                .collect(Collectors.joining(" "));
    }

    private static ColoringProblem problem(Roster roster) {
        return ColoringProblem.of(roster.toGraph(), 2).withRoster(roster);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        table-totals-german.xlsx|4|totals-skipped:6
        error-in-unused-column.xlsx|4|error-cell-kept:3
        merged-over-kept-value.xlsx|4|covered-value:3
        format-unit.xlsx|4|''
        section-rows.xlsx|6|header-guessed:1 subheading-skipped:2 subheading-skipped:6 subheading-skipped:10
        gradebook.csv|4|full-marks-skipped:2
        r-missing.csv|6|''
        """)
    void onlyPeopleAreRows(String name, int size, String notes) throws Exception {
        RosterFile read = RosterReader.create().read(file(name));
        assertThat(read.roster().size()).isEqualTo(size);
        assertThat(codes(read.diagnostics())).isEqualTo(notes);
    }

    @Test
    void aCellIsWhatItsFileMeans() throws Exception {
        RosterReader reader = RosterReader.create();
        assertThat(reader.read(file("merged-over-kept-value.xlsx")).roster().values(1, 1))
                .containsExactly("Lee");
        assertThat(reader.read(file("r-missing.csv")).roster().values(2, 1)).isEmpty();
        Roster countries =
                reader.read(text("\"name\",\"land\"/\"Ann\",\"NA\"/\"Bo\",NA")).roster();
        assertThat(List.of(countries.values(0, 1), countries.values(1, 1))).containsExactly(List.of("NA"), List.of());
        assertThat(reader.read(text("name,land/Ann,NA")).roster().values(0, 1)).containsExactly("NA");

        Roster timed = reader.read(file("format-unit.xlsx")).roster();
        assertThat(timed.cell(0, 1)).isEqualTo("05 min");
        ColoringProblem halves = problem(timed).withRules(Rule.total("minutes", Bounds.parse("..25")));
        assertThat(halves.findFault(new int[] {1, 2, 2, 1})).isEmpty();
        assertThat(halves.findFault(new int[] {1, 1, 2, 2})).isPresent();
    }

    @Test
    void anErrorIsRefusedWhereItIsUsed() throws Exception {
        Path book = file("error-in-unused-column.xlsx");
        ColoringProblem problem = problem(RosterReader.create().read(book).roster());
        assertThat(problem.withRules(Rule.spread("gender")).findFault(new int[] {1, 1, 2, 2}))
                .isEmpty();
        assertThatThrownBy(() -> problem.withRules(Rule.spread("phone"))).hasMessageContaining("C3");
        for (String columns : List.of("phone", "name,phone")) {
            assertThatThrownBy(
                            () -> RosterReader.create().withNameColumn(columns).read(book))
                    .hasMessageContaining(":3: the cell C3");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        name,party/Ann,a/Bo,/Cy,b|Ann/Bo/Cy|''
        name,sex,party/Ann,F,a/Bo,M,/Cy,,b|Ann/Bo/Cy|''
        name,friend 1,friend 2/Ann,,/Bo,Ann,/Cy,,/Di,Bo,Cy|Ann/Bo/Cy/Di|''
        name,form/Ann,7B/Bo,8/Cy,7B/Di,7A|Ann/Bo/Cy/Di|''
        name,sex,age/Red,,/Ann,F,9/Blue,,/Bo,M,8|Red/Ann/Blue/Bo|doubtful-row:2 doubtful-row:4
        name,sex/Red,/Ann,F//Blue,/Bo,M|Ann/Bo|subheading-skipped:2 subheading-skipped:5
        name,sex/Ann,F/Bo,M//Cy,/Di,F|Ann/Bo/Cy/Di|doubtful-row:5
        name,sex/Ann,F/Bo,M/Cy,M/Girls,1/Boys,2|Ann/Bo/Cy/Girls/Boys|doubtful-row:5 doubtful-row:6
        name,sex/Ann,F/Bo,M//teacher,room/Hill,R1|Ann/Bo/teacher/Hill|doubtful-row:5
        name,age/Who?,How old?/A,1/B,2/C,3/D,4|Who?/A/B/C/D|doubtful-row:2
        name,quiz/Max. points,10/Max,7|Max|full-marks-skipped:2
                    name,sex,height/,-,(cm)/Ann,F,130/Bo,M,128|Ann/Bo|units-skipped:2
                    name,Details,Details/name,sex,age/Ann,F,9|Ann|title-skipped:1
                    Who,Who,Marks,Marks/name,sex,art,law/Ann,F,9,8|Ann|title-skipped:1
                    Timestamp,Name,age/9:01,Ann,9|9:01|name-column-guessed:1
        """)
    void everyDoubtfulRowIsNamedAndNoOther(String rows, String names, String notes) throws InputException {
        RosterFile read = RosterReader.create().read(text(rows));
        assertThat(names(read.roster())).isEqualTo(names);
        assertThat(codes(read.diagnostics())).isEqualTo(notes);
    }

    @Test
    void aSheetSaysWhichRowsAreHiddenAndWhichSpanTheTable() throws InputException {
        String rows = Workbooks.rows(List.of(
                List.of("name", "sex"),
                List.of("Ann", "F"),
                List.of("Seniors"),
                List.of("Bo", "M"),
                List.of("Cy", "M")));
        RosterFile read = RosterReader.create()
                .read(ByteSource.of(
                        "in",
                        Workbooks.of(rows.replace("<row r='4'", "<row r='4' hidden='1'")
                                + "</sheetData><mergeCells><mergeCell ref='A3:B3'/></mergeCells><sheetData>")));
        assertThat(names(read.roster())).isEqualTo("Ann/Bo/Cy");
        assertThat(codes(read.diagnostics())).isEqualTo("subheading-skipped:3 hidden-rows:4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"First,Last", "first, last", "3,1", "First,1"})
    void aNameMayBeSeveralCells(String columns) throws IOException {
        RosterReader reader = RosterReader.create().withNameColumn(columns);
        Roster roster =
                reader.read(text("Last,sex,First/Lee,F,Ann/Kim,F,Ann/,M,Sting")).roster();
        assertThat(names(roster)).isEqualTo("Ann Lee/Ann Kim/Sting");

        ColoringProblem problem = problem(roster);
        Coloring drawn = Outputs.pinned(problem, 1, 2, 1, 2);
        for (OutputFormat format :
                List.of(OutputFormat.ROSTER, OutputFormat.XLSX, OutputFormat.CSV, OutputFormat.CLASSES)) {
            byte[] written = Outputs.bytes(ColoringOutput.of(problem, format).withRoster(roster), drawn);
            List<int[]> read = new ArrayList<>();
            ColoringReader.of(problem)
                    .withNameColumn(columns)
                    .read(ByteSource.of("out", written), entry -> read.add(entry.colors()));
            assertThat(read).as(format.id()).containsExactly(drawn.toArray());
        }
    }

    @Test
    void theAdvisedColumnOfNamesCountsAnEmptyMargin() throws InputException {
        ByteSource form = text(",Timestamp,Name,age/,9:01,Ann,9/,9:02,Bo,8");
        Remedy advice =
                RosterReader.create().read(form).diagnostics().get(0).remedies().get(0);
        assertThat(names(RosterReader.create()
                        .withNameColumn(advice.value())
                        .read(form)
                        .roster()))
                .isEqualTo("Ann/Bo");
    }

    @Test
    void aHeadingWithACommaIsOneColumn() throws InputException {
        Roster roster = RosterReader.create()
                .withNameColumn("Last, First")
                .read(text("no;Last, First/1;Lee, Ann"))
                .roster();
        assertThat(names(roster)).isEqualTo("Lee, Ann");
    }

    @Test
    void repeatedFirstNamesGetAdviceThatWorks() {
        ByteSource twins = text("First name,Last name/Ann,Lee/Ann,Kim");
        assertThatThrownBy(() -> RosterReader.create().read(twins))
                .isInstanceOfSatisfying(InputException.class, refusal -> {
                    assertThat(refusal.diagnostic().place())
                            .isEqualTo(new Diagnostic.Place("in.csv", 3, "First name", "Ann"));
                    assertThat(refusal.diagnostic().remedies())
                            .map(Remedy::value)
                            .containsExactly("1,2");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,sex", "name;sex", "\ufeffname;sex", "name\tsex", "\ufeffname|sex"})
    void theRosterComesBackAsItWasSaved(String header) throws IOException {
        char separator = header.charAt(header.length() - 4);
        Roster roster = RosterReader.create()
                .read(text(header + "/Zoë" + separator + "F"))
                .roster();
        ColoringProblem problem = problem(roster);
        assertThat(Outputs.text(
                        ColoringOutput.of(problem, OutputFormat.ROSTER).withRoster(roster),
                        Outputs.pinned(problem, 1, 2)))
                .isEqualTo(header + ",color\nZoë,F,2\n".replace(',', separator));
    }

    @Test
    void decimalCommasBetweenSemicolonsNeedNoQuotes() throws IOException {
        Roster roster =
                RosterReader.create().read(text("name;mark/Lee, Ann;1,5")).roster();
        ColoringProblem problem = problem(roster);
        assertThat(Outputs.text(
                        ColoringOutput.of(problem, OutputFormat.ROSTER).withRoster(roster),
                        Outputs.pinned(problem, 1, 2)))
                .endsWith("\nLee, Ann;1,5;2\n");
    }

    @Test
    void namesOfAnotherFileTakeTheRostersSpelling() throws InputException {
        Roster roster = RosterReader.create().read(text("name/Zoë Lee/ann/Ann")).roster();
        assertThat(RosterFile.spellings(roster, false).apply("Zoe\u0308\u00a0Lee"))
                .isEqualTo("Zoë Lee");
        assertThatThrownBy(() -> RosterFile.spellings(roster, true)).hasMessageContainingAll("\"ann\"", "\"Ann\"");
    }
}
