package org.tincture.internal.method.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.rejection.Rejection;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Draws;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.Tasks;

/** A test of coverage raises a false alarm once in a million, unless it says otherwise. */
class WeightedMeanTest {
    private static final int SEEDS = 300;

    @Test
    @Tag("slow")
    void theIntervalsOfRejectionCoverTheLatinSquaresOfOrderFive() {
        Instance latin = Instance.free(
                Adjacency.of(
                        25,
                        sink -> IntStream.range(0, 25 * 25)
                                .filter(i -> i / 25 < i % 25 && (i / 125 == i % 25 / 5 || i / 25 % 5 == i % 5))
                                .forEach(i -> sink.edge(i / 25, i % 25))),
                5);

        assertCovers(161_280, request -> new Rejection().estimate(latin, request));
    }

    @Test
    void theIntervalsOfARareSuccessCoverItsRate() {
        assertCovers(
                0.02, request -> pilot(draws -> draws.below(50) == 0 ? 0 : Double.NEGATIVE_INFINITY, 100, request));
    }

    @Test
    void theThreadsChangeNothing() {
        ToDoubleFunction<Draws> weight = draws -> draws.below(300) / 100.0;

        assertThat(run(pilot(weight, 2000, new EstimateRequest(0.01, 0.95, 1, 3))))
                .isEqualTo(run(pilot(weight, 2000, new EstimateRequest(0.01, 0.95, 1, 1))));
    }

    @Test
    void weightsWithAHeavyTailGiveNoInterval() {
        // The weight is 1 / u^1.5 for a uniform u, so the largest always holds much of the sum.
        ToDoubleFunction<Draws> heavy = draws -> -1.5 * Math.log((1.0 + draws.below(1 << 30)) / (1 << 30));
        Report<Estimation> report =
                Tasks.finish(pilot(heavy, 2000, new EstimateRequest(0.5, 0.95, 1, 1)), Task.SECOND, RunContext.NONE);

        assertThat(report.result()).isNull();
        assertThat(report.account().get().text()).contains("effective sample size", "needs at least 2,000");
    }

    /**
     * Such weights have a mean and no variance. Four in five are 0, and the others are powers of 2, so many are equal. An
     * interval from their variance alone misses on a third of the seeds. This one misses on 8 of 100, so the test raises
     * a false alarm once in 1,000.
     */
    @Test
    @Tag("slow")
    void aParetoTailSeldomGivesAnIntervalThatMisses() {
        double shape = 0.68;
        double ratio = Math.pow(2, -1 / shape);
        double lnMean = Math.log((1 - ratio) / (1 - 2 * ratio) / 5);
        double ln2 = Math.log(2);
        ToDoubleFunction<Draws> weight = draws -> draws.below(5) > 0
                ? Double.NEGATIVE_INFINITY
                : ln2 * Math.floor(-shape * Math.log((1.0 + draws.below(1 << 30)) / (1 << 30)) / ln2);
        int misses = 0;
        for (int seed = 0; seed < 40; seed++) {
            Task<Estimation> pilot = pilot(weight, 2000, new EstimateRequest(0.05, 0.95, seed, 1));
            Estimation chosen =
                    Tasks.finish(pilot, 90 * Task.SECOND, RunContext.NONE).result();
            try {
                Estimate estimate = chosen == null ? null : chosen.run(RunContext.NONE);
                misses += estimate != null && Math.abs(estimate.ln() - lnMean) > estimate.halfWidth() ? 1 : 0;
            } catch (Estimation.Abandoned withheld) {
                assertThat(withheld).hasMessageMatching(".*(too heavy a tail|effective sample size).*");
            }
        }
        assertThat(misses).isLessThanOrEqualTo(9);
    }

    @Test
    void aTailThatOnlyTheMainRunMeetsEndsIt() {
        int[] runs = {0};
        Task<Estimation> fooled =
                pilot(draws -> runs[0]++ < 500 ? 0 : runs[0], 2000, new EstimateRequest(0.5, 0.95, 1, 1));

        assertThatThrownBy(() -> run(fooled)).isInstanceOf(Estimation.Abandoned.class);
    }

    private static void assertCovers(double truth, Function<EstimateRequest, Task<Estimation>> pilots) {
        long covered = IntStream.range(0, SEEDS)
                .mapToObj(seed -> run(pilots.apply(new EstimateRequest(0.3, 0.9, seed, 1))))
                .filter(estimate -> Math.abs(estimate.ln() - Math.log(truth)) <= estimate.halfWidth())
                .count();

        assertThat(covered)
                .isGreaterThanOrEqualTo(
                        BinomialDistribution.of(SEEDS, 0.9).inverseCumulativeProbability(ChiSquare.LEVEL));
    }

    private static Estimate run(Task<Estimation> pilots) {
        return Tasks.finish(pilots, 10 * Task.SECOND, RunContext.NONE).result().run(RunContext.NONE);
    }

    /** Trials with these logarithms of weights, each of which claims to take ten microseconds. */
    private static Task<Estimation> pilot(
            ToDoubleFunction<Draws> lnWeight, int leastEffectiveSize, EstimateRequest request) {
        return new WeightedMean.Pilot(
                () -> new Trial() {
                    private long work;

                    @Override
                    public boolean attempt(Draws draws) {
                        throw new UnsupportedOperationException();
                    }

                    @Override
                    public int[] colors() {
                        throw new UnsupportedOperationException();
                    }

                    @Override
                    public double lnWeight(Draws draws) {
                        work += 10_000;
                        return lnWeight.applyAsDouble(draws);
                    }

                    @Override
                    public long work() {
                        return work;
                    }
                },
                leastEffectiveSize,
                request);
    }
}
