package org.tincture.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tincture.internal.method.Task.SECOND;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.completion.Completion;
import org.tincture.internal.method.rejection.Rejection;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Effort;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;

/** Each interval here misses the truth for about one seed in a million. */
class CountSchedulerTest {
    private static final EstimateRequest REQUEST = new EstimateRequest(0.05, 0.999999, 1, 1);

    /** A square with a fifth vertex hanging from it, which is peeled. */
    private static final Adjacency GRAPH = Adjacency.ofPairs(5, 0, 1, 1, 2, 2, 3, 3, 0, 0, 4);

    @Test
    void anExactCountThatUsesUpTheTimeLeavesARoughInterval() {
        Method tooSlow = new Method() {
            @Override
            public String name() {
                return "slow";
            }

            @Override
            public Task<BigInteger> count(Instance component) {
                return (work, context) -> {
                    throw new TimeUp();
                };
            }
        };
        RunContext late = new RunContext(10_000 * SECOND, System.nanoTime() - 4_000 * SECOND, Effort.NONE, null, null);
        MethodSet methods = new MethodSet(List.of(tooSlow, new Rejection()), null, null, Slices.USUAL);

        Estimate rough = new CountScheduler(methods, REQUEST, Estimation::run, late)
                .count(Instance.free(GRAPH, 3), true, true)
                .estimate();

        assertThat(rough.cutShort()).isTrue();
        assertThat(rough.ln()).isCloseTo(Math.log(18 * 2), within(rough.halfWidth()));
    }

    @Test
    void anEstimateMakesEnoughTrialsToHaveSeenTwoVerticesAlike() {
        int k = 4000;
        Estimate estimate = new CountScheduler(
                        MethodSet.only(new Rejection()), REQUEST, Estimation::run, RunContext.NONE)
                .count(Instance.free(GRAPH, k), false, true)
                .estimate();

        assertThat(Math.pow(1 - 1.0 / k, (double) estimate.passes())).isLessThan(1 - REQUEST.confidence());
        assertThat(estimate.ln())
                .isCloseTo(Math.log((Math.pow(k - 1, 4) + k - 1) * (k - 1)), within(estimate.halfWidth()));
    }

    @Test
    void theCountOfCompletionsCoreLeavesTimeForItsTrials() {
        long[] allowed = {0};
        Method watched = new Method() {
            @Override
            public String name() {
                return "watched";
            }

            @Override
            public Task<Sampler> prepare(Instance component) {
                return new Rejection().prepare(component);
            }

            @Override
            public Task<BigInteger> count(Instance component) {
                return (work, context) -> {
                    allowed[0] = context.timeout();
                    return Report.done(1, BigInteger.valueOf(18));
                };
            }
        };
        MethodSet completion = MethodSet.only(new Completion(MethodSet.only(watched)).alone());
        RunContext hour = RunContext.NONE.withTimeout(Duration.ofHours(1)).start();

        new CountScheduler(completion, REQUEST, Estimation::run, hour).count(Instance.free(GRAPH, 3), false, true);

        assertThat(allowed[0]).isBetween(1800 * SECOND, 3000 * SECOND);
    }
}
