package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Lists, pins, edges and distance two, through every command that takes them. */
class ConstraintsTest {
    @Test
    void theSudokuGraphHas288Colorings() {
        StringBuilder sudoku = new StringBuilder();
        for (int a = 0; a < 16; a++) {
            for (int b = 0; b < a; b++) {
                if (a / 4 == b / 4 || a % 4 == b % 4 || (a / 8 == b / 8 && a % 4 / 2 == b % 4 / 2)) {
                    sudoku.append("c" + a + " c" + b + "\n");
                }
            }
        }
        assertThat(Run.fed(sudoku.toString(), "count - -k 4").result()).contains(" 288 (exact)");
    }

    @Test
    void edgeColoringsAreCounted() {
        StringBuilder latinSquare = new StringBuilder();
        for (int cell = 0; cell < 16; cell++) {
            latinSquare.append("r" + cell / 4 + " c" + cell % 4 + "\n");
        }
        assertThat(Run.fed(latinSquare.toString(), "count - -k 4 --edges").result())
                .contains(" 576 (exact)", "Per edge");
        assertThat(Run.of("count petersen -k 3 --edges").result()).contains(" 0 (exact)");
    }

    @Test
    void edgesAreWrittenWithBothEnds() {
        assertThat(Run.fed("b a\n", "sample - -k 1 --edges").lines())
                .containsExactly("sample,source,target,color", "1,b,a,1");
    }

    @Test
    void distanceTwoCountsTheSquare() {
        assertThat(Run.of("count path:4 -k 3 --distance 2").result()).contains(" 6 (exact)");
    }

    @Test
    void listsBindSampleCountAndCheck() {
        String lists = "1 red\n3 red blue\n";
        String options = " --color-names red,green,blue --lists -";
        assertThat(Run.fed(lists, "count path:3" + options).result()).contains(" 3 (exact)");
        assertThat(Run.fed(lists, "sample path:3 -n 99 --seed 1 --format lines" + options)
                        .lines())
                .containsOnly("red green red", "red green blue", "red blue red");

        Object[] exams = {"--color-names", "Mon,Tue,Wed,Thu,Fri", "--lists", Run.example("exam-slots.csv")};
        String free = Run.of("sample -n 50 --seed 1", Run.example("exams.csv"), exams[0], exams[1])
                .result();
        Run check = Run.fed(free, "check", Run.example("exams.csv"), "-", exams[0], exams[1], exams[2], exams[3]);
        assertThat(check.exit()).isOne();
        assertThat(check.out()).contains("which its list lacks");
    }

    @Test
    void partOfASampleIsAListsFileThatKeepsThatPart() {
        List<String> kept = Run.of("sample grid:5x5 -k 7 --seed 1").lines().subList(0, 11);
        Run redrawn = Run.fed(String.join("\n", kept), "sample grid:5x5 -k 7 --seed 2 --lists -");
        assertThat(redrawn.lines()).hasSize(26).containsAll(kept);
    }

    @Test
    void aBadListIsRefusedWithItsLine() {
        assertThat(Run.fed("1 1\n77 2\n", "sample path:3 -k 3 --lists -").failure(2))
                .contains(":2", "77");
        assertThat(Run.fed("1 1\n2 9\n", "sample path:3 -k 3 --lists -").failure(2))
                .contains(":2", "9");
    }

    @Test
    void pinsThatClashAreNamed() {
        assertThat(Run.fed("2 1\n3 1\n", "sample path:3 -k 3 --lists -").failure(1))
                .contains("vertex 2", "vertex 3");
    }

    @Test
    void thePapersRecyclerRefusesLists() {
        assertThat(Run.fed("1 1 2\n", "sample path:3 -k 9 --method paper --lists -")
                        .failure(2))
                .contains("lists");
    }

    @Test
    void aLineGraphOrSquarePastTheLimitsIsRefused() {
        StringBuilder star = new StringBuilder();
        for (int leaf = 0; leaf < 50_000; leaf++) {
            star.append("hub leaf").append(leaf).append('\n');
        }
        assertThat(Run.fed(star.toString(), "sample - -k 9 --edges").failure(2)).contains("line graph");
        assertThat(Run.fed(star.toString(), "count - -k 9 --distance 2").failure(2))
                .contains("square");
    }
}
