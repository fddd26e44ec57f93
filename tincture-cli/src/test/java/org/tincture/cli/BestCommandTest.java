package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.Roster;
import org.tincture.io.RosterReader;

class BestCommandTest {
    private static final String CUT = " petersen -k 2 --prefer-edges";

    @TempDir
    Path folder;

    private static Run onDinner(String command, Object... more) {
        Object[] all = IntStream.range(-2, more.length)
                .mapToObj(i -> i == -2 ? "--roster" : i == -1 ? Run.example("dinner.csv") : more[i])
                .toArray();
        return Run.of(command, all);
    }

    @Test
    void itSaysWhatItBrokeAndThatItIsNoDraw() {
        Run run = Run.of("best" + CUT + " --seed 1 --stats --format lines");
        assertThat(run.lines()).hasSize(1);
        assertThat(run.err().lines().filter(line -> line.endsWith("which breaks --prefer-edges")))
                .hasSize(3);
        assertThat(run.err())
                .contains("\"method\":\"best\",\"exact\":false,\"cost\":3,\"low\":3,\"optimal\":true")
                .contains("not a uniform draw");
        assertThat(Run.of("best petersen -k 3 --quiet").err()).contains("not a uniform draw");
    }

    @Test
    void aWorkbookSaysSoToo() throws IOException {
        Path book = folder.resolve("tables.xlsx");
        assertThat(onDinner("best --size 4 --prefer-apart spring --seed 1", "-o", book)
                        .exit())
                .isZero();
        Roster record = RosterReader.create().withSheet("Record").read(book).roster();
        assertThat(IntStream.range(0, record.size()).mapToObj(row -> record.name(row) + "=" + record.cell(row, 1)))
                .contains("cost=3", "optimal=yes", "approximate=not a uniform draw")
                .anyMatch(row -> row.startsWith("broken wish 3="));
    }

    @Test
    void aSavedJobHasTheWishesAndCheckGivesTheCost() throws IOException {
        Path job = folder.resolve("job.json");
        String problem = " --size 4 --prefer-apart spring --weight spring=5";
        String found = onDinner("best --seed 2" + problem, "--save-job", job).result();
        assertThat(job).content().contains("\"best\"", "\"prefer\": true", "\"weight\": 5");
        assertThat(Run.of("run --stats", job).result()).isEqualTo(found);

        Path file = Files.writeString(folder.resolve("found.csv"), found);
        assertThat(onDinner("check --json" + problem, file).result())
                .contains("\"valid\":true", "\"cost\":15", "\"broken_wishes\":[{", "(cost 5)");
        Run over = onDinner("check --max-cost 14" + problem, file);
        assertThat(over.exit()).isOne();
        assertThat(over.out()).contains("the cost is 15, which breaks --max-cost 14");
    }

    @Test
    void aWeightOnOneOfSeveralColumnsCountsItsNamesAlone() throws IOException {
        Path roster = Files.writeString(folder.resolve("r.csv"), "name,a,b\nAnn,Bo,Cy\nBo,,\nCy,,\n");
        assertThat(Run.of("best -k 1 --stats --prefer-apart-from a,b --weight a=10 --roster", roster)
                        .err())
                .contains("\"cost\":11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample", "count", "list", "probabilities"})
    void theOtherQuestionsNeedABound(String question) {
        assertThat(Run.of(question + CUT).failure(2)).contains(" best ", "--max-cost");
        assertThat(Run.of(question + CUT + " --max-cost 3").result()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--prefer-apart spring --weight sprang=2 | no wish is about 'sprang'",
                "--apart spring --weight spring=2 | no wish is about",
                "--prefer-apart spring --weight spring=0.5 | a whole number",
                "--prefer-apart spring --weight spring=2 --weight spring=3 | another weight",
                "--prefer-friend first,second --weight first=2 --weight second=3 | different weights",
                "--prefer-apart sprang | --prefer-apart sprang",
                "--prefer-aprat spring | --prefer-apart",
                "--prefer-apart spring --max-cost x | not a cost",
            })
    void slipsAreRefused(String flags, String message) {
        assertThat(onDinner("best -k 3 " + flags).failure(2)).contains(message);
    }

    @Test
    @Tag("slow")
    void whereNothingFitsTheAdviceIsAWish() {
        assertThat(onDinner("sample -k 3 --apart spring").failure(1)).contains(" best ", "--prefer-apart spring");
        assertThat(Run.of("best petersen -k 2").failure(1)).contains("--prefer-edges");
        assertThat(Run.of("sample" + CUT + " --max-cost 2").failure(1)).contains(" best ");
    }

    @Test
    void theHelpHasOneEntryForAllWishesAndTheShellCompletesEach() {
        assertThat(Run.of("best --help").result()).contains("--prefer-RULE").doesNotContain("--prefer-share");
        assertThat(Run.of("completion").result()).contains("--prefer-share");
    }
}
