package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class MarkovChainTest {
    private static final String CHAIN = " --approximate --method chain --seed 1 --format lines -q";
    private static final int SAMPLES = 250;

    /** Over the 10,000 pairs of all the graphs, a false alarm once in 50,000 runs. */
    private static final double STANDARD_ERRORS = 6;

    @ParameterizedTest
    @ValueSource(strings = {"latin:6 -k 6", "complete:8 --edges -k 7", "grid:4x5 --distance 2 -k 6"})
    void samplesAreProperSaySoAndDoNotDependOnThreads(String problem) {
        Run alone = Run.of("sample " + problem + CHAIN + " -n 5 --threads 1");
        assertThat(alone.err()).contains("approximate", "passed");
        assertThat(alone.lines()).hasSize(5).doesNotHaveDuplicates();
        assertThat(Run.of("sample " + problem + CHAIN + " -n 5 --threads 3").result())
                .isEqualTo(alone.out());
        Run.fed(alone.out(), "check " + problem + " -").result();
    }

    @Test
    void statisticsHaveTheFiguresOfTheCheck() {
        assertThat(Run.of("sample latin:5 -k 5 --stats" + CHAIN).err())
                .containsPattern("\"mixed\":true.*\"r_hat\":1\\.[01]\\d*,\"effective_sample_size\":\\d{2,3},");
    }

    /** The first 40 vertices use three colors in half of the colorings, and the chain cannot change that. */
    @Test
    void aFailedCheckNamesTheVerticesOfAStuckPart() {
        StringBuilder edges = new StringBuilder("source,target\ngrid0,a0\n");
        for (int i = 0; i < 1600; i++) {
            edges.append("grid%d,grid%d\ngrid%1$d,grid%d\n".formatted(i % 100, (i + 1) % 100, (i + 10) % 100));
            edges.append("a%d,b%d\n".formatted(i / 40, i % 40));
        }
        Run run = Run.fed(edges.toString(), "sample - -k 5 --effort 3" + CHAIN);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out().lines()).hasSize(1);
        assertThat(run.err())
                .contains("FAILED", "R-hat")
                .containsPattern("disagree at vertex [ab]\\d")
                .doesNotContain("grid");
    }

    @Test
    void keepsToLists() {
        Object[] files = {Run.example("exams.csv"), "--lists", Run.example("exam-slots.csv")};
        Run chain = Run.of(
                "sample --color-names Mon,Tue,Wed,Thu,Fri -n 20 --approximate --method chain --seed 1 --format csv",
                files);
        Run.fed(chain.result(), "check --color-names Mon,Tue,Wed,Thu,Fri", files[0], "-", files[1], files[2])
                .result();
    }

    @ParameterizedTest
    @CsvSource({"myciel3, 4", "2-Insertions_3, 4", "mug88_1, 4", "jean, 10"})
    void agreesWithTheExactMethodsOnWhichPairsAreAlike(String name, int k) {
        Path file = Path.of(System.getProperty("tincture.shared", ""), "dimacs", name + ".col");
        assumeTrue(Files.exists(file));
        String command = "sample -k " + k + " -n " + SAMPLES;
        List<int[]> exact = parse(Run.of(command + " --seed 2 --format lines", file));
        List<int[]> chain = parse(Run.of(command + CHAIN, file));
        for (int v = 0; v < exact.get(0).length; v++) {
            for (int u = 0; u < v; u++) {
                double one = shareAlike(exact, u, v);
                double other = shareAlike(chain, u, v);
                double mean = (one + other) / 2;
                double error = Math.sqrt(2 * mean * (1 - mean) / SAMPLES);
                assertThat(Math.abs(one - other)).isLessThanOrEqualTo(STANDARD_ERRORS * error);
            }
        }
    }

    @Test
    void samplesKeepTheRules() {
        String problem = " path:12 -k 3 --size 4";
        Run.fed(Run.of("sample" + problem + CHAIN + " -n 20").result(), "check" + problem + " -")
                .result();
    }

    /** Over the 864 pairs, a false alarm once in 10^4 runs at most. */
    @Test
    void theWorldCupHasItsExactPairProbabilities() throws IOException {
        Path folder = Path.of(System.getProperty("tincture.shared", ""), "rules");
        assumeTrue(Files.exists(folder.resolve("wc2026-pairs.csv")));
        Path roster = folder.resolve("wc2026.csv");
        List<String> teams = Files.readAllLines(roster).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[0])
                .toList();
        List<int[]> samples = parse(Run.of(
                "sample --color-names A,B,C,D,E,F,G,H,I,J,K,L --pin group --apart pot"
                        + " --apart confederation --quota confederation=UEFA:1..2 -n 1000" + CHAIN + " --roster",
                roster));
        for (String row : Files.readAllLines(folder.resolve("wc2026-pairs.csv")).stream()
                .skip(1)
                .toList()) {
            String[] cells = row.split(",", -1);
            double exact = Double.parseDouble(cells[3]);
            double error = Math.sqrt(exact * (1 - exact) / samples.size());
            assertThat(Math.abs(shareAlike(samples, teams.indexOf(cells[0]), teams.indexOf(cells[1])) - exact))
                    .as(row)
                    .isLessThanOrEqualTo(STANDARD_ERRORS * error);
        }
    }

    private static List<int[]> parse(Run run) {
        return run.lines().stream()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToInt(color -> Integer.parseInt(color, Character.MAX_RADIX))
                        .toArray())
                .toList();
    }

    private static double shareAlike(List<int[]> samples, int u, int v) {
        return samples.stream().filter(colors -> colors[u] == colors[v]).count() / (double) samples.size();
    }
}
