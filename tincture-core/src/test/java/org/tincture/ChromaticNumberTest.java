package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.ChromaticNumber.Proof;
import org.tincture.internal.model.Instance;
import org.tincture.testing.SmallGraphs;

class ChromaticNumberTest {
    @Property(tries = 300, seed = "1")
    void theWitnessIsProperAndBruteForceFindsNoneWithAColorFewer(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = Graphs.gnp(random.nextInt(10), 0.8 * random.nextDouble(), seed);
        ColoringProblem problem = graph.edgeCount() <= 10 && random.nextBoolean()
                ? ColoringProblem.ofEdges(graph, 1)
                : ColoringProblem.of(graph, 1);
        ChromaticNumber number = ChromaticNumber.computation(problem).compute();
        assertThat(number.problem().findFault(number.witness().toArray())).isEmpty();
        assertThat(IntStream.of(number.witness().toArray()).distinct()).hasSize(number.value());
        if (number.value() > 1) {
            assertThat(SmallGraphs.colorings(Instance.free(problem.instance().graph(), number.value() - 1)))
                    .isEmpty();
        }
        assertThat(number.proof() == Proof.CLIQUE).isEqualTo(number.clique().length == number.value());
    }

    @Test
    void namesItsProof() {
        assertProved(ColoringProblem.of(Graphs.latin(9), 1), 9, Proof.CLIQUE);
        assertProved(ColoringProblem.of(Graphs.complete(700), 1), 700, Proof.CLIQUE);
        assertProved(ColoringProblem.of(Graphs.cycle(50_001), 1), 3, Proof.ODD_CYCLE);
        assertProved(ColoringProblem.ofEdges(Graphs.complete(13), 1), 13, Proof.MATCHING);
        assertProved(ColoringProblem.ofEdges(Graphs.petersen(), 1), 4, Proof.SEARCH);
        assertProved(ColoringProblem.of(Graphs.petersen(), 1).atDistanceTwo(), 10, Proof.CLIQUE);
    }

    @Test
    void aBoundIsNeverCalledExact() {
        ChromaticNumber number = ChromaticNumber.computation(Graphs.gnp(300, 0.5, 1))
                .withTimeout(Duration.ofMillis(1))
                .compute();
        assertThat(number.isExact()).isFalse();
        assertThat(number.timedOut()).isTrue();
        assertThat(number).hasToString(number.low() + " to " + number.high());
        assertThat(number.problem().findFault(number.witness().toArray())).isEmpty();
        assertThatThrownBy(number::value).isInstanceOf(GaveUpException.class).hasMessageContaining("timed out");
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(ChromaticNumber.computation(Graphs.gnp(100, 0.5, 1)).withCancellation(() -> true)::compute)
                .isInstanceOf(CancellationException.class);
    }

    private static void assertProved(ColoringProblem problem, int colors, Proof proof) {
        ChromaticNumber number = ChromaticNumber.computation(problem).compute();
        assertThat(number.value()).isEqualTo(colors);
        assertThat(number.proof()).isEqualTo(proof);
    }
}
