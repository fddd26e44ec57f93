package org.tincture.internal.method.recycler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.ProgressClock;
import org.tincture.testing.Tasks;

/** Each statistical check here allows five standard errors, a false-alarm rate below one in a million. */
class EstimatorTest {
    /** Two 5-cycles, each with 30 colorings. */
    private static final OrderedInstance CYCLES = OrderedInstance.asGiven(
            Instance.free(Adjacency.ofPairs(10, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 5, 6, 6, 7, 7, 8, 8, 9, 9, 5), 3));

    private static final double LN_COUNT = Math.log(30 * 30);
    private static final EstimateRequest ENDLESS = new EstimateRequest(1e-9, 0.9999995, 1, 2);

    @Test
    void passesThatRestartAllTheTimeAreStillUnbiased() {
        ProgressClock clock = new ProgressClock();
        RunContext context = clock.endingAfter(Long.MAX_VALUE);
        VertexRatios ratios = new HashedRatios(CYCLES.instance());
        PassWorker passes = new PassWorker(CYCLES, ratios, 1);
        RatioSums tally = new RatioSums(filled(10, 2));
        for (int pass = 0; pass < 60_000; pass++) {
            passes.run(BitDraws.seeded(1, pass), tally, PassWorker.Budget.LAST, context);
        }
        assertThat(clock.polls).as("fresh starts").hasValueGreaterThan(80_000);
        assertThat(tally.ln())
                .isCloseTo(
                        LN_COUNT,
                        within(PassRunner.widthOf(tally, ratios, ENDLESS).halfWidth(60_000)));
    }

    @Test
    void aRunThatIsCutShortGivesTheIntervalThatItHas() {
        Estimate estimate = estimate(new ProgressClock().endingAfter(20_000));
        assertThat(estimate.cutShort()).isTrue();
        assertThat(estimate.halfWidth()).isBetween(1e-4, 0.1);
        assertThat(estimate.ln()).isCloseTo(LN_COUNT, within(estimate.halfWidth()));
    }

    @Test
    void onePassGivesNoInterval() {
        assertThatThrownBy(() -> estimate(new ProgressClock().endingAfter(1))).isInstanceOf(TimeUp.class);
    }

    /** Uncorrected, the logarithms of these means would be too low by 240 in all, which is 11 standard errors. */
    @Test
    void fewPassesOverManyRatiosAreNotBiasedLow() {
        int ratios = 96_000;
        Random random = new Random(1);
        RatioSums tally = new RatioSums(filled(ratios, 1));
        for (int pass = 0; pass < 8; pass++) {
            for (int v = 0; v < ratios; v++) {
                tally.add(v, random.nextBoolean() ? 0.8 : 1.2);
            }
            tally.endPass(0);
        }
        assertThat(tally.ln()).isCloseTo(0, within(5 * Math.sqrt(ratios * 0.04 / 8)));
    }

    private static Estimate estimate(RunContext context) {
        return Tasks.finish(new RecyclerPilots(CYCLES.instance(), ENDLESS), Task.SECOND, context)
                .result()
                .run(context);
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
