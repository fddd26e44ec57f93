package org.tincture.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.Tasks;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/** Each statistical check here allows five standard errors, a false-alarm rate below one in a million. */
class EstimatorTest {
    /** Two 5-cycles, each with 30 colorings. */
    private static final OrderedInstance CYCLES = OrderedInstance.asGiven(
            Instance.free(Adjacency.ofPairs(10, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 5, 6, 6, 7, 7, 8, 8, 9, 9, 5), 3));

    private static final double LN_COUNT = Math.log(30 * 30);
    private static final Request ENDLESS = new Request(1e-9, 0.9999995, 1, 2);

    @Test
    void passesThatRestartAllTheTimeAreStillUnbiased() {
        CountingWatch watch = new CountingWatch(Long.MAX_VALUE);
        VertexRatios ratios = new HashedRatios(CYCLES.instance());
        Passes passes = new Passes(CYCLES, ratios, 1);
        Tally tally = new Tally(filled(10, 2));
        for (int pass = 0; pass < 60_000; pass++) {
            passes.run(BitDraws.seeded(1, pass), tally, PassPatience.LAST, watch);
        }
        assertThat(watch.polls).as("fresh starts").hasValueGreaterThan(80_000);
        assertThat(tally.ln())
                .isCloseTo(
                        LN_COUNT,
                        within(Spread.of(tally, ratios, ENDLESS.confidence()).halfWidth(60_000)));
    }

    @Test
    void aRunThatIsCutShortGivesTheIntervalThatItHas() {
        Estimate estimate = estimate(new CountingWatch(20_000));
        assertThat(estimate.cutShort()).isTrue();
        assertThat(estimate.halfWidth()).isBetween(1e-4, 0.1);
        assertThat(estimate.ln()).isCloseTo(LN_COUNT, within(estimate.halfWidth()));
    }

    @Test
    void onePassGivesNoInterval() {
        assertThatThrownBy(() -> estimate(new CountingWatch(1))).isInstanceOf(TimeUp.class);
    }

    /** Uncorrected, the logarithms of these means would be too low by 240 in all, which is 11 standard errors. */
    @Test
    void fewPassesOverManyRatiosAreNotBiasedLow() {
        int ratios = 96_000;
        Random random = new Random(1);
        Tally tally = new Tally(filled(ratios, 1));
        for (int pass = 0; pass < 8; pass++) {
            for (int v = 0; v < ratios; v++) {
                tally.add(v, random.nextBoolean() ? 0.8 : 1.2);
            }
            tally.endPass(0);
        }
        assertThat(tally.ln()).isCloseTo(0, within(5 * Math.sqrt(ratios * 0.04 / 8)));
    }

    private static Estimate estimate(Watch watch) {
        return Tasks.finish(RecyclerPilots.of(CYCLES.instance(), ENDLESS), Task.SECOND, watch)
                .result()
                .run(watch);
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    /** Counts its polls, and lets the time run out after a number of passes. */
    private static final class CountingWatch implements Watch {
        final AtomicLong polls = new AtomicLong();
        private final long passesAllowed;
        private volatile long passes;

        CountingWatch(long passesAllowed) {
            this.passesAllowed = passesAllowed;
        }

        @Override
        public void check() {
            polls.incrementAndGet();
            if (passes >= passesAllowed) {
                throw new TimeUp();
            }
        }

        @Override
        public void progress(long done, long total) {
            passes = done;
        }
    }
}
