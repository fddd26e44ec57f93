package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesCommandTest {
    private static final Path CASES =
            Path.of(System.getProperty("tincture.root"), "tincture-io/src/test/resources/cases");
    private static final Path MATCHES = CASES.resolve("double-round.csv");
    private static final Path TRIANGLE = CASES.resolve("triangle.csv");

    @Test
    void returnMatchesGetTheirOwnRoundsOnRequest() {
        assertThat(Run.of("count --edges --repeats keep -k 6", MATCHES).result())
                .contains(" 5760 (exact)");
        assertThat(Run.of("count --edges -q -k 6", MATCHES).err()).contains("--repeats keep");
        assertThat(Run.of("count --edges --repeats merge -k 6", MATCHES).err()).isEmpty();
        assertThat(Run.of("info --json", MATCHES).result()).contains("\"merged_repeats\":6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "lines"})
    void keptRepeatsAreCheckedAndPinned(String format) {
        String options = " --edges --repeats keep -k 6";
        String sample =
                Run.of("sample --seed 1 --format " + format + options, MATCHES).result();
        assertThat(Run.fed(sample, "check" + options, MATCHES, "-").result()).contains("is proper");
        if (format.equals("csv")) {
            assertThat(Run.fed(sample, "sample --lists -" + options, MATCHES).result())
                    .hasLineCount(13)
                    .isEqualTo(sample);
        }
    }

    @Test
    void everyFileOfListsMustAllowAColor() {
        Path forbidden = CASES.resolve("forbidden.csv");
        Path available = CASES.resolve("availability.csv");
        assertThat(Run.of("count -k 3", TRIANGLE, "--lists", forbidden).result())
                .contains(" 4 (exact)");
        String days = "count --color-names Mon,Tue,Wed";
        assertThat(Run.of(days, TRIANGLE, "--lists", available).result()).contains(" 3 (exact)");
        assertThat(Run.of(days, TRIANGLE, "--lists", available, "--lists", forbidden)
                        .result())
                .contains(" 1 (exact)");
        assertThat(Run.of("count -k 3", TRIANGLE, "--lists", available).failure(2))
                .contains("--color-names");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "enrolments.csv|--groups student,course|5|5",
                "timetable.csv|--groups teacher,lesson --groups room,lesson|4|2",
                "students.txt|--input-format groups|7|11",
                "lessons.csv|--sides|6|6",
                "letter-case.csv|--ignore-case|3|3",
                "load-table.csv|--repeats keep|6|8"
            })
    void theFlagsForTablesReachTheReader(String file, String flags, int vertices, int edges) {
        assertThat(Run.of("info --json " + flags, CASES.resolve(file)).result())
                .contains("\"vertices\":" + vertices + ",\"edges\":" + edges + ",");
    }

    @Test
    void aKeptLoopLeavesNoColoring() {
        assertThat(Run.fed("a b\nb b\n", "count - --loops keep -k 3").out()).contains(" 0 (exact)");
        assertThat(Run.fed("a b\nb b\n", "sample - --loops keep -k 3").failure(1))
                .contains("vertex b has a loop");
    }

    @Test
    void aSudokuIsPinnedAndCheckedAsAGrid() {
        String solved = "1 2 3 4\n3 4 1 2\n2 1 4 3\n4 3 2 1\n";
        for (String puzzle : List.of(". 2 3 4\n3 . 1 2\n2 1 0 3\n4 3 2 .\n", ".2343.1221.3432.")) {
            assertThat(Run.fed(puzzle, "sample sudoku:2 -k 4 --lists - --format grid")
                            .result())
                    .isEqualTo(solved);
        }
        assertThat(Run.fed(solved + "\n" + solved, "check sudoku:2 -").result()).contains("All 2 colorings");
        assertThat(Run.fed(solved.replace("4 3 2 1", "4 3 1 2"), "check sudoku:2 -")
                        .exit())
                .isOne();
    }
}
