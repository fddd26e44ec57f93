package org.tincture.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BitDrawsTest {
    private static final long WORDS = 1L << 32;

    /** No modulo bias: each value is accepted from exactly floor(2^32 / bound) of the words that map to it. */
    @Property(tries = 300, seed = "4")
    void everyValueHasTheSameNumberOfWords(@ForAll @IntRange(min = 1 << 22) int bound, @ForAll @IntRange int pick) {
        int value = pick % bound;
        long accepted = LongStream.range(firstWordOf(value, bound), firstWordOf(value + 1L, bound))
                .filter(word -> {
                    PrimitiveIterator.OfLong words =
                            LongStream.of(word << 32, -1).iterator();
                    return new BitDraws(words::nextLong).below(bound) == value && words.hasNext();
                })
                .count();
        assertThat(accepted).isEqualTo(WORDS / bound);
    }

    @Test
    void bitsAreTheHighestOfAWordOfTheirOwn() {
        long[] next = {0x8123456789abcdefL};
        BitDraws draws = new BitDraws(() -> next[0]++);

        assertThat(draws.bits(64)).isEqualTo(0x8123456789abcdefL);
        assertThat(draws.bits(64)).isEqualTo(0x8123456789abcdf0L);
        assertThat(draws.bits(12)).isEqualTo(0x812);
        assertThat(draws.bits(1)).isOne();
    }

    @Test
    void eachHalfOfAWordIsUsedOnce() {
        BitDraws draws = new BitDraws(
                LongStream.of(0x10000000_F0000000L, 0x20000000_00000000L).iterator()::nextLong);
        assertThat(IntStream.generate(() -> draws.below(16)).limit(4)).containsExactly(1, 15, 2, 0);
    }

    private static long firstWordOf(long value, int bound) {
        return BigInteger.valueOf(value)
                .shiftLeft(32)
                .add(BigInteger.valueOf(bound - 1L))
                .divide(BigInteger.valueOf(bound))
                .longValueExact();
    }
}
