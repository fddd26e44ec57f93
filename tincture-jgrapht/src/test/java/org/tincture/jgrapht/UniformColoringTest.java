package org.tincture.jgrapht;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.jgrapht.JGraphTProblemTest.walk;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm.Coloring;
import org.jgrapht.generate.NamedGraphGenerator;
import org.junit.jupiter.api.Test;
import org.tincture.GaveUpException;
import org.tincture.NoColoringException;
import org.tincture.SamplingMethod;

class UniformColoringTest {
    private final UniformColoring<Integer> petersen =
            UniformColoring.of(NamedGraphGenerator.petersenGraph(), 5).withSeed(7);

    /** Each of 18 frequencies may be off by 4.9 standard deviations: a false alarm has a chance below 0.00002. */
    @Test
    void drawsEachColoringOfASquareEquallyOften() {
        Map<Map<String, Integer>, Long> frequencies = UniformColoring.of(walk("a", "b", "c", "d", "a"), 3)
                .withSeed(1)
                .colorings(18_000)
                .collect(groupingBy(Coloring::getColors, counting()));
        assertThat(frequencies).hasSize(18).allSatisfy((colors, frequency) -> {
            assertThat(frequency).isBetween(849L, 1151L);
            assertThat(colors.values()).isSubsetOf(0, 1, 2);
            assertThat(List.of(colors.get("a"), colors.get("c"))).doesNotContain(colors.get("b"), colors.get("d"));
        });
    }

    @Test
    void callsAndStreamsGiveTheNumberedSamples() {
        var numbered = List.of(
                petersen.getColoring(1).getColors(), petersen.getColoring(2).getColors());
        assertThat(numbered).doesNotHaveDuplicates();
        assertThat(List.of(
                        petersen.getColoring().getColors(),
                        petersen.getColoring().getColors()))
                .isEqualTo(numbered);
        assertThat(petersen.withThreads(2).colorings(2).map(Coloring::getColors))
                .isEqualTo(numbered);
        assertThat(petersen.seed()).isEqualTo(7);
    }

    @Test
    void theCallersGeneratorTakesThePlaceOfTheSeed() {
        assertThat(petersen.withSeed(8).getColoring(new Random(3)).getColors())
                .isEqualTo(petersen.getColoring(new Random(3)).getColors());
    }

    @Test
    void givesTheCallersVerticesInOrderWithColorsFromZero() {
        Coloring<Object> coloring = UniformColoring.of(
                        JGraphTProblem.<Object>of(walk("1", 1, 1L), 1000).withPins(Map.of("1", 0, 1, 999, 1L, 0)))
                .getColoring();
        assertThat(coloring.getColors())
                .isUnmodifiable()
                .containsExactly(Map.entry("1", 0), Map.entry(1, 999), Map.entry(1L, 0));
        assertThat(coloring.getNumberColors()).isEqualTo(1000);
        assertThat(coloring.getColorClasses()).hasSize(2);
    }

    @Test
    void namesThePinsThatClash() {
        var clashing = JGraphTProblem.of(walk("Ohio", "Indiana"), 3).withPins(Map.of("Ohio", 1, "Indiana", 1));
        assertThatThrownBy(UniformColoring.of(clashing)::getColoring)
                .isInstanceOf(NoColoringException.class)
                .hasMessageContainingAll("Ohio", "Indiana");
    }

    @Test
    void passesOnItsOptions() {
        assertThatThrownBy(petersen.withCancellation(() -> true)::getColoring)
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(petersen.withTimeout(Duration.ofNanos(1))::getColoring)
                .isInstanceOf(GaveUpException.class);
        AtomicLong colored = new AtomicLong();
        petersen.withProgress((done, total) -> colored.set(done)).getColoring();
        assertThat(colored).hasValue(10);
        assertThat(petersen.withMethod(SamplingMethod.ELIMINATION)
                        .getColoring(1)
                        .getColors())
                .isNotEqualTo(petersen.withMethod(SamplingMethod.CONTRACTION)
                        .getColoring(1)
                        .getColors());
    }
}
