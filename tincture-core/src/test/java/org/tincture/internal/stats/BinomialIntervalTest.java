package org.tincture.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinomialIntervalTest {
    @Test
    void theEndsAreThoseOfBinomTestInR() {
        assertThat(BinomialInterval.low(7, 20)).isEqualTo(0.153909);
        assertThat(BinomialInterval.high(7, 20)).isEqualTo(0.592189);
        assertThat(BinomialInterval.low(0, 1000)).isZero();
        assertThat(BinomialInterval.high(0, 1000)).isEqualTo(0.003683);
        assertThat(BinomialInterval.high(1000, 1000)).isOne();
    }

    /** The coverage is summed over all outcomes, so nothing here is random. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 40, 300})
    void itCoversWhateverTheProbabilityIs(int trials) {
        double[] low = IntStream.rangeClosed(0, trials)
                .mapToDouble(hits -> BinomialInterval.low(hits, trials))
                .toArray();
        double[] high = IntStream.rangeClosed(0, trials)
                .mapToDouble(hits -> BinomialInterval.high(hits, trials))
                .toArray();
        for (double lnOdds = -12; lnOdds <= 12; lnOdds += 0.05) {
            double p = 1 / (1 + Math.exp(-lnOdds));
            double lnChance = trials * Math.log1p(-p);
            double covered = 0;
            for (int hits = 0; hits <= trials; hits++) {
                covered += low[hits] <= p && p <= high[hits] ? Math.exp(lnChance) : 0;
                lnChance += lnOdds + Math.log((trials - hits) / (hits + 1.0));
            }
            assertThat(covered).as("at %s", p).isGreaterThanOrEqualTo(0.95);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1, 0.005})
    void theForecastOfTrialsIsEnough(double error) {
        for (double share : new double[] {0, 0.001, 0.02, 0.3, 0.5}) {
            long trials = (long) Math.ceil(BinomialInterval.trialsFor(share, error));
            long hits = (long) (share * trials);
            assertThat(BinomialInterval.high(hits, trials) - BinomialInterval.low(hits, trials))
                    .isLessThanOrEqualTo(2 * error);
        }
    }
}
