package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbabilitiesCommandTest {
    private static final Path SHARED = Path.of(System.getProperty("tincture.shared", "absent"), "rules");
    private static final Path STORED =
            Path.of(System.getProperty("tincture.root"), "tincture-cli/src/test/resources/stored");
    private static final Pattern EXACT_PAIR =
            Pattern.compile("\"first\":\"(.*?)\",\"second\":\"(.*?)\".*\"fraction\":\"(.*?)\"");

    @TempDir
    Path folder;

    private static Map<Set<String>, String> fractions(String roster, String rules) {
        assumeTrue(Files.isDirectory(SHARED));
        Map<Set<String>, String> fractions = new HashMap<>();
        EXACT_PAIR
                .matcher(Run.of("probabilities --pairs --json " + rules, "--roster", SHARED.resolve(roster))
                        .result())
                .results()
                .forEach(row -> fractions.put(Set.of(row.group(1), row.group(2)), row.group(3)));
        return fractions;
    }

    @Test
    void theWorldCupsPairsAreThoseOfAnIndependentProgram() throws IOException {
        Map<Set<String>, String> found = fractions(
                "wc2026.csv",
                "--color-names A,B,C,D,E,F,G,H,I,J,K,L --pin group --apart pot --apart confederation --quota confederation=UEFA:1..2");
        assertThat(found).hasSize(48 * 47 / 2);
        Map<Set<String>, String> expected = new HashMap<>();
        Files.readAllLines(SHARED.resolve("wc2026-pairs.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> expected.put(Set.of(cells[0], cells[1]), cells[2]));
        // The file has only some of the pairs that never meet.
        expected.values().removeIf("0"::equals);
        found.values().removeIf("0/1"::equals);
        assertThat(found).isEqualTo(expected);
    }

    @Test
    void theTableOfCvcrandsVignetteIsReproduced() {
        List<Long> ofAllSplits = fractions(
                        "dickinson.csv",
                        "-k 2 --size 8 --quota location=Rural:2..6 --total inciis:522..870 --total income:342282..513421")
                .values()
                .stream()
                .map(fraction -> fraction.split("/"))
                .peek(parts -> assertThat(12_724 % Long.parseLong(parts[1])).isZero())
                .map(parts -> 12_724 / Long.parseLong(parts[1]) * Long.parseLong(parts[0]))
                .sorted()
                .toList();
        assertThat(ofAllSplits).hasSize(120).startsWith(5892L).endsWith(5978L);
    }

    @Test
    void theChampionsLeaguesTableIsReproduced() {
        assertThat(fractions("ucl-r16-2017-18.csv", "-k 8 --apart pot --apart group --apart country"))
                .containsEntry(Set.of("Liverpool FC", "Real Madrid"), "799/4238");
    }

    /** Users' scripts read these tables. Release 0.3.0 wrote the files; never rewrite them. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void tablesAreWrittenAsTheyWereStored(String format) throws IOException {
        String command = "probabilities -k 3 --format " + format;
        Path graph = STORED.resolve("format-1/names.edges");
        assertThat(Run.of(command, graph, "--pairs").result())
                .isEqualTo(Files.readString(STORED.resolve("probabilities-1/pairs." + format)));
        assertThat(Run.of(command, graph, "--from", STORED.resolve("format-1/vertices.csv"))
                        .result())
                .isEqualTo(Files.readString(STORED.resolve("probabilities-1/colors." + format)));
    }

    @Test
    void savedSamplesGiveWhatTheSameSeedDraws() throws IOException {
        Run drawn = Run.of("probabilities cycle:7 -k 3 --pairs --method estimate --error 0.1 --seed 5");
        assertThat(drawn.err()).contains("estimated from 117 exact samples");
        Path first = folder.resolve("1.csv");
        Path second = folder.resolve("2.jsonl");
        Run.of("sample cycle:7 -k 3 --seed 5 -n 100 -o", first).result();
        Run.of("sample cycle:7 -k 3 --seed 5 --first 101 -n 17 -o", second).result();
        Run saved = Run.of("probabilities cycle:7 -k 3 --pairs --from", first, second);
        assertThat(saved.result()).isEqualTo(drawn.result());
        assertThat(saved.err()).contains("117 saved samples").doesNotContain("same samples");

        assertThat(Run.of("probabilities cycle:7 -k 3 --from", first, first).failure(2))
                .contains("twice");
        assertThat(Run.of("probabilities cycle:7 -k 3 -q --from", first, Files.copy(first, folder.resolve("3.csv")))
                        .err())
                .contains("3.csv has the same samples as");
        assertThat(Run.fed("1 2 1\n1 1 2\n", "probabilities path:3 -k 2 --from -")
                        .failure(2))
                .contains(":2: sample 2: ");
    }

    @Test
    void aLatticeGivesACorrelationFunction() {
        List<String> lines = Run.of(
                        "probabilities torus:40x40 -k 8 --pairs --of 3 --error 0.1 --method estimate --seed 1")
                .lines();
        assertThat(lines)
                .hasSize(1600)
                .contains("3,2,0,0,0")
                .filteredOn(line -> !line.startsWith("3,"))
                .containsExactly("first,second,probability,low,high");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            petersen -k 2                              | 1 | no coloring
            torus:40x40 -k 6 --pairs                   | 2 | --of
            petersen -k 3 --of 11                      | 2 | no vertex '11'
            petersen -k 4 --edges --of 1               | 2 | 'a -- b'
            petersen -k 3 --error 0.7                  | 2 | 0.0001 to 0.5
            petersen -k 3 --json --format csv          | 2 | --json
            petersen -k 3 --title Pairs                | 2 | heat map
            petersen -k 3 --group-by pot --format svg  | 2 | --roster
            petersen -k 3 --seed 1 --from absent.csv   | 2 | --seed
            petersen -k 3 --color-column arm           | 2 | needs --from
            """)
    void whatCannotBeDoneIsRefusedWithItsCause(String arguments, int exit, String cause) {
        assertThat(Run.of("probabilities " + arguments).failure(exit)).contains(cause);
    }
}
