package org.tincture.internal.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.numbers.fraction.BigFraction;
import org.tincture.internal.util.Draws;
import org.tincture.testing.Outcomes;

class UpperBoundsTest {
    private static final UpperBounds COARSE = new UpperBounds(4);

    @Property(tries = 200, seed = "1")
    void aProductIsKeptInProportionToItsTrueValue(
            @ForAll @IntRange(min = 1) int left, @ForAll @IntRange(min = 1) int right) {
        long first = UpperBounds.of(left, 3);
        long second = UpperBounds.of(right, 70);
        assertThat(chance(draws -> COARSE.keepsProduct(first, second, draws)))
                .isEqualTo(BigFraction.of(value(first).multiply(value(second)), value(COARSE.times(first, second))));
    }

    @Property(tries = 300, seed = "1")
    void eachTermOfASumIsKeptInProportionToItsTrueValue(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(min = 1) Integer> mantissas,
            @ForAll @IntRange(max = 40) int gap) {
        long[] terms = new long[mantissas.size()];
        Arrays.setAll(terms, i -> UpperBounds.of(mantissas.get(i), (long) i * gap));
        long sum = COARSE.sum(terms, terms.length);
        long exponent = UpperBounds.exponent(sum);
        assertThat(Arrays.stream(terms).map(t -> UpperBounds.share(t, exponent)).sum())
                .isEqualTo(UpperBounds.mantissa(sum));
        for (long term : terms) {
            BigFraction picked = BigFraction.of(UpperBounds.share(term, exponent), UpperBounds.mantissa(sum));
            assertThat(picked.multiply(chance(draws -> UpperBounds.keepsShare(term, exponent, draws))))
                    .isEqualTo(BigFraction.of(value(term), value(sum)));
        }
    }

    @Property(tries = 200, seed = "1")
    void theShippedPrecisionRoundsUpByVeryLittleAndNeverOverflows(
            @ForAll @IntRange(min = 1) int left, @ForAll @IntRange(min = 1) int right) {
        long product = UpperBounds.PRECISE.times(UpperBounds.of(left, 0), UpperBounds.of(right, 0));
        BigInteger bound = value(UpperBounds.PRECISE.sum(new long[] {product, UpperBounds.of(left, 0), product}, 3));
        BigInteger truth = BigInteger.valueOf(left).multiply(BigInteger.valueOf(2L * right + 1));
        assertThat(bound).isBetween(truth, truth.add(truth.shiftRight(26)));
    }

    private static BigInteger value(long bound) {
        return BigInteger.valueOf(UpperBounds.mantissa(bound)).shiftLeft((int) UpperBounds.exponent(bound));
    }

    private static BigFraction chance(Function<Draws, Boolean> coin) {
        BigFraction[] total = {BigFraction.ZERO};
        Outcomes.enumerate(coin, (kept, probability) -> total[0] = kept ? total[0].add(probability) : total[0]);
        return total[0];
    }
}
