package org.tincture.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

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

    private static long firstWordOf(long value, int bound) {
        return BigInteger.valueOf(value)
                .shiftLeft(32)
                .add(BigInteger.valueOf(bound - 1L))
                .divide(BigInteger.valueOf(bound))
                .longValueExact();
    }
}
