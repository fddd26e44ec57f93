package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.Roster;
import org.tincture.io.RosterReader;

/** The results that people hand on, and what can be done with them afterwards. */
class RosterOutputTest {
    private static final Path CLASS = Run.example("class.csv");
    private static final String AWKWARD = "name,team\n=1+1,@a\n\"Stone, Ada\",@a\n007,b\n-x,b\n";

    @TempDir
    Path folder;

    @Test
    void threeRoundsRepeatNoPair() {
        String first = Run.of("sample --size 3 --seed 1 --format roster --color-column one --roster", CLASS)
                .result();
        String next = "sample --size 3 --seed 1 --format roster --roster - --apart one --color-column ";
        String second = Run.fed(first, next + "two").result();
        List<String> third = Run.fed(second, next + "three --apart two").lines();

        assertThat(third).hasSize(25).startsWith("name,gender,level,buddy,one,two,three");
        List<String[]> rows =
                third.stream().skip(1).map(row -> row.split(",", -1)).toList();
        // Two who met twice would have the same groups in both rounds.
        for (int[] rounds : new int[][] {{4, 5}, {4, 6}, {5, 6}}) {
            assertThat(rows.stream().map(row -> row[rounds[0]] + " " + row[rounds[1]]))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theRecordOfAWorkbookRepeatsTheDraw() throws IOException, NoSuchAlgorithmException {
        Path drawn = folder.resolve("groups.xlsx");
        Run.of("sample --size 4 --spread gender --roster", CLASS, "-o", drawn).result();
        Roster sheet = RosterReader.create().withSheet("Record").read(drawn).roster();
        Map<String, String> record = IntStream.range(0, sheet.size())
                .boxed()
                .collect(Collectors.toMap(sheet::name, row -> sheet.cell(row, 1)));
        byte[] checksum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(CLASS));
        assertThat(record)
                .containsKeys("release", "seed")
                .containsEntry("approximate", "no")
                .containsEntry("SHA-256 of " + CLASS, HexFormat.of().formatHex(checksum));

        Object[] words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(record.getOrDefault("command", ""))
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray();
        Run.of("", words).result();
        assertThat(pinnedBy(folder.resolve("groups-repeated.xlsx"))).isEqualTo(pinnedBy(drawn));
    }

    private static String pinnedBy(Path workbook) {
        Run run = Run.of("list -k 6 --pin color --roster", workbook);
        assertThat(run.err()).isEmpty();
        return run.result();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classes", "roster", "xlsx", "csv", "tsv", "json"})
    void checkReadsBackAwkwardNames(String extension) {
        Path file = folder.resolve("draw." + extension);
        Run.fed(AWKWARD, "sample --roster - --size 2 --apart team -n 3 --seed 1 -o", file)
                .result();

        assertThat(Run.fed(AWKWARD, "check --roster - --size 2 --apart team", file)
                        .result())
                .startsWith("All 3");
        assertThat(Run.fed(AWKWARD, "check --roster - --together team", file).out())
                .contains("=1+1 and Stone, Ada");
    }

    @Test
    void aFormulaKeepsOneApostropheThroughEveryRound() {
        String first =
                Run.fed(AWKWARD, "sample --roster - -k 1 --format roster").result();
        assertThat(Run.fed(first, "sample --roster - -k 1 --format roster --color-column next")
                        .lines())
                .contains("'=1+1,'@a,1,1", "007,b,1,1");
        assertThat(Run.fed(first, "sample --roster - -k 1 --format jsonl").result())
                .contains("\"=1+1\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "roster", "svg"})
    void aFailedDrawLeavesNothing(String format) {
        Run.of("sample --size 5 --roster", CLASS, "--format", format).failure(1);
        Run.of("sample --size 5 --roster", CLASS, "-o", folder.resolve("x." + format))
                .failure(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRosterIsDrawnAsCards() {
        assertThat(Run.fed(
                                AWKWARD,
                                "sample --roster - --color-names North,South --size 2 --format svg --color-column Team")
                        .result())
                .contains(">Team North<", ">Team South<", ">=1+1<", ">Stone, Ada<")
                .doesNotContain("<circle");
    }

    @Test
    void checkTakesTheColumnThatIsNamedAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("rounds.csv"), "name,color,next\nAnn,1,1\nBo,2,1\n");
        String check = "check --size 1 --color-column ";
        assertThat(Run.of(check + "color --roster", file, file).result()).contains("keeps the rules");
        assertThat(Run.of(check + "next --roster", file, file).exit()).isOne();
        assertThat(Run.of(check + "nxet --roster", file, file).failure(2)).contains("headed 'nxet'");
    }

    @Test
    void aRosterUnderAWorkbooksNameIsAWorkbook() throws IOException {
        Path file = folder.resolve("groups.xlsx");
        Run.of("sample --size 4 --format roster --roster", CLASS, "-o", file).result();
        assertThat(RosterReader.create().withSheet("Record").read(file).roster().name(0))
                .isEqualTo("release");
    }
}
