package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"csv", "lines", "jsonl"})
    void acceptsWhatSampleWrites(String format) {
        for (String problem : new String[] {"-k 3", "-k 6 --edges", "-k 12 --distance 2", "--color-names r,g,b"}) {
            String samples = Run.of("sample petersen -n 3 " + problem + " --format " + format)
                    .result();
            assertThat(Run.fed(samples, "check petersen - " + problem).result())
                    .isEqualTo("All 3 colorings are proper.\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 1 2       |                       | vertex 1 and vertex 2 must differ, and both have color 1
            1 2 9       | -k 3                  | 9
            1 2 1       | --distance 2          | vertex 1 and vertex 3 must differ
            4 4         | --edges               | edge 1 -- 2 and edge 2 -- 3 must differ
            red red tan | --color-names red,tan | both have color red
            """)
    void namesTheFault(String coloring, String options, String fault) {
        Run run = Run.fed(coloring + "\n", "check path:3 - " + (options == null ? "" : options));
        assertThat(run.exit()).as(run.err()).isOne();
        assertThat(run.out()).startsWith("standard input:1: sample 1: ").contains(fault);
    }

    @Test
    void withoutKAnyColorWillDo() {
        assertThat(Run.fed("1 900000\n", "check path:2 -").result()).isEqualTo("The coloring is proper.\n");
    }

    @Test
    void aMissingVertexIsAFault() {
        Run run = Run.fed("sample,vertex,color\n1,1,1\n1,2,2\n", "check path:3 -");
        assertThat(run.exit()).isOne();
        assertThat(run.out()).containsPattern("vertex .?3.? has no color");
    }

    @Test
    void showsTheFirstFaultsAndCountsThemAll() {
        Run run = Run.fed("1 2\n" + "1 1\n".repeat(30), "check path:2 -");
        assertThat(run.out())
                .hasLineCount(11)
                .startsWith("standard input:2: sample 2:")
                .endsWith("30 of 31 colorings have a fault.\n");
    }

    @Test
    void aFileWithNoColoringIsNotCalledProper() {
        assertThat(Run.fed("", "check path:2 -").failure(2)).contains("standard input");
        assertThat(Run.fed("sample,vertex,color\n", "check path:2 -").failure(2))
                .contains("standard input");
    }
}
