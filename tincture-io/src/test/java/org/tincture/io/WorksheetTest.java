package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.ColoringProblem;
import org.tincture.Graph;

class WorksheetTest {
    private static final String PAIR = Workbooks.rows(List.of(List.of("from", "to"), List.of("a", "b")));

    private static Reading beside(String cell) {
        return Reading.of(
                "in",
                Workbooks.of(Workbooks.rows(
                        List.of(List.of(), List.of("", "from", "to"), List.of("", " t='s'><v>0</v>", cell)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "><v>101</v>|101",
                "><v>1.01E2</v>|101",
                "><v>0.30000000000000004</v>|0.3",
                "><f>1+1</f><v>2</v>|2",
                "` t='str'><f>B1</f><v>x, y</v>`|x, y",
                "` t='b'><v>1</v>`|TRUE",
                "` s='1'><v>45292</v>`|2024-01-01",
                "5\" disk|5\" disk",
                "007|007"
            })
    void aCellIsWhatTheSheetShows(String cell, String name) throws InputException {
        beside(cell).gives(InputFormat.XLSX, "a " + name + ": a-" + name);
    }

    @Test
    void aFormulaNeedsItsSavedValue() {
        beside("><f>1+1</f>").isRefused(3, "C3", "no saved value");
        beside("><f>1+1</f><v/>").isRefused(3, "C3", "no saved value");
    }

    @Test
    void sheetsArePickedByNameOrNumber() throws InputException {
        byte[] book =
                Workbooks.of(PAIR, Workbooks.rows(List.of(List.of("vertex", "forbidden"), List.of("a", "><v>1</v>"))));
        Graph graph = Reading.of("in", book).gives("a b: a-b", "'S1', 'S2'").graph();
        Reading.of("in", book).with(reader -> reader.withSheet("1")).gives("a b: a-b");
        Reading.of("in", book).with(reader -> reader.withSheet("S3")).isRefused(0, "no sheet 'S3'", "'S2'");
        ColoringProblem free = ColoringProblem.of(graph, 3);
        ListsFile lists = ListsReader.of(free).withSheet("s2").read(new ByteArrayInputStream(book), "in");
        assertThat(free.withLists(lists.lists()).findFault(new int[] {1, 2})).isPresent();
        assertThat(free.withLists(lists.lists()).findFault(new int[] {2, 1})).isEmpty();
    }

    @Test
    void whatIsNoSoundWorkbookIsRefused() {
        Reading.of("in", Workbooks.zip(Map.of("a.csv", "a,b"))).isRefused(0, "zip archive, and no .xlsx");
        Reading.of("in", Workbooks.of("")).isRefused(0, "sheet is empty");
        Reading.of("in", Workbooks.of(PAIR + " ".repeat(34 << 20))).isRefused(0, "expands past the limit");
        byte[] book = Workbooks.of(PAIR);
        Reading.of("in", Arrays.copyOf(book, book.length / 2)).isRefused(0, "truncated");
    }

    @Test
    void aDamagedSheetGivesAGraphOrARefusal() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            StringBuilder xml = new StringBuilder(PAIR);
            int at = random.nextInt(xml.length());
            xml.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", "<", "9999999999", "ZZZ", "-1", "'").get(random.nextInt(6)));
            try {
                assertThat(Reading.of("in", Workbooks.of(xml.toString()))
                                .read()
                                .graph()
                                .vertexCount())
                        .isLessThan(5);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("in:");
            }
        }
    }

    @Test
    void aFormatThatMakesANameIsKeptAndOneThatOnlyLooksSoIsNot() throws Exception {
        GraphReader reader = GraphReader.create();
        assertThat(EdgeSet.of(reader.read(KeptRostersTest.file("format-prefix-one-zero.xlsx"))
                        .graph()))
                .isEqualTo(EdgeSet.parse("Room 1~Lab 2; Room 2~Lab 3; Room 3~Lab 1"));
        assertThat(EdgeSet.of(reader.read(KeptRostersTest.file("styles-alternate-content.xlsx"))
                        .graph()))
                .isEqualTo(EdgeSet.parse("101~102; 102~103; 103~101"));
    }
}
