package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.Tasks;

/**
 * Looks for a chain that passes its check and is wrong. It compares the samples of each one that passes with the exact
 * chances that two vertices share a color. {@code -Dtincture.problems=N} searches further.
 */
@Tag("slow")
class FalsePassSearchTest {
    private static final int PROBLEMS = Integer.getInteger("tincture.problems", 18);
    private static final int SAMPLES = 200;
    private static final long MOST_WORK = 400 * MILLISECOND;

    /** For each side of each pair. A problem has at most 91, so 18 raise a false alarm less than once in 100,000 runs. */
    private static final double LEVEL = 1e-9;

    @Test
    void noChainThatPassesIsFarFromTheExactProbabilities() {
        List<String> falsePasses = new ArrayList<>();
        int passes = 0;
        for (int seed = 0, tried = 0; tried < PROBLEMS; seed++) {
            SkewedProblem problem =
                    new SkewedProblem(new Random(BitDraws.seeded(seed, 0).below(Integer.MAX_VALUE)));
            if (Double.isNaN(problem.alike[0][0])) {
                continue;
            }
            tried++;
            Sampler sampler = passed(new ChainMethod(seed, 1).prepare(problem.instance));
            if (sampler != null) {
                passes++;
                compare(problem, sampler, seed, falsePasses);
            }
        }
        assertThat(falsePasses).isEmpty();
        assertThat(passes).isGreaterThan(PROBLEMS / 3);
    }

    private static Sampler passed(Task<Sampler> preparation) {
        for (long spent = 0; spent < MOST_WORK; ) {
            Report<Sampler> report = preparation.advance(50 * MILLISECOND, RunContext.NONE);
            if (report.state() == Report.State.ENDED) {
                return report.result();
            }
            spent += report.work();
        }
        return null;
    }

    private static void compare(SkewedProblem problem, Sampler sampler, int seed, List<String> falsePasses) {
        List<int[]> samples = new ArrayList<>();
        for (int number = 1; number <= SAMPLES; number++) {
            samples.add(Tasks.finish(
                            sampler.newDrawer().start(BitDraws.seeded(seed, number)),
                            Long.MAX_VALUE / 2,
                            RunContext.NONE)
                    .result()
                    .colors());
        }
        for (int pair = 0; pair < problem.special * problem.special; pair++) {
            int u = pair / problem.special;
            int v = pair % problem.special;
            int hits = (int)
                    samples.stream().filter(colors -> colors[u] == colors[v]).count();
            BinomialDistribution law = BinomialDistribution.of(SAMPLES, problem.alike[u][v]);
            if (u < v && Math.min(law.cumulativeProbability(hits), law.survivalProbability(hits - 1)) < LEVEL) {
                falsePasses.add("seed %d: %d and %d are alike in %d of %d samples, with chance %.4f"
                        .formatted(seed, u, v, hits, SAMPLES, problem.alike[u][v]));
                return;
            }
        }
    }
}
