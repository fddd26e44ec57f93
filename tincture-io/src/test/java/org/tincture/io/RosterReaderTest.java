package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.Roster;

class RosterReaderTest {
    private static RosterFile read(RosterReader reader, String text) throws InputException {
        return reader.read(new ByteArrayInputStream(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)), "in");
    }

    /** The headings and then the rows, with a slash after each but the last. */
    private static String describe(Roster roster) {
        Stream<List<String>> rows = IntStream.range(0, roster.size())
                .mapToObj(row -> IntStream.range(0, roster.headings().size())
                        .mapToObj(column -> roster.cell(row, column))
                        .toList());
        return Stream.concat(Stream.of(roster.headings()), rows)
                .map(cells -> String.join(":", cells))
                .collect(Collectors.joining("/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,sex,party/Ada Stone,F,/Ben,M,a;b|name:sex:party/Ada Stone:F:/Ben:M:a;b|
            name; sex/Ada; F|name:sex/Ada:F|
            name sex/Ada F/Ben M|name:sex/Ada:F/Ben:M|
            Full name/Ada Stone/Ben van Marsh|Full name/Ada Stone/Ben van Marsh|
            Ada Stone/Ben Marsh|name/Ada Stone/Ben Marsh|read as the first name
            Stone, Ada/Marsh, Ben|name/Stone, Ada/Marsh, Ben|read as the first name
            Team 1/Team 2|name/Team 1/Team 2|read as the first name
            Class 7B//Name/Ada Stone|Name/Ada Stone|in:1: skipped 'Class 7B'
            Kürzel,Rolle/A,student/B,guest|Kürzel:Rolle/A:student/B:guest|for the headings
            ,name,sex/0,Ada,F/1,Ben,M|name:sex/Ada:F/Ben:M|column 1
            ,sex/Ada,F/Ben,M|name:sex/Ada:F/Ben:M|for the headings
            name,sex/Ada,F,,shy/Ben,M/Cy,M|name:sex/Ada:F/Ben:M/Cy:M|'shy'
            Class,7B/Teacher,Ms Hill//Name,sex/Ada,F|Name:sex/Ada:F|as a title
            Student,,Marks,/Name,sex,Art,Law/Ada,F,3,4|Name:sex:Art:Law/Ada:F:3:4|as a title
            "name" "sex"/"1" "Ada Stone" "F"/"2" "Ben" "M"|name:sex/Ada Stone:F/Ben:M|column 1
            name,sex/Ada,F/Ben,M/Girls,1|name:sex/Ada:F/Ben:M/Girls:1|if it is a subheading or a total
            name,age/Ada,9/Ben,8/Total,17|name:age/Ada:9/Ben:8|totals
            name,sex/Ada,F//* new pupil|name:sex/Ada:F|footnote
            """)
    void readsTheWaysOfKeepingARoster(String text, String roster, @Nullable String note) throws InputException {
        RosterFile file = read(RosterReader.create(), text);
        assertThat(describe(file.roster())).isEqualTo(roster);
        assertThat(file.notes()).hasSize(note == null ? 0 : 1).allMatch(told -> told.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,sex/Ada,F/Ada,M|in:3: the name 'Ada' is on line 2 too
            name,sex/Ada,F/,M|in:3: ' M' has no name
            name,sex,sex/Ada,F,F|in:1: two columns have the heading 'sex'
            name,sex,age/Ada,F,9/Ben,8|in:3: 'Ben 8' has 2 cells, under 3 headings
            name,sex/Ada,F/Stone, Ben,M|in:3: the row 'Stone Ben M' has more
            Ada,F/Ben,M/Cy,F|in:1: 'Ada F' looks like the rows below it
            name,sex|in: the roster has no names
            {"Ada":"F"}|in: this is JSON
            """)
    void faultsNameTheirLine(String text, String message) {
        assertThatThrownBy(() -> read(RosterReader.create(), text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void theNamesMayBeInAnyColumnOfAnySheet() throws InputException {
        byte[] book = Workbooks.of(
                Workbooks.rows(List.of(List.of("x"))),
                Workbooks.rows(List.of(List.of("no", "who", "sex"), List.of("><v>1</v>", "Ada"))));
        for (String column : List.of("Who", "2")) {
            Roster roster = RosterReader.create()
                    .withSheet("S2")
                    .withNameColumn(column)
                    .read(new ByteArrayInputStream(book), "in")
                    .roster();
            assertThat(describe(roster)).isEqualTo("no:who:sex/1:Ada:");
            assertThat(roster.name(0)).isEqualTo("Ada");
        }
        assertThatThrownBy(() -> read(RosterReader.create().withNameColumn("who"), "name,sex/Ada,F"))
                .hasMessageContaining("no column 'who'");
    }

    @Test
    void groupsGiveARosterOfWhatIsShared() throws InputException {
        Reading sittings = Reading.of("student,exam\ns1,Art\ns1,Law\ns2,law\ns2,Law\n,Math\n");
        Roster roster = sittings.with(
                        reader -> reader.withGroups("student", "exam").withIgnoreCase(true))
                .read()
                .roster()
                .orElseThrow();
        assertThat(describe(roster)).isEqualTo("exam:student/Art:s1/Law:s1;s2/Math:");
        assertThat(Reading.of("a b\n").read().roster()).isEmpty();
    }

    @Test
    void theRostersOfTheYardstickNeedNoNote() throws IOException {
        Path folder = Path.of(System.getProperty("tincture.shared", "absent"), "rules");
        assumeTrue(Files.isDirectory(folder));
        List<String> files = Pattern.compile("--roster (\\S+)")
                .matcher(Files.readString(folder.resolve("table.tsv")))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        assertThat(files).isNotEmpty();
        for (String name : files) {
            RosterFile file = RosterReader.create().read(folder.resolve(name));
            assertThat(file.notes()).as(name).isEmpty();
            assertThat(file.roster().size())
                    .isEqualTo(Files.readAllLines(folder.resolve(name)).size() - 1);
        }
    }
}
