package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public DIMACS graphs at their chromatic numbers, a few for each way of sampling them. */
@Tag("slow")
class TightGraphsTest {
    private static final Path FOLDER = Path.of(System.getProperty("tincture.shared", "shared"), "dimacs");

    @ParameterizedTest
    @CsvSource({
        "fpsol2.i.1, 65, rejection",
        "inithx.i.1, 54, rejection",
        "miles1500, 73, rejection",
        "le450_5a, 5, search",
        "school1, 14, search",
        "myciel5, 6, thinning",
        "homer, 13, thinning",
        "miles1000, 42, thinning"
    })
    void areSampledExactlyWithNoFlag(String name, int k, String method) {
        Path graph = FOLDER.resolve(name + ".col");
        assumeTrue(Files.exists(graph));
        Run run = Run.of("sample -n 2 --seed 1 --stats -k " + k, graph);

        assertThat(run.err()).contains("\"method\":\"" + method + "\",\"exact\":true");
        assertThat(Run.fed(run.result(), "check -k " + k, graph, "-").result()).contains("All 2 colorings are proper");
    }
}
