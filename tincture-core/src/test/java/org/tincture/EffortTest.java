package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.testing.ChiSquare;

/** A limit of counted work ends every question as a timeout does, and at the same place on any number of threads. */
class EffortTest {
    private static final long ENDLESS = 1_000_000_000_000L;

    static Stream<ColoringProblem> problems() {
        return Stream.of(
                ColoringProblem.of(Graphs.grid(20, 20), 6),
                ColoringProblem.of(Graphs.latin(4), 4),
                ColoringProblem.of(Graphs.grid(7, 7), 3),
                ColoringProblem.of(Graphs.cycle(24), 4).withRules(Rule.balance()));
    }

    @ParameterizedTest
    @MethodSource("problems")
    @Tag("slow")
    void aBatchEndsAtTheSameSampleWhateverTheThreadsAndWhatWasPrepared(ColoringProblem problem) {
        ColoringSampler sampler = ColoringSampler.of(problem).withSeed(3);
        List<String> cold = batch(sampler.withThreads(3).withEffort(0.15));
        List<String> longer = batch(sampler.withThreads(2).withEffort(0.2));

        assertThat(cold)
                .hasSizeGreaterThan(2)
                .isEqualTo(batch(sampler.withThreads(1).withEffort(0.15)));
        assertThat(longer).hasSizeGreaterThan(cold.size());
        assertThat(longer.subList(0, cold.size())).isEqualTo(cold);
        assertThat(Arrays.toString(sampler.sample(2).toArray())).isEqualTo(cold.get(1));
    }

    @Test
    void aLateSampleIsChargedForAPreparationThatAnotherHasMade() {
        ColoringSampler sampler = ColoringSampler.of(Graphs.grid(9, 9), 3).withSeed(1);
        gaveUp(() -> sampler.withEffort(1e-4).sample(2));
        sampler.sample(2);
        gaveUp(() -> sampler.withEffort(1e-4).sample(2));
    }

    @Test
    @Tag("slow")
    void theChainGetsItsTurnAtTheSamePlace() {
        ColoringSampler sampler = ColoringSampler.of(Graphs.latin(13), 13)
                .withApproximation(true)
                .withSeed(1)
                .withEffort(0.5);

        assertThat(sampler.sample().isExact()).isFalse();
        assertThat(batch(sampler.withThreads(1))).hasSizeGreaterThan(1).isEqualTo(batch(sampler.withThreads(3)));
    }

    /** The false-alarm rate is {@link ChiSquare#LEVEL}. */
    @Test
    @Tag("slow")
    void theSamplesThatFinishWithinTheEffortAreUniform() {
        ColoringSampler sampler = ColoringSampler.of(Graphs.latin(4), 4)
                .withMethod(SamplingMethod.CONTRACTION)
                .withEffort(1e-9);
        List<String> finished = new ArrayList<>();
        int tries = 12_000;
        for (int seed = 0; seed < tries; seed++) {
            try {
                finished.add(Arrays.toString(sampler.withSeed(seed).sample().toArray()));
            } catch (GaveUpException cutShort) {
                assertThat(cutShort.timedOut()).isTrue();
            }
        }

        assertThat(finished.size()).isBetween(tries / 5, tries * 4 / 5);
        ChiSquare.assertUniform(finished.stream(), 576);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void anEstimateIsCutShortAtTheSameInterval(boolean hasRule) {
        ColoringProblem grid = ColoringProblem.of(Graphs.grid(4, 4), 8);
        ColoringCounter counter = ColoringCounter.of(hasRule ? grid.withRules(Rule.balance()) : grid)
                .withMethod(CountingMethod.ESTIMATE)
                .withError(1e-6)
                .withSeed(1)
                .withEffort(0.2);
        Count count = counter.withThreads(1).count();

        assertThat(count.timedOut()).isTrue();
        assertThat(count.ln()).isEqualTo(counter.withThreads(3).count().ln());
        assertThat(count).hasToString(counter.withThreads(2).count().toString());
    }

    @Test
    void aTableOfEstimatesIsCutShortAtTheSameSample() {
        ColoringProbabilities chances = ColoringProbabilities.of(ColoringProblem.of(Graphs.torus(8, 8), 6))
                .ofPairs()
                .withSeed(1)
                .withEffort(0.05);
        ProbabilityTable table = chances.withThreads(1).table();

        assertThat(table.timedOut()).isTrue();
        assertThat(table.samples())
                .isPositive()
                .isEqualTo(chances.withThreads(3).table().samples());
        assertThat(table.diagnostics()).extracting(Diagnostic::code).containsExactly("estimated", "cut-short");
    }

    @Test
    void theOtherQuestionsEndToo() {
        Graph hard = Graphs.gnp(150, 0.5, 1);
        ColoringLister lister = ColoringLister.of(Graphs.grid(9, 9), 4).withEffort(0.01);

        assertThat(gaveUp(() -> lister.colorings().forEach(any -> {})).delivered())
                .isGreaterThan(100);
        gaveUp(ChromaticNumber.computation(hard).withEffort(0.05).compute()::value);
        gaveUp(ChromaticPolynomial.computation(Graphs.grid(9, 9)).withEffort(0.01)::compute);
        gaveUp(ColoringCounter.of(hard, 25).withMethod(CountingMethod.EXACT).withEffort(0.01)::count);
        gaveUp(ColoringProbabilities.of(ColoringProblem.of(hard, 25))
                .ofPairs()
                .withMethod(CountingMethod.EXACT)
                .withEffort(0.01)::table);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void anEffortMustBeAPositiveNumber(double seconds) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColoringLister.of(Graphs.petersen(), 3).withEffort(seconds));
    }

    private static List<String> batch(ColoringSampler sampler) {
        List<String> drawn = new ArrayList<>();
        GaveUpException end =
                gaveUp(() -> sampler.samples(ENDLESS).forEach(each -> drawn.add(Arrays.toString(each.toArray()))));
        assertThat(end.delivered()).isEqualTo(drawn.size());
        return drawn;
    }

    private static GaveUpException gaveUp(ThrowingCallable work) {
        GaveUpException failure = catchThrowableOfType(GaveUpException.class, work);
        assertThat(failure.timedOut()).isTrue();
        assertThat(failure.diagnostic().code()).isEqualTo("out-of-effort");
        return failure;
    }
}
