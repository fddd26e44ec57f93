package org.tincture.internal.util;

import java.util.function.LongSupplier;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Bounded integers from the halves of 64-bit words, by Lemire's multiply-and-reject method.
 *
 * <p>Libraries freeze their raw words but not their bounded draws or seeding, so both are done here: a seed then
 * means the same on every JDK.
 */
public final class BitDraws implements Draws {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    private static final long LOW_HALF = 0xffffffffL;

    private final LongSupplier words;

    /** The low half of the last word, or negative once that is used. */
    private long spare = -1;

    /** Draws from the given uniform 64-bit words. */
    public BitDraws(LongSupplier words) {
        this.words = words;
    }

    /** The stream with this number under this seed. Distinct pairs start xoshiro256++ in distinct states. */
    public static BitDraws seeded(long seed, long stream) {
        return new BitDraws(generator(seed, stream));
    }

    /** A stream whose draws no release may change, as those of a random graph. It uses the high half of each word. */
    public static BitDraws frozen(long seed, long stream) {
        Xoshiro generator = generator(seed, stream);
        return new BitDraws(() -> (generator.getAsLong() & ~LOW_HALF) | (generator.getAsLong() >>> 32));
    }

    private static Xoshiro generator(long seed, long stream) {
        // Feistel rounds: any two neighboring words determine the pair, and each word depends on all of it.
        long left = mix(seed + GOLDEN_GAMMA);
        long right = stream ^ mix(left + GOLDEN_GAMMA);
        long first = left ^ mix(right + 2 * GOLDEN_GAMMA);
        long second = right ^ mix(first + 3 * GOLDEN_GAMMA);
        long third = first ^ mix(second + 4 * GOLDEN_GAMMA);
        long fourth = second ^ mix(third + 5 * GOLDEN_GAMMA);
        return new Xoshiro(first, second, third, fourth);
    }

    @Override
    public int below(int bound) {
        long product = nextHalf() * bound;
        return (product & LOW_HALF) >= bound ? (int) (product >>> 32) : withoutBias(product, bound);
    }

    @Override
    public long bits(int count) {
        return words.getAsLong() >>> (Long.SIZE - count);
    }

    private long nextHalf() {
        long half = spare;
        if (half >= 0) {
            spare = -1;
            return half;
        }
        long word = words.getAsLong();
        spare = word & LOW_HALF;
        return word >>> 32;
    }

    private int withoutBias(long firstProduct, int bound) {
        long surplus = (1L << 32) % bound;
        long product = firstProduct;
        while ((product & LOW_HALF) < surplus) {
            product = nextHalf() * bound;
        }
        return (int) (product >>> 32);
    }

    /** The SplitMix64 finalizer, a bijection. */
    private static long mix(long word) {
        long z = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private static final class Xoshiro extends XoShiRo256PlusPlus implements LongSupplier {
        Xoshiro(long first, long second, long third, long fourth) {
            super(first, second, third, fourth);
        }

        @Override
        public long getAsLong() {
            return next();
        }
    }
}
