package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.Graphs;

/** A remedy names a setting that the reader has, and one that changes something. */
class AdviceTest {
    private static final ColoringProblem PAIR =
            ColoringProblem.of(Graphs.path(2).withNames(List.of("Ann", "Zoë")), 2);

    private static List<String> settings(List<Diagnostic> notes) {
        return notes.stream()
                .flatMap(note -> note.remedies().stream())
                .map(remedy -> remedy.setting().id())
                .toList();
    }

    @Test
    void eachKindOfInputHasItsOwnSheet() throws InputException {
        String rows = Workbooks.rows(List.of(List.of("name", "color"), List.of("Ann", "1"), List.of("Zoë", "2")));
        ByteSource book = ByteSource.of("in", Workbooks.of(rows, rows));
        assertThat(settings(
                        GraphReader.create().withColumns("1", "2").read(book).diagnostics()))
                .contains("sheet");
        assertThat(settings(RosterReader.create().read(book).diagnostics())).containsExactly("roster_sheet");
        assertThat(settings(ListsReader.of(PAIR).read(book).diagnostics())).containsExactly("lists_sheet");
        assertThat(settings(ColoringReader.of(PAIR).read(book, entry -> {}))).containsExactly("colorings_sheet");
    }

    @Test
    void settingsForGraphsAreNotAdvisedForOtherInputs() throws InputException {
        ByteSource western = ByteSource.of("in", "Zoë,1\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(ListsReader.of(PAIR).read(western).notes())
                .singleElement()
                .asString()
                .endsWith("save it as UTF-8");
        for (String rows : List.of("name,sex\nStone, Ben,M\n", "name,sex\nAnn,F\n\"Bo\" Lee,M\n")) {
            InputException refusal = catchThrowableOfType(
                    InputException.class,
                    () -> RosterReader.create().read(ByteSource.of("in", rows.getBytes(StandardCharsets.UTF_8))));
            assertThat(refusal.diagnostic().remedies()).isEmpty();
        }
    }

    /** The rows would pass for lists of neighbors too. */
    @Test
    void columnsThatWereGivenAreRead() throws InputException {
        Reading.of("in.csv", "a,b,c,d\nb,a\nc,a\nd,a\n")
                .with(reader -> reader.withColumns("1", "4"))
                .gives("a d b c: a-d", "not used");
        Reading.of("in.csv", "name,avoid 1,avoid 2\na,b,c\nb,,\nc,,\n")
                .with(reader -> reader.withColumns("name", "avoid 2"))
                .gives("a b c: a-c", "'avoid 1'");
    }

    /** The largest is read on the fast path. */
    @ParameterizedTest
    @ValueSource(ints = {5, 400, 70_000})
    void aSecondTableIsRefusedHoweverFarDown(int rows) throws InputException {
        String first = "student,exam\n"
                + IntStream.range(0, rows)
                        .mapToObj(i -> "s" + i + ",e" + i % 7 + "\n")
                        .collect(Collectors.joining());
        String second = "teacher,room\n" + "Hill,R1\n".repeat(rows);
        for (String gap : List.of("\n", "\nStaff\n")) {
            Reading both = Reading.of("in.csv", first + gap + second);
            int line = rows + (gap.length() == 1 ? 3 : 4);
            both.isRefused(line, "second table");
            both.with(reader -> reader.withGroups("student", "exam")).isRefused(line, "second table");
            assertThat(both.with(reader -> reader.withHeader(false))
                            .read()
                            .graph()
                            .indexOf("room"))
                    .isPositive();
        }
        assertThat(Reading.of("in.csv", first + "\nteacher,room\nroom,e1\n")
                        .read()
                        .graph()
                        .edgeCount())
                .isEqualTo(rows + 2);
    }
}
