package org.tincture.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rosters and rules, through every command that takes them. */
class RulesCommandTest {
    private static final String ROSTER = """
            name,side,weight,seat,tags
            Ann,left,1.5,1,x;y
            Bo,left,-2,,x
            Cy,right,0.25,1;2,y
            Di,right,3,,
            """;

    @TempDir
    Path folder;

    private static Run onRoster(String command, Object... more) {
        return Run.fed(ROSTER, command.replaceFirst(" ", " --roster - "), more);
    }

    /** The counts are small enough to work out on paper. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --size 2                                       |  6
            --size 3,1                                     |  4
            --size ..3                                     | 14
            -k 3 --size 1..                                | 36
            -k 3 --balance                                 | 36
            -k 2 --apart side                              |  4
            -k 2 --apart tags                              |  4
            -k 2 --apart side --apart tags                 |  2
            -k 2 --together tags                           |  4
            -k 3 --spread side                             | 36
            -k 2 --apart side --quota side=left:0..2       |  8
            -k 2 --quota side=left:2,0                     |  4
            -k 2 --total weight:-1..3.3                    | 12
            -k 3 --pin seat                                | 18
            -k min --apart side --size ..1                 | 24
            -k 4 --blocks d=1,2/3,4 --apart side@d         | 64
            -k 4 --blocks d=1,2/3,4 --together side@d      | 64
            -k 4 --blocks d=1,2/3,4 --balance@d            | 96
            --color-names a,b,c --blocks d=a,b/c --size 3,1@d | 32
            """)
    void everyCommandKeepsTheRule(String rules, int colorings) throws IOException {
        assertThat(onRoster("count " + rules).result()).contains(" " + colorings + " (exact)");
        Run listed = onRoster("list --format lines " + rules);
        assertThat(listed.lines()).hasSize(colorings).doesNotHaveDuplicates();
        assertThat(onRoster("sample -n 30 --seed 1 --format lines " + rules).lines())
                .isSubsetOf(listed.lines());

        Path file = Files.writeString(folder.resolve("all.lines"), listed.out());
        assertThat(onRoster("check " + rules, file).result()).startsWith("All " + colorings);
        String faulty = rules.contains("-k 4") ? "1 3 1 1\n" : "2 1 2 2\n2 2 2 2\n";
        Files.writeString(file, rules.contains("a,b,c") ? "c c c c\n" : faulty);
        assertThat(onRoster("check " + rules, file).exit()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample -k 2 --apart sied                          | the nearest is "side"
            sample -k 2 --quota side=lfet:1                   | the nearest is "left"
            sample -k 2 --quota side=x:1                      | in column side, only left, right
            sample -k 2 --spread side,tags                    | repeat the rule for each column
            sample -k 2 --balance side                        | give --spread side
            sample -k 2 --pin side                            | name the colors with --color-names
            check -k 2                                        | name it again as FILE
            sample -k 2 --quota side=left                     | COLUMN=VALUE:BOUNDS
            sample --size 6..4                                | 6..4 cross
            sample --size 1.5                                 | whole
            sample --size 1..                                 | how many colors?
            sample -k 3 --size 2,2                            | 2 bounds for 3 colors
            sample -k 2 --total side:..5                      | line 2 of the roster (Ann) has "left"
            sample -k 1 --pin seat                            | line 4 of the roster (Cy) has "2"
            sample --size 2 --method contraction              | cannot keep --size 2
            sample -k min --balance                           | --balance is not one
            sample -k 2 --edges --apart side                  | only --size and --balance
            sample --size 2 --groups side,name                | --groups is about GRAPH
            sample petersen -k 3                              | the roster has no such name
            sample -k 2 --apart side@day                      | no --blocks has the name
            sample -k 2 --blocks day=1/2 --apart side         | no rule is about the blocks day
            sample -k 3 --blocks day=1/2 --apart side@day     | each of the 3 colors exactly once
            sample -k 2 --blocks day=1/2 --pin seat@day       | cannot name a block
            sample --size 2 --color-column team               | needs --format roster
            sample --size 2 --format roster --color-column side | "side" already
            count --size 3,1 --up-to-renaming                 | tell the colors apart
            list -k 2 --pin seat --up-to-renaming             | tell the colors apart
            count --size 2 --each                             | --each does not go with --roster
            count --merge a.count                             | leave them out
            chromatic --size 2                                | --size 2 is not one
            chromatic --total weight:..3                      | not negative
            info --balance                                    | give -k
            """)
    void whatCannotBeHonoredIsRefused(String command, String cause) {
        assertThat(onRoster(command).failure(2)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --size 3                          | there are 4 in all, and --size 3 needs 6 in 2 colors
            --size 3                          | give --size ..3 --balance
            -k 1 --apart side                 | 2 of the 4 have side left, and --apart side allows 1
            -k 2 --total weight:1.6..         | column weight adds up to 2.75
            --size 2 --together tags          | Ann, Bo and Cy must be together, which makes a size of 3
            """)
    void countingGivesTheReasonWhyNothingFits(String rules, String reason) {
        assertThat(onRoster("sample --format json " + rules).failure(1)).contains(reason);
        assertThat(onRoster("list " + rules).failure(1)).contains(reason);
        Run count = onRoster("count " + rules);
        assertThat(count.result()).contains(" 0 (exact)");
        assertThat(count.err()).contains(reason);
        Run info = onRoster("info " + rules);
        assertThat(info.result() + info.err()).contains(reason);
    }

    @Test
    void checkNamesTheRuleTheColorAndTheAmounts() throws IOException {
        Path file = Files.writeString(folder.resolve("one.lines"), "red red blue blue\n");
        assertThat(onRoster("check --color-names red,blue --total weight:..3", file)
                        .out())
                .contains("color blue has a total of 3.25 in column weight", "--total weight:..3 allows at most 3");
    }

    @Test
    void anObstacleIsPutInTheUsersWords() {
        String roster = "name,pair,seat,load\nAnn,a,1,9\nBo,a,2,1\n";
        assertThat(Run.fed(roster, "sample --roster - -k 2 --together pair --pin seat")
                        .failure(1))
                .contains("Ann and Bo must be together, and their pins or lists have no color in common");
        assertThat(Run.fed(roster, "chromatic --roster - --total load:..4").failure(1))
                .contains("Ann alone makes a total of 9 in column load");
    }

    @Test
    void aRosterThatIsMisplacedOrMisreadGetsAHint() throws IOException {
        assertThat(Run.of("sample --size 4", Run.example("class.csv")).failure(2))
                .contains("put --roster before it");
        Path pairs = Files.writeString(folder.resolve("pairs.csv"), "source,target\nAnn,Bo\n");
        assertThat(Run.fed("id,name\n1,Ann\n2,Bo\n", "sample -k 2 --roster -", pairs)
                        .failure(2))
                .contains("in column name, give it to --name-column")
                .doesNotContain("nearest");
    }

    @Test
    void headingsInWindows1252CanBeNamed() throws IOException {
        Path roster = Files.writeString(folder.resolve("excel.csv"), "Name;Größe\nZoë;a\nBo;a\n", ISO_8859_1);
        assertThat(Run.of("list -k 2 --apart Größe --format roster --roster", roster)
                        .lines())
                .startsWith("Name;Größe;color_1;color_2");
    }

    @Test
    void infoShowsTheColumnsAndTheRules() {
        assertThat(onRoster("info --size 2 --spread side").result())
                .contains("side: left (2), right (2)", "--spread side")
                .doesNotContain("Guaranteed");
    }

    @Test
    void valuesThatDifferOnlyInCaseGetANote() {
        assertThat(Run.fed("name,side\nAnn,left\nBo,Left\n", "count -k 1 --apart side --roster -")
                        .err())
                .contains("\"left\" and \"Left\"");
    }

    @Test
    void alikeColorsCanBeRenamed() {
        assertThat(onRoster("count --size 2 --up-to-renaming").result()).contains(" 3 (exact)");
        assertThat(onRoster("list --size 2 --up-to-renaming --format lines").lines())
                .containsExactlyInAnyOrder("1 1 2 2", "1 2 1 2", "1 2 2 1");
    }

    @Test
    void sizesNeedNoRosterAndGoWithEdges() {
        assertThat(Run.of("count path:12 -k 3 --size 4").result()).contains(" 1092 (exact)");
        assertThat(Run.of("count path:5 --edges -k 3 --balance").result()).contains(" 18 (exact)");
        assertThat(Run.of("sample petersen -k 3 --apart side").failure(2)).contains("give --roster");
    }

    @Test
    void theColumnOfGroupsCountsItsValues() {
        String sittings = "student,exam\na,Art\nb,Art\nb,Law\nc,Zoo\nd,Zoo\n";
        String exams = " - --groups student,exam ";
        assertThat(Run.fed(sittings, "chromatic" + exams + "--total student:..2")
                        .result())
                .contains(" 3 (exact)");
        assertThat(Run.fed(sittings, "count" + exams + "-k 4 --blocks day=1,2/3,4 --apart student@day")
                        .result())
                .contains(" 32 (exact)");
    }

    @Test
    void aMapsPropertiesAreColumns() {
        Path island = Run.example("island.geojson");
        assertThat(Run.of("list -k 4 --format lines --quota name=Ashmoor:0,0,0,1", island)
                        .lines())
                .hasSize(Run.of("list -k 4 --format lines", island).lines().size() / 4)
                .allMatch(line -> line.startsWith("4 "));
    }

    @Test
    void partsOfACountRecordTheRules() {
        Path first = folder.resolve("1.count");
        Path second = folder.resolve("2.count");
        onRoster("count --size 2 --seed 1 --part 1/2 -o", first).result();
        onRoster("count --size 2 --seed 1 --part 2/2 -o", second).result();
        assertThat(Run.of("count --merge", first, second).result()).contains(" 6 (exact)");
        assertThat(Run.of("count --edges --merge", first, second).err()).contains("play no part");

        onRoster("count --size ..3 --seed 1 --part 2/2 -o", second).result();
        assertThat(Run.of("count --merge", first, second).failure(2)).contains("not of the same count");
    }
}
