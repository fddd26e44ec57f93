package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.tincture.internal.stats.Estimate;

class CountTest {
    @Test
    void formatsNumbersOfAnySize() {
        assertThat(Count.formatLn(Double.NEGATIVE_INFINITY)).isEqualTo("0");
        assertThat(Count.formatLn(0)).isEqualTo("1");
        assertThat(Count.formatLn(Math.log(0.25))).isEqualTo("0.25");
        assertThat(Count.formatLn(Math.log(12960))).isEqualTo("12960");
        assertThat(Count.formatLn(Math.log(123456))).isEqualTo("1.2346e+5");
        assertThat(Count.formatLn(Math.log(9.99999e20))).isEqualTo("1e+21");
        assertThat(Count.formatLn(1_000_000 * Math.log(2))).isEqualTo("9.9007e+301029");
    }

    @Test
    void anExactCountHasNoInterval() {
        Count count = Count.exactly(BigInteger.valueOf(3).pow(5000), 5000);
        assertThat(count.ln()).isCloseTo(5000 * Math.log(3), within(1e-9)).isEqualTo(count.lnLow(), within(0.0));
        assertThat(count.perVertexHigh()).isCloseTo(3, within(1e-12));
        assertThat(count.confidence()).isEqualTo(1);
        assertThat(count).hasToString("4.039e+2385 (exact, shown rounded)");
    }

    @Test
    void zeroAndTheEmptyGraphHaveValuesPerVertex() {
        Count zero = Count.exactly(BigInteger.ZERO, 4);
        assertThat(zero.lnHigh()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(zero.perVertex()).isZero();
        assertThat(zero).hasToString("0");
        assertThat(Count.exactly(BigInteger.ONE, 0).perVertex()).isEqualTo(1);
    }

    @Test
    void anEstimateShowsItsInterval() {
        Count count = Count.estimated(new Estimate(Math.log(100), Math.log(1.25), 64, false), Math.log(10), 0.99, 3);
        assertThat(count.exact()).isEmpty();
        assertThat(count.perVertex()).isCloseTo(10, within(1e-12));
        assertThat(count).hasToString("about 1000 (99% interval 800 to 1250)");
    }
}
