package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.testing.Problems;
import org.tincture.testing.SmallGraphs;

class ColoringSamplerTest {
    @Property(tries = 400, seed = "11")
    void drawsAProperColoringOrProvesThatThereIsNone(@ForAll long seed) {
        ColoringProblem problem = Problems.random(new Random(seed));
        ColoringSampler sampler = ColoringSampler.of(problem).withSeed(seed);
        if (SmallGraphs.colorings(problem.instance()).isEmpty()) {
            assertThatThrownBy(sampler::sample).isInstanceOf(NoColoringException.class);
        } else {
            assertProper(problem, sampler.sample());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CONTRACTION", "PAPER", "ELIMINATION"})
    void aSampleDependsOnlyOnItsSeedAndNumber(SamplingMethod method) {
        Graph graph = Problems.union(Graphs.grid(4, 30), Graphs.petersen());
        int k = method == SamplingMethod.PAPER ? 9 : method == SamplingMethod.CONTRACTION ? 5 : 3;
        ColoringSampler sampler =
                ColoringSampler.of(graph, k).withMethod(method).withSeed(7);
        List<Coloring> alone = sampler.withThreads(1).samples(60).toList();

        assertThat(alone).doesNotHaveDuplicates();
        assertThat(alone)
                .extracting(Coloring::number)
                .isEqualTo(LongStream.rangeClosed(1, 60).boxed().toList());
        assertThat(sampler.withThreads(3).samples(60)).isEqualTo(alone);
        assertThat(Stream.concat(sampler.samples(25), sampler.samples(26, 35))).isEqualTo(alone);
        assertThat(LongStream.rangeClosed(1, 60).parallel().mapToObj(sampler::sample))
                .isEqualTo(alone);
        assertThat(List.of(sampler.sample(), sampler.sample())).isEqualTo(alone.subList(0, 2));
        assertThat(ColoringSampler.of(graph, k).withMethod(method).withSeed(7).sample(41))
                .isEqualTo(alone.get(40));
        assertThat(sampler.withSeed(8).sample()).isNotEqualTo(alone.get(0));
    }

    /** Run on each JDK, this shows that they agree. A release that changes the samplers may change the sums. */
    @Test
    void aSeedMeansTheSameOnEveryJdk() {
        Graph graph = Graphs.randomRegular(200, 3, 1);
        ColoringSampler tight = ColoringSampler.of(graph, 4).withSeed(42);
        ColoringSampler paper = ColoringSampler.of(graph, 12).withSeed(42).withMethod(SamplingMethod.PAPER);
        assertThat(List.of(tight.sample().hashCode(), paper.sample().hashCode()))
                .containsExactly(1363916147, -208424742);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CONTRACTION", "PAPER", "ELIMINATION"})
    void takesTheEmptyGraphOneColorAndABillionColors(SamplingMethod method) {
        assertThat(ColoringSampler.of(Graphs.path(0), 3)
                        .withMethod(method)
                        .sample()
                        .size())
                .isZero();
        assertThat(ColoringSampler.of(Graphs.gnp(3, 0, 0), 1)
                        .withMethod(method)
                        .sample()
                        .toArray())
                .containsExactly(1, 1, 1);
        for (int k : new int[] {255, 256, 1_000_000_000, Limits.maxColors()}) {
            ColoringProblem problem = ColoringProblem.of(Graphs.grid(3, 400), k);
            Coloring coloring =
                    ColoringSampler.of(problem).withMethod(method).withSeed(k).sample();
            assertProper(problem, coloring);
            assertThat(Arrays.stream(coloring.toArray()).max().orElseThrow()).isGreaterThan(k / 10 * 9);
        }
    }

    @Test
    void finishesWithFewColorsInFewSteps() {
        assertSteps(Graphs.grid(150, 150), 5, 4.8);
        assertSteps(Graphs.triangular(150, 150), 7, 6.0);
        assertSteps(Graphs.grid(25, 25, 25), 9, 5.2);
        assertSteps(Graphs.randomRegular(20_000, 3, 0), 4, 10.4);
        assertSteps(Graphs.randomRegular(20_000, 4, 0), 6, 11.4);
        assertSteps(Graphs.randomRegular(10_000, 8, 0), 14, 12.8);
        assertSteps(Graphs.randomRegular(10_000, 16, 0), 30, 18.4);
        assertSteps(Graphs.grid(150, 150), 2, 1.01);
        assertSteps(Problems.completeBipartite(1, 5000), 3, 1.01);
        assertSteps(Problems.completeBipartite(2, 5000), 6000, 1.01);
    }

    @Test
    void fallsBackToEliminationOnlyWhereTheRecyclerStalls() {
        Graph tooWideToEliminate = Graphs.honeycomb(60, 60);
        ColoringProblem problem = ColoringProblem.of(
                Problems.union(Problems.completeBipartite(2, 300), tooWideToEliminate, Graphs.triangular(5, 60)), 4);
        Coloring coloring = ColoringSampler.of(problem).withSeed(1).sample();
        assertProper(problem, coloring);
        assertThat(coloring.method()).isEqualTo(SamplingMethod.ELIMINATION);
    }

    @Test
    void shortListsAndPinsCostNothingThatGrowsWithTheColors() {
        Random random = new Random(3);
        ColorLists.Builder lists = ColorLists.builder();
        for (int v = 0; v < 900; v += 1 + random.nextInt(2)) {
            lists.confine(
                    v, v % 31 == 0 ? new int[] {v + 1} : random.ints(12, 1, 20).toArray());
        }
        ColoringProblem problem =
                ColoringProblem.of(Graphs.grid(30, 30), 1_000_000_000).withLists(lists.build());
        ColoringSampler sampler = ColoringSampler.of(problem)
                .withMethod(SamplingMethod.CONTRACTION)
                .withSeed(1);
        assertProper(problem, sampler.sample());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sampler.withMethod(SamplingMethod.PAPER))
                .withMessageContaining("takes no lists");
    }

    @Test
    void reportsRisingProgressUpToTheWhole() {
        List<Long> reports = new ArrayList<>();
        ColoringSampler sampler = ColoringSampler.of(Graphs.grid(500, 500), 5).withSeed(1);
        sampler.withProgress((done, total) -> reports.add(100 * done / total)).sample();
        assertThat(reports).hasSizeGreaterThan(2).isSorted().endsWith(100L);

        reports.clear();
        assertThat(sampler.withProgress((done, total) -> reports.add(100 * done / total))
                        .samples(4))
                .hasSize(4);
        assertThat(reports).containsExactly(25L, 50L, 75L, 100L);
    }

    @Test
    void anEndlessStreamIsDrawnOnlyAsFarAsItIsRead() {
        try (Stream<Coloring> samples = ColoringSampler.of(Graphs.petersen(), 4).samples(Long.MAX_VALUE)) {
            assertThat(samples.limit(3).map(Coloring::number).toList()).containsExactly(1L, 2L, 3L);
        }
    }

    private static void assertSteps(Graph graph, int k, double mostPerVertex) {
        ColoringProblem problem = ColoringProblem.of(graph, k);
        Coloring coloring = ColoringSampler.of(problem)
                .withMethod(SamplingMethod.CONTRACTION)
                .withSeed(2)
                .sample();
        assertProper(problem, coloring);
        assertThat(coloring.steps() / (double) graph.vertexCount()).isBetween(1.0, mostPerVertex);
    }

    private static void assertProper(ColoringProblem problem, Coloring coloring) {
        assertThat(problem.findFault(coloring.toArray())).isEmpty();
    }

    @Test
    void samplesUnderRulesDependOnTheirNumberAlone() {
        ColoringProblem problem = ColoringProblem.of(Graphs.grid(5, 6), 5).withRules(Rule.balance());
        for (SamplingMethod method : List.of(SamplingMethod.AUTO, SamplingMethod.DEALING, SamplingMethod.COMPLETION)) {
            List<Coloring> batch = ColoringSampler.of(problem)
                    .withMethod(method)
                    .withSeed(3)
                    .withThreads(2)
                    .samples(40)
                    .toList();
            ColoringSampler fresh =
                    ColoringSampler.of(problem).withMethod(method).withSeed(3).withThreads(1);
            for (int number : new int[] {40, 1, 17, 2}) {
                assertThat(fresh.sample(number).toArray())
                        .isEqualTo(batch.get(number - 1).toArray());
            }
        }
    }
}
