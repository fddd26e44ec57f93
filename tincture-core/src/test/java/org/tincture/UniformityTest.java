package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.Problems;
import org.tincture.testing.SmallGraphs;

/**
 * Guards what lies around the exactly checked step: ordering, fallbacks, threads and seeds. There are fewer than 500
 * comparisons, each at a level of one in a million, so an exact sampler fails with a chance below 0.05%.
 */
@Tag("slow")
class UniformityTest {
    /** Those left out have exact checks too, and would take minutes with so few colors. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PAPER", "SYMMETRIC", "BOLTZMANN", "RERANDOMIZATION", "CHAIN"})
    void drawsEachOfTheKnownNumberOfColoringsEquallyOften(SamplingMethod method) {
        assertUniform(ColoringProblem.of(Graphs.petersen(), 3), method, 120);
        assertUniform(ColoringProblem.of(Graphs.petersen(), 4), method, 12_960);
        assertUniform(ColoringProblem.of(Graphs.grid(3, 3), 4), method, 9_612);
        assertUniform(ColoringProblem.of(Graphs.grid(4, 4), 3), method, 7_812);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CHAIN")
    void isUniformWithColorsToSpare(SamplingMethod method) {
        assertUniform(ColoringProblem.of(Graphs.cycle(4), 9), method, 8 * 8 * 8 * 8 + 8);
        assertUniform(ColoringProblem.of(Graphs.grid(2, 3), 5), method, 5 * 4 * 13 * 13);
        assertUniform(ColoringProblem.of(Graphs.path(2), 60), method, 60 * 59);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PAPER", "SYMMETRIC", "CHAIN"})
    void agreesWithBruteForceUnderListsPinsEdgesAndDistanceTwo(SamplingMethod method) {
        Random random = new Random(6);
        int tested = 0;
        while (tested < 40) {
            ColoringProblem problem = Problems.random(random);
            int colorings = SmallGraphs.colorings(problem.instance()).size();
            if (colorings > 1 && colorings <= 500) {
                assertUniform(problem, method, colorings);
                tested++;
            }
        }
    }

    @Test
    void isUniformFromTheCallersGenerator() {
        ColoringSampler sampler = ColoringSampler.of(Graphs.petersen(), 3);
        SplittableRandom generator = new SplittableRandom(5);
        ChiSquare.assertUniform(Stream.generate(() -> sampler.sample(generator)).limit(6000), 120);
    }

    @Test
    void neighboringSeedsAndNumbersGiveIndependentSamples() {
        ColoringSampler sampler = ColoringSampler.of(Graphs.path(2), 3);
        ChiSquare.assertUniform(
                Stream.iterate(0L, seed -> seed + 2)
                        .limit(20_000)
                        .map(seed -> List.of(
                                sampler.withSeed(seed).sample(1),
                                sampler.withSeed(seed).sample(2),
                                sampler.withSeed(seed + 1).sample(1))),
                6 * 6 * 6);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTRACTION", "PAPER", "SYMMETRIC"})
    void pairsOnALargerGraphAreEqualAsOftenAsExactCountsSay(SamplingMethod method) {
        // On a ladder the rungs form a Markov chain: of the k² - 3k + 3 that can follow one, k - 1 repeat a diagonal.
        int k = method == SamplingMethod.CONTRACTION ? 4 : 7;
        int samples = 30_000;
        long equal = ColoringSampler.of(Graphs.grid(40, 2), k)
                .withMethod(method)
                .withSeed(8)
                .samples(samples)
                .filter(coloring -> coloring.color(40) == coloring.color(43))
                .count();
        BinomialDistribution expected = BinomialDistribution.of(samples, (k - 1.0) / (k * k - 3 * k + 3));
        assertThat((int) equal)
                .isBetween(
                        expected.inverseCumulativeProbability(ChiSquare.LEVEL / 2),
                        expected.inverseSurvivalProbability(ChiSquare.LEVEL / 2));
    }

    private static void assertUniform(ColoringProblem problem, SamplingMethod method, int colorings) {
        Stream<Coloring> samples = ColoringSampler.of(problem)
                .withMethod(method)
                .withSeed(colorings)
                .withThreads(2)
                .samples(Math.max(2000, 8L * colorings))
                .peek(coloring ->
                        assertThat(problem.findFault(coloring.toArray())).isEmpty());
        ChiSquare.assertUniform(samples, colorings);
    }
}
