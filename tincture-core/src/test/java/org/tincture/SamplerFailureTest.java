package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.testing.Problems;

class SamplerFailureTest {
    private static final ColoringSampler STALLING =
            ColoringSampler.of(Graphs.grid(60, 60), 3).withSeed(1).withMethod(SamplingMethod.CONTRACTION);

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CHAIN")
    void namesACliqueOrAnOddCycle(SamplingMethod method) {
        Graph graph = Problems.union(Graphs.path(3), Graphs.complete(5));
        assertThatThrownBy(() -> ColoringSampler.of(graph, 4).withMethod(method).sample())
                .isInstanceOf(NoColoringException.class)
                .hasMessageContaining("vertex 4, vertex 5, vertex 6, vertex 7 and vertex 8 must all differ");
        assertThatThrownBy(() -> ColoringSampler.of(Graphs.torus(41, 41), 2)
                        .withMethod(method)
                        .sample())
                .isInstanceOf(NoColoringException.class)
                .hasMessageContaining("odd cycle");
        assertThatThrownBy(() -> ColoringSampler.of(Graphs.path(2), 1)
                        .withMethod(method)
                        .samples(9)
                        .toList())
                .isInstanceOf(NoColoringException.class)
                .hasMessageContaining("with 1 color:");
    }

    @Test
    void provesByCountingWhereNoShortArgumentDoes() {
        assertThatThrownBy(() -> ColoringSampler.of(ColoringProblem.ofEdges(Graphs.petersen(), 3))
                        .sample())
                .isInstanceOf(NoColoringException.class)
                .hasMessageContaining("exact count");
    }

    @Test
    void namesPinsThatClashOrLeaveNoColor() {
        ColoringProblem path = ColoringProblem.of(Graphs.path(3), 2);
        ColorLists clash = ColorLists.builder().confine(0, 1).confine(1, 1).build();
        ColorLists squeeze = ColorLists.builder().confine(0, 1).confine(2, 2).build();
        ColorLists empty = ColorLists.builder().confine(2, 1).confine(2, 2).build();
        assertThatThrownBy(() -> ColoringSampler.of(path.withLists(clash)).sample())
                .isInstanceOf(NoColoringException.class)
                .hasMessageContainingAll("vertex 1", "vertex 2");
        assertThatThrownBy(() -> ColoringSampler.of(path.withLists(squeeze)).sample())
                .hasMessageContainingAll("vertex 2 has no color left", "vertex 1 and vertex 3");
        assertThatThrownBy(() -> ColoringSampler.of(path.withLists(empty)).sample())
                .hasMessageContaining("the list of vertex 3 is empty");
    }

    @Test
    @Tag("slow")
    void givesUpByItselfWithANumberOfColorsThatWorks() {
        assertThatThrownBy(STALLING::sample).isInstanceOfSatisfying(GaveUpException.class, gaveUp -> {
            assertThat(gaveUp.timedOut()).isFalse();
            assertThat(gaveUp.workingColors()).hasValue(5);
            assertThat(gaveUp).hasMessageContainingAll("of 3,600 vertices", "Colorings do exist", "k = 5");
        });
    }

    @Test
    @Tag("slow")
    void eliminationAloneRefusesAWideGraphWithItsWidth() {
        assertThatThrownBy(() -> STALLING.withMethod(SamplingMethod.ELIMINATION).sample())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("width");
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTRACTION", "PAPER"})
    void stopsOnTimeoutOrCancellation(SamplingMethod method) {
        ColoringSampler sampler = STALLING.withMethod(method);
        assertThatThrownBy(() ->
                        sampler.withTimeout(Duration.ofMillis(30)).samples(5).toList())
                .isInstanceOfSatisfying(
                        GaveUpException.class,
                        gaveUp -> assertThat(gaveUp.timedOut()).isTrue());
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> sampler.withCancellation(() -> polls.incrementAndGet() > 3)
                        .sample())
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void refusesArgumentsThatMeanNothing() {
        assertThatIllegalArgumentException().isThrownBy(() -> ColoringSampler.of(Graphs.petersen(), 0));
        assertThatIllegalArgumentException().isThrownBy(() -> STALLING.sample(0));
        assertThatIllegalArgumentException().isThrownBy(() -> STALLING.samples(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> STALLING.samples(Long.MAX_VALUE, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> STALLING.withThreads(0));
        assertThatIllegalArgumentException().isThrownBy(() -> STALLING.withTimeout(Duration.ZERO));
    }
}
