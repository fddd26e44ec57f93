package org.tincture.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.Outcomes;

class BigDrawsTest {
    /** Tries are independent, so it is enough that the first is fair. */
    @Test
    void theFirstTryGivesEveryValueEquallyOftenAndMostlySucceeds() {
        for (int bound = 1; bound <= 130; bound++) {
            BigInteger big = BigInteger.valueOf(bound);
            int digits = Math.max(1, (BigInteger.valueOf(bound - 1).bitLength() + 1) / 2);
            Map<Integer, BigFraction> law = new HashMap<>();
            Outcomes.enumerate(
                    draws -> {
                        int[] made = {0};
                        BigInteger value = BigDraws.below(big, top -> ++made[0] > digits ? 0 : draws.below(top), 2);
                        return made[0] > digits ? -1 : value.intValueExact();
                    },
                    (value, chance) -> law.merge(value, chance, BigFraction::add));
            BigFraction again = law.remove(-1);
            assertThat(again == null ? 0 : again.doubleValue()).isLessThan(0.5);
            assertThat(law).hasSize(bound).containsKeys(0, bound - 1);
            assertThat(law.values()).containsOnly(law.get(0));
        }
    }

    @Test
    void bothEndsOfAHugeValueAreUniform() {
        BigInteger seventh = BigInteger.TEN.pow(40);
        BigInteger bound = seventh.multiply(BigInteger.valueOf(7));
        Draws draws = BitDraws.seeded(1, 1);
        ChiSquare.assertUniform(
                Stream.generate(() -> BigDraws.below(bound, draws))
                        .limit(20_000)
                        .map(value -> 4 * value.divide(seventh).intValueExact() + (value.intValue() & 3)),
                28);
    }
}
