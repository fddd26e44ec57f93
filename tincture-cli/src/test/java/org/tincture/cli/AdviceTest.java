package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A refusal suggests no flag that would misread the file. */
class AdviceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"[1] a--b b--c c--d\n", "{1 <-> 2, 2 <-> 3}\n", "Hello world this is\nnot a graph at all\n"})
    void noColumnsAreSuggestedWhereNoneHoldEnds(String text) {
        assertThat(Run.fed(text, "info -").failure(2)).doesNotContain("--columns 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Regions\n", "Our regions,,\n,,\n"})
    void aTitleAboveRowsOfNeighborsIsNoVertexInSilence(String top) {
        Run run = Run.fed(top + "East,North,South\nNorth,East,West\nSouth,East,West\nWest,North,South\n", "info -");

        assertThat(run.err()).contains("was read as a vertex; if it is a title");
    }

    @Test
    void oneFlagStandsForOneReading() {
        assertThat(Run.fed("0 1 2\n1 2\n2\n", "info -").failure(2)).containsOnlyOnce("--input-format adjlist");
    }
}
