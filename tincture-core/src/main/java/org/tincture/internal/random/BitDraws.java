package org.tincture.internal.random;

import java.util.function.LongSupplier;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Bounded integers from 64-bit words, by Lemire's multiply-and-reject method.
 *
 * <p>Libraries freeze their raw words but not their bounded draws or seeding, so both are done here: a seed then
 * means the same on every JDK.
 */
public final class BitDraws implements Draws {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    private static final long LOW_HALF = 0xffffffffL;

    private final LongSupplier words;

    /** Draws from the given uniform 64-bit words. */
    public BitDraws(LongSupplier words) {
        this.words = words;
    }

    /** The stream with this number under this seed. Distinct pairs start xoshiro256++ in distinct states. */
    public static BitDraws seeded(long seed, long stream) {
        // Feistel rounds: any two neighboring words determine the pair, and each word depends on all of it.
        long left = mix(seed + GOLDEN_GAMMA);
        long right = stream ^ mix(left + GOLDEN_GAMMA);
        long first = left ^ mix(right + 2 * GOLDEN_GAMMA);
        long second = right ^ mix(first + 3 * GOLDEN_GAMMA);
        long third = first ^ mix(second + 4 * GOLDEN_GAMMA);
        long fourth = second ^ mix(third + 5 * GOLDEN_GAMMA);
        return new BitDraws(new Xoshiro(first, second, third, fourth));
    }

    @Override
    public int below(int bound) {
        long product = (words.getAsLong() >>> 32) * bound;
        return (product & LOW_HALF) >= bound ? (int) (product >>> 32) : withoutBias(product, bound);
    }

    private int withoutBias(long firstProduct, int bound) {
        long surplus = (1L << 32) % bound;
        long product = firstProduct;
        while ((product & LOW_HALF) < surplus) {
            product = (words.getAsLong() >>> 32) * bound;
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
