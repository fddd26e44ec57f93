package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.ProbabilityTable.Row;
import org.tincture.internal.stats.BinomialInterval;

class ColoringProbabilitiesTest {
    private static final int SEEDS = Integer.getInteger("tincture.coverage.seeds", 120);

    private static ColoringProbabilities pairs(Graph graph, int k) {
        return ColoringProbabilities.of(ColoringProblem.of(graph, k)).ofPairs().withSeed(1);
    }

    private static List<List<Double>> numbers(ProbabilityTable table) {
        return table.rows().stream()
                .map(row -> List.of(row.probability(), row.low(), row.high()))
                .toList();
    }

    /**
     * The hub of a star has color 1 with odds of 2 to the number of leaves, and color 2 otherwise. The bound on the
     * misses gives a false alarm with a chance below 10^-4 in all.
     */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4, 6, 9})
    void intervalsCoverAndAreAsNarrowAsAskedNearZeroAndOneToo(int leaves) {
        GraphBuilder star = Graph.builder();
        ColorLists.Builder lists = ColorLists.builder().confine(star.vertex("hub"), 1, 2);
        for (int leaf = 1; leaf <= leaves; leaf++) {
            star.addEdge(0, star.vertex("leaf " + leaf));
            lists.confine(leaf, 2, 3);
        }
        ColoringProbabilities ofHub = ColoringProbabilities.of(
                        ColoringProblem.of(star.build(), 3).withLists(lists.build()))
                .ofItem(0)
                .withMethod(CountingMethod.ESTIMATE)
                .withError(0.05)
                .withThreads(1);
        double rare = 1 / (1 + Math.pow(2, leaves));
        double[] truth = {1 - rare, rare, 0};
        int[] misses = new int[truth.length];
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Row row : ofHub.withSeed(seed).table().rows()) {
                double p = truth[row.second() - 1];
                misses[row.second() - 1] += row.low() <= p && p <= row.high() ? 0 : 1;
                assertThat(row.high() - row.low()).isLessThanOrEqualTo(0.1);
            }
        }
        assertThat(IntStream.of(misses).max().getAsInt())
                .isLessThan((int) (0.05 * SEEDS + 5.5 * Math.sqrt(0.05 * SEEDS)));
    }

    @Test
    void anEstimateIsTheTallyOfTheSeedsSamplesOnAnyThreads() {
        ColoringProbabilities wanted =
                pairs(Graphs.cycle(7), 3).withMethod(CountingMethod.ESTIMATE).withError(0.05);
        ProbabilityTable table = wanted.withThreads(3).table();
        ProbabilityTally tally = wanted.tally();
        assertThatThrownBy(tally::table).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> tally.add(new int[] {1, 1, 2, 1, 2, 1, 2}))
                .isInstanceOf(IllegalArgumentException.class);
        ColoringSampler.of(Graphs.cycle(7), 3)
                .withSeed(1)
                .withThreads(1)
                .samples(table.samples())
                .forEach(sample -> tally.add(sample.toArray()));
        assertThat(numbers(table)).isEqualTo(numbers(tally.table()));
        assertThat(table.effectiveSampleSize()).isEqualTo(table.samples());
    }

    @Test
    void onlyAnExactTableClaimsAlwaysOrNever() {
        ColoringProbabilities path = pairs(Graphs.path(4), 2);
        assertThat(path.table().notes())
                .satisfiesExactly(
                        always -> assertThat(always).startsWith("2 pairs are always together"),
                        never -> assertThat(never)
                                .startsWith("1 pair is never together")
                                .endsWith("1 and vertex 4"));
        ProbabilityTable estimate = path.withMethod(CountingMethod.ESTIMATE).table();
        assertThat(estimate.notes()).isEmpty();
        assertThat(estimate.rows().get(0).fraction()).as("an edge").contains("0/1");
        assertThat(estimate.rows().get(1).low()).isLessThan(1);
        assertThat(estimate.rows().get(2).high()).isPositive();
    }

    @Test
    void aShortListIsExactWhereDealingHasTooManyEdges() {
        ProbabilityTable table = ColoringProbabilities.of(
                        ColoringProblem.of(Graphs.grid(40, 40), 2).withRules(List.of(Rule.balance())))
                .ofPairs()
                .ofItem(0)
                .table();
        assertThat(table.isExact()).isTrue();
        assertThat(table.rows()).filteredOn(Row::isAlways).hasSize(799);
        assertThat(table.rows()).filteredOn(Row::isNever).hasSize(800);
    }

    /** Counts of many digits, and too many colorings to list. On a path the correlation falls by −1/(k − 1) at each step. */
    @Test
    void ratiosOfCountsGiveACorrelationFunction() {
        List<Row> rows = pairs(Graphs.path(60), 3).ofItem(0).table().rows();
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.probability()).isCloseTo((1 + 2 * Math.pow(-0.5, row.second())) / 3, within(1e-15));
            assertThat(row.fraction()).isPresent();
        });
    }

    @Test
    void aChainsIntervalsAllowForItsEffectiveSampleSize() {
        ColoringProblem problem = ColoringProblem.of(Graphs.path(3), 3);

        for (boolean passed : new boolean[] {true, false}) {
            ProbabilityTally tally = ColoringProbabilities.of(problem).ofPairs().tally();
            IntStream.range(0, 2000).forEach(i -> tally.add(new int[] {1, 2, i % 2 == 0 ? 1 : 3}));
            tally.allowForChain(passed, 20);
            ProbabilityTable table = tally.table();
            assertThat(table.restsOnMixing()).isTrue();
            assertThat(table.isMixed()).isEqualTo(passed);
            assertThat(table.effectiveSampleSize()).isEqualTo(passed ? 1997 : 20);
            assertThat(table.rows().get(1).low())
                    .isEqualTo(passed ? BinomialInterval.low(998, 1997) : BinomialInterval.low(10, 20));
        }
    }

    /** Twice the interval's width is nearly eight standard errors, so a false alarm has a chance below 10^-9. */
    @Test
    void samplesOfTheChainAreToldApartAndAgreeWithTheExactTable() {
        ColoringProbabilities wanted = pairs(Graphs.cycle(7), 3);
        ProbabilityTally tally = wanted.tally();
        ColoringSampler.of(Graphs.cycle(7), 3)
                .withSeed(1)
                .withApproximation(true)
                .withMethod(SamplingMethod.CHAIN)
                .samples(200)
                .forEach(tally::addDrawn);
        assertThat(tally.table().basis()).contains("Markov chain (effective sample size 200)");
        assertThat(tally.table().rows())
                .zipSatisfy(
                        wanted.table().rows(),
                        (row, exact) -> assertThat(row.probability())
                                .isCloseTo(exact.probability(), within(2 * (row.high() - row.low()))));
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        assertThatThrownBy(pairs(Graphs.torus(40, 40), 6)::table)
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("ofItem");
        assertThatThrownBy(() -> pairs(Graphs.path(3), 3).withError(0.6)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(pairs(Graphs.path(3), 3).withCancellation(() -> true)::table)
                .isInstanceOf(CancellationException.class);
        for (CountingMethod method : CountingMethod.values()) {
            assertThatThrownBy(
                            pairs(Graphs.torus(30, 30), 6).withMethod(method).withTimeout(Duration.ofNanos(1))::table)
                    .isInstanceOf(GaveUpException.class);
        }
    }
}
