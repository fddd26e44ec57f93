package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Intervals against exact counts. A true 95% interval covers fewer than 175 of 200 seeds with probability 1e-5, and
 * all 200 with probability 4e-5. So the false-alarm rate of this class is below 1 in 5,000.
 */
@Tag("slow")
class EstimateCoverageTest {
    private static final int SEEDS = 200;
    private static final int FEWEST_COVERED = 175;

    @Test
    void coversThePetersenGraphAtItsLevel() {
        assertThat(covered(ColoringProblem.of(Graphs.petersen(), 4), 0.05)).isBetween(FEWEST_COVERED, SEEDS - 1);
    }

    /** Here the error asked for, and not the least number of passes, decides when to stop. */
    @Test
    void coversAGridAtItsLevel() {
        assertThat(covered(ColoringProblem.of(Graphs.grid(3, 4), 4), 0.004)).isBetween(FEWEST_COVERED, SEEDS - 1);
    }

    @Test
    void coversAProblemWithListsAndAPinAtItsLevel() {
        ColorLists lists = ColorLists.builder()
                .confine(0, 2)
                .confine(4, 1, 2, 3)
                .confine(8, 2, 5)
                .build();
        assertThat(covered(ColoringProblem.of(Graphs.grid(3, 3), 5).withLists(lists), 0.05))
                .isBetween(FEWEST_COVERED, SEEDS - 1);
    }

    /** Only the last ratio of a cycle varies, and with this many colors most runs never see it do so. */
    @Test
    void coversWhereNoPassShowsAnyVariance() {
        assertThat(covered(ColoringProblem.of(Graphs.cycle(5), 10_000), 0.05)).isGreaterThanOrEqualTo(FEWEST_COVERED);
    }

    @Test
    void coversRandomSmallProblemsWithLists() {
        Random random = new Random(1);
        int covered = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            ColorLists.Builder lists = ColorLists.builder();
            for (int v = 0; v < 3; v++) {
                lists.confine(random.nextInt(7), random.ints(1 + 2 * v, 1, 7).toArray());
            }
            ColoringProblem problem =
                    ColoringProblem.of(Graphs.gnp(7, 0.4, seed), 6).withLists(lists.build());
            covered += covers(estimator(problem).withSeed(seed).count(), exactLn(problem)) ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(FEWEST_COVERED);
    }

    /** The shuffles of a pack in which no two cards of one rank are neighbors, by OEIS A330266, with the suits left out. */
    @Test
    void coversAProblemWithSizesAtItsLevel() {
        ColoringProblem pack = ColoringProblem.of(Graphs.path(52), 13).withRules(Rule.size(Bounds.exactly(4)));
        assertThat(covered(pack, 0.4, Math.log(4.184920420968817e48))).isBetween(FEWEST_COVERED, SEEDS - 1);
    }

    @Test
    void aSeedGivesTheSameEstimateOnAnyNumberOfThreads() {
        ColoringCounter counter =
                estimator(ColoringProblem.of(Graphs.torus(12, 12), 6)).withSeed(5);
        List<List<Double>> results = IntStream.of(1, 2, 5)
                .mapToObj(threads -> counter.withThreads(threads).count())
                .map(count -> List.of(count.lnLow(), count.ln(), count.lnHigh()))
                .toList();
        assertThat(results).containsOnly(results.get(0));
        assertThat(counter.withSeed(6).count().ln()).isNotEqualTo(results.get(0).get(1));
    }

    @Test
    void aLargeTorusAgreesWithTheLimitOfTheSquareLattice() {
        Count count = ColoringCounter.of(Graphs.torus(40, 40), 8)
                .withMethod(CountingMethod.ESTIMATE)
                .withConfidence(0.99999)
                .withError(0.2)
                .withSeed(1)
                .count();
        assertThat(6.142869).isBetween(count.perVertexLow(), count.perVertexHigh());
    }

    private static int covered(ColoringProblem problem, double error) {
        return covered(problem, error, exactLn(problem));
    }

    private static int covered(ColoringProblem problem, double error, double truth) {
        int covered = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Count count = estimator(problem).withError(error).withSeed(seed).count();
            assertThat(count.isExact()).isFalse();
            assertThat(count.lnHigh() - count.ln()).isPositive().isLessThan(Math.log1p(error) + 1e-12);
            covered += covers(count, truth) ? 1 : 0;
        }
        return covered;
    }

    private static boolean covers(Count count, double truth) {
        return count.lnLow() <= truth && truth <= count.lnHigh();
    }

    private static ColoringCounter estimator(ColoringProblem problem) {
        return ColoringCounter.of(problem).withMethod(CountingMethod.ESTIMATE).withThreads(1);
    }

    private static double exactLn(ColoringProblem problem) {
        return ColoringCounter.of(problem)
                .withMethod(CountingMethod.EXACT)
                .count()
                .ln();
    }
}
