package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TightProblems;

/** Each statistical test here raises a false alarm about once in a million times. */
class ChainMethodTest {
    private static final double STANDARD_ERRORS = 5;

    @Test
    void latinSquaresHaveTheirKnownMeanNumbersOfSubsquares() {
        assertThat(subsquareScore(5, 3.5714, 1, 400)).isCloseTo(0, within(STANDARD_ERRORS));
        assertThat(subsquareScore(7, 10.527, 1, 400)).isCloseTo(0, within(STANDARD_ERRORS));
    }

    /** Samples that remembered their chain's start would be right over all seeds, and wrong for each. */
    @Test
    void squaresOfOrderSixHaveItForEverySeed() {
        double squares = IntStream.range(0, 8)
                .mapToDouble(seed -> Math.pow(subsquareScore(6, 8.265, seed, 300), 2))
                .sum();
        assertThat(ChiSquaredDistribution.of(8).survivalProbability(squares)).isGreaterThan(ChiSquare.LEVEL);
    }

    @Test
    void bothClassesOfThePrismAreEquallyLikely() {
        ChiSquare.assertUniform(samples(TightProblems.prism(0), 1, 300).map(Arrays::toString), 12);
    }

    @Property(tries = 6, seed = "1")
    void isUniformWithListsOrQuotas(@ForAll long seed, @ForAll boolean hasQuotas) {
        Random random = new Random(seed);
        Instance instance;
        int count;
        do {
            instance = hasQuotas
                    ? SmallGraphs.withQuotas(5, 3, random)
                    : new Instance(SmallGraphs.random(5, 0.6, random), SmallGraphs.randomLists(5, 4, random));
            count = SmallGraphs.colorings(instance).size();
        } while (count < 2 || count > 30);
        ChiSquare.assertUniform(samples(instance, 1, 8 * count).map(Arrays::toString), count);
    }

    @Test
    void takesNoMemoryForColors() {
        int k = 2_000_000_000;
        Instance instance = new Instance(
                TightProblems.queens(4),
                Lists.of(k, 16, v -> v % 2 == 0 ? Palette.full(k) : Palette.of(k, 1, 2, 3, 4, k)));
        assertThat(samples(instance, 1, 3).map(colors -> colors[0]).distinct()).hasSize(3);
    }

    @Test
    void neitherThreadsNorSlicesChangeASample() {
        Instance instance = TightProblems.latin(12);
        ComponentSample alone = draw(passed(new ChainMethod(7, 1).prepare(instance), MILLISECOND / 3), 1);
        ComponentSample shared = draw(passed(new ChainMethod(7, 3).prepare(instance), SECOND), 1);
        assertThat(shared.colors()).isEqualTo(alone.colors());
        assertThat(shared.mixing()).isEqualTo(alone.mixing());
    }

    @Test
    void offersProperColoringsBeforeTheCheckPassesAndSaysSo() {
        Instance instance = Instance.free(TightProblems.queens(8), 9);
        Report<Sampler> report = new ChainMethod(1, 1).prepare(instance).advance(SECOND, RunContext.NONE);
        assertThat(report.state()).isEqualTo(Report.State.GOING);
        ComponentSample drawn = draw(report.result(), 1);
        TightProblems.assertProper(instance, drawn.colors());
        assertThat(drawn.mixing().diagnostics().passed()).isFalse();
    }

    /**
     * A local search gives the small side several colors, and the chain cannot leave that phase. With more than one color
     * there, a coloring has probability 7 × 10^−4 at most, and annealing ends so once in 200 times. So three of 20 do
     * once in 7,000 runs.
     */
    @ParameterizedTest
    @CsvSource({"30, 150, 4", "24, 60, 4", "40, 200, 6"})
    @Tag("slow")
    void samplesOfAnUnbalancedBipartiteGraphAreInItsMainPhase(int small, int large, int k) {
        Instance instance = Instance.free(TightProblems.joining(small + large, (u, v) -> u < small && v >= small), k);
        Sampler sampler = firstJudged(instance, 1);
        assertThat(LongStream.rangeClosed(1, 20)
                        .filter(seed -> Arrays.stream(draw(sampler, seed).colors(), 0, small)
                                        .distinct()
                                        .count()
                                > 1))
                .hasSizeLessThanOrEqualTo(2);
    }

    /** Each has a phase that no chain leaves, and that few colorings are in. */
    @Test
    @Tag("slow")
    void phasesOfListsOfQuotasAndOfThreePartsFailTheCheck() {
        Adjacency twoParts = TightProblems.joining(60, (u, v) -> u < 20 && v >= 20);
        Lists lists = Lists.of(5, 60, v -> v < 20 ? Palette.of(5, 1, 2, 3) : Palette.of(5, 2, 3, 4, 5));
        Quota sizes = Quota.counting("sizes", IntStream.range(0, 60).toArray(), 25);
        for (Instance instance : List.of(
                new Instance(twoParts, lists),
                new Instance(twoParts, Lists.free(5), List.of(sizes), List.of()),
                Instance.free(TightProblems.joining(80, (u, v) -> (u < 20 && v >= 20) || (u < 40 && v >= 40)), 6))) {
            assertThat(rHat(instance, 1)).isGreaterThan(2);
        }
    }

    /**
     * Annealing and the local search give each side of K(60, 60) two colors. But 70 more vertices, each joined to four of
     * one side, put nearly all colorings in the phase where that side has one.
     */
    @Test
    @Tag("slow")
    void aPhaseThatOnlySparseVerticesFavorFailsTheCheck() {
        Random random = new Random(1);
        List<List<Integer>> neighbors = Stream.generate(
                        () -> random.ints(0, 60).distinct().limit(4).boxed().toList())
                .limit(70)
                .toList();
        Adjacency graph = TightProblems.joining(
                190,
                (u, v) -> v < 120 ? u < 60 && v >= 60 : neighbors.get(v - 120).contains(u));
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(rHat(Instance.free(graph, 4), seed)).isGreaterThan(2);
        }
    }

    /** One coloring in eight has two colors on the small side. All starts miss that phase once in 1,000 runs. */
    @Test
    void aSmallPhaseThatTheChainCannotReachFailsTheCheck() {
        Instance instance = Instance.free(TightProblems.joining(60, (u, v) -> u < 20 && v >= 20), 4);
        for (int seed = 1; seed <= 5; seed++) {
            assertThat(rHat(instance, seed)).isGreaterThan(2);
        }
    }

    @Test
    void findingNoFirstColoringProvesNothing() {
        Report<Sampler> report = new ChainMethod(1, 1)
                .prepare(Instance.free(TightProblems.queens(6), 6))
                .advance(10 * MILLISECOND, RunContext.NONE);
        assertThat(report.state()).isEqualTo(Report.State.GOING);
        assertThat(report.result()).isNull();
        assertThat(report.account().get().text()).contains("does not prove");
    }

    /** By how many standard errors the samples' mean is off. */
    private static double subsquareScore(int order, double exact, long seed, int count) {
        int[] found = samples(TightProblems.latin(order), seed, count)
                .mapToInt(square -> subsquares(square, order))
                .toArray();
        double mean = Arrays.stream(found).average().orElseThrow();
        double squares =
                Arrays.stream(found).mapToDouble(x -> (x - mean) * (x - mean)).sum();
        return (mean - exact) * count / Math.sqrt(squares);
    }

    /** Each subsquare of 2 × 2 cells has two diagonals of equal cells. */
    private static int subsquares(int[] square, int order) {
        int diagonals = 0;
        for (int u = 0; u < square.length; u++) {
            for (int v = 0; v < u; v++) {
                int across = u % order - v % order;
                diagonals += square[u] == square[v] && square[u - across] == square[v + across] ? 1 : 0;
            }
        }
        return diagonals / 2;
    }

    private static Stream<int[]> samples(Instance instance, long seed, int count) {
        Sampler sampler = passed(new ChainMethod(seed, 1).prepare(instance), SECOND);
        return IntStream.rangeClosed(1, count).mapToObj(number -> {
            ComponentSample drawn = draw(sampler, seed * count + number);
            TightProblems.assertProper(instance, drawn.colors());
            assertThat(drawn.mixing().diagnostics().passed()).isTrue();
            return drawn.colors();
        });
    }

    private static double rHat(Instance instance, long seed) {
        return draw(firstJudged(instance, seed), 1).mixing().diagnostics().rHat();
    }

    /** The first sampler that comes with a verdict. */
    private static Sampler firstJudged(Instance instance, long seed) {
        Task<Sampler> task = new ChainMethod(seed, 1).prepare(instance);
        Report<Sampler> report = task.advance(SECOND, RunContext.NONE);
        while (report.result() == null
                || Double.isNaN(draw(report.result(), 0).mixing().diagnostics().rHat())) {
            report = task.advance(SECOND, RunContext.NONE);
        }
        return report.result();
    }

    private static Sampler passed(Task<Sampler> task, long slice) {
        for (long spent = 0; spent < 5 * SECOND; ) {
            Report<Sampler> report = task.advance(slice, RunContext.NONE);
            if (report.state() == Report.State.ENDED) {
                return report.result();
            }
            spent += report.work();
        }
        throw new AssertionError("the check did not pass");
    }

    private static ComponentSample draw(Sampler sampler, long number) {
        Task<ComponentSample> task = sampler.newDrawer().start(BitDraws.seeded(1, number));
        ComponentSample drawn = null;
        while (drawn == null) {
            drawn = task.advance(Long.MAX_VALUE, RunContext.NONE).result();
        }
        return drawn;
    }
}
