package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.testing.ProgressClock;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TightProblems;

class AnnealingTest {
    /** Intervals at 80% miss more than 11 of 20 times once in 10^4 runs. */
    @Test
    @Tag("slow")
    void intervalsCoverKnownCountsAtTheirRate() {
        Random random = new Random(1);
        long misses = IntStream.range(0, 20)
                .filter(seed -> {
                    Instance instance;
                    int count;
                    do {
                        instance = seed % 2 == 0
                                ? SmallGraphs.withQuotas(7, 3, random)
                                : new Instance(
                                        SmallGraphs.random(8, 0.5, random), SmallGraphs.randomLists(8, 4, random));
                        count = SmallGraphs.colorings(instance).size();
                    } while (count == 0);
                    Estimate estimate = pilots(instance, new EstimateRequest(0.5, 0.8, seed, 1))
                            .run(RunContext.NONE);
                    return Math.abs(estimate.ln() - Math.log(count)) > estimate.halfWidth();
                })
                .count();
        assertThat(misses).isLessThanOrEqualTo(11);
    }

    /** A false alarm once in 10^4 runs. */
    @Test
    void countsLatinSquares() {
        Estimate estimate = pilots(TightProblems.latin(5), new EstimateRequest(1, 0.9999, 1, 1))
                .run(RunContext.NONE);
        assertThat(estimate.halfWidth()).isLessThanOrEqualTo(Math.log(2));
        assertThat(Math.abs(estimate.ln() - Math.log(161_280))).isLessThan(estimate.halfWidth());
    }

    @Test
    void threadsDoNotChangeAnEstimate() {
        assertThat(pilots(TightProblems.prism(3), new EstimateRequest(0.5, 0.95, 1, 3))
                        .run(RunContext.NONE))
                .isEqualTo(pilots(TightProblems.prism(3), new EstimateRequest(0.5, 0.95, 1, 1))
                        .run(RunContext.NONE));
    }

    @Test
    void aTimeoutGivesAWiderIntervalOnceThereAreEnoughRuns() {
        Estimation estimation = pilots(TightProblems.prism(0), new EstimateRequest(0.001, 0.95, 1, 1));
        Estimate estimate = estimation.run(new ProgressClock().endingAfter(20));
        assertThat(estimate.cutShort()).isTrue();
        assertThat(estimate.passes()).isEqualTo(20);
        assertThatThrownBy(() -> estimation.run(new ProgressClock().endingAfter(5)))
                .isInstanceOf(TimeUp.class);
    }

    @Test
    void reachingNoColoringProvesNothing() {
        Report<Estimation> report = new AnnealingPilots(
                        Instance.free(TightProblems.queens(4), 4), new EstimateRequest(0.5, 0.95, 1, 1))
                .advance(20 * MILLISECOND, RunContext.NONE);
        assertThat(report.state()).isEqualTo(Report.State.GOING);
        assertThat(report.account().get().text()).contains("does not prove");
    }

    private static Estimation pilots(Instance instance, EstimateRequest request) {
        return new AnnealingPilots(instance, request)
                .advance(5 * SECOND, RunContext.NONE)
                .result();
    }
}
