package org.tincture.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.Graphs;
import org.tincture.bench.measure.Contender;
import org.tincture.bench.measure.Family;
import org.tincture.bench.measure.Steps;
import org.tincture.bench.report.Page;

class SectionsTest {
    @ParameterizedTest
    @EnumSource
    void thePageHasAPlaceForEachSection(Section section) {
        Page page = new Page(Path.of(System.getProperty("tincture.root"), "docs", "performance.md"));
        assertThatCode(() -> page.requireSection(section.word())).doesNotThrowAnyException();
    }

    @Test
    void graphsHaveTheSizeAskedFor() {
        Setting full = Setting.full(Path.of(""));
        assertThat(full.lattice("grid", 3, 343_000)).isEqualTo("grid:70x70x70");
        assertThat(Family.graph(full.lattice("triangular", 2, 400)).vertexCount())
                .isEqualTo(400);
        assertThat(Family.graph(full.regular(50, 4)).edgeCount()).isEqualTo(100);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTRACTION", "SYMMETRIC", "PAPER", "HUBER"})
    void stepsAreCountedOnlyForSamplesThatFinish(Contender contender) {
        Duration ample = Duration.ofMinutes(1);
        assertThat(Steps.perVertex(contender, Graphs.grid(10, 10), 20, 3, ample).orElseThrow())
                .isBetween(1.0, (double) Steps.BUDGET);
        assertThat(Steps.perVertex(contender, Graphs.grid(40, 40), 3, 1, Duration.ofMillis(50)))
                .isEmpty();
    }
}
