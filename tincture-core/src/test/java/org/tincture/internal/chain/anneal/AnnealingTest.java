package org.tincture.internal.chain.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Request;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TightProblems;

class AnnealingTest {
    /** Intervals at 80% miss more than 11 of 20 times once in 10^4 runs. */
    @Test
    void intervalsCoverKnownCountsAtTheirRate() {
        Random random = new Random(1);
        long misses = IntStream.range(0, 20)
                .filter(seed -> {
                    Instance instance;
                    int count;
                    do {
                        instance =
                                new Instance(SmallGraphs.random(8, 0.5, random), SmallGraphs.randomLists(8, 4, random));
                        count = SmallGraphs.colorings(instance).size();
                    } while (count == 0);
                    Estimate estimate =
                            pilots(instance, new Request(0.5, 0.8, seed, 1)).run(Watch.NONE);
                    return Math.abs(estimate.ln() - Math.log(count)) > estimate.halfWidth();
                })
                .count();
        assertThat(misses).isLessThanOrEqualTo(11);
    }

    /** A false alarm once in 10^4 runs. */
    @Test
    void countsLatinSquares() {
        Estimate estimate =
                pilots(TightProblems.latin(5), new Request(1, 0.9999, 1, 1)).run(Watch.NONE);
        assertThat(estimate.halfWidth()).isLessThanOrEqualTo(Math.log(2));
        assertThat(Math.abs(estimate.ln() - Math.log(161_280))).isLessThan(estimate.halfWidth());
    }

    @Test
    void threadsDoNotChangeAnEstimate() {
        assertThat(pilots(TightProblems.prism(3), new Request(0.5, 0.95, 1, 3)).run(Watch.NONE))
                .isEqualTo(pilots(TightProblems.prism(3), new Request(0.5, 0.95, 1, 1))
                        .run(Watch.NONE));
    }

    @Test
    void aTimeoutGivesAWiderIntervalOnceThereAreEnoughRuns() {
        Estimation estimation = pilots(TightProblems.prism(0), new Request(0.001, 0.95, 1, 1));
        Estimate estimate = estimation.run(stoppingAfter(20));
        assertThat(estimate.cutShort()).isTrue();
        assertThat(estimate.passes()).isEqualTo(20);
        assertThatThrownBy(() -> estimation.run(stoppingAfter(5))).isInstanceOf(TimeUp.class);
    }

    @Test
    void reachingNoColoringProvesNothing() {
        Report<Estimation> report = new AnnealingPilots(
                        Instance.free(TightProblems.queens(4), 4), new Request(0.5, 0.95, 1, 1))
                .advance(20 * MILLISECOND, Watch.NONE);
        assertThat(report.state()).isEqualTo(Report.State.GOING);
        assertThat(report.account().get()).contains("does not prove");
    }

    private static Estimation pilots(Instance instance, Request request) {
        return new AnnealingPilots(instance, request)
                .advance(5 * SECOND, Watch.NONE)
                .result();
    }

    private static Watch stoppingAfter(int runs) {
        return new Watch() {
            private long finished;

            @Override
            public void check() {
                if (finished >= runs) {
                    throw new TimeUp();
                }
            }

            @Override
            public void progress(long done, long total) {
                finished = done;
            }
        };
    }
}
