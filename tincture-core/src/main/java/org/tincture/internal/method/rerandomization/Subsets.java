package org.tincture.internal.method.rerandomization;

import org.tincture.internal.util.Draws;

/**
 * Draws a subset of a given size from a pool of bits, without a shuffle: it takes each bit with about the right chance, and
 * then flips random ones until the size is right. No step tells two bits of the pool apart, so the subset is uniform.
 * For one thread.
 */
final class Subsets {
    /** So few are picked faster than random bits are corrected. */
    private static final int FEW = 3;

    private static final int BITS_PER_TRY = 8;
    private static final int WORK_PER_WORD = 3;
    private static final int WORK_PER_FLIP = 8;

    /** The bits that no subset has taken. */
    final long[] pool;

    long work;

    Subsets(long[] pool) {
        this.pool = pool;
    }

    /** Moves so many of the {@code left} bits that the pool has from {@code from} to {@code to - 1} into a mask that has none there. */
    void take(long[] mask, int from, int to, int left, int wanted, Draws draws) {
        // Chance leaves an error of about the root of the size anyway.
        int places =
                Math.min(wanted, left - wanted) <= FEW ? 0 : (Integer.SIZE - Integer.numberOfLeadingZeros(left)) / 2;
        int odds = (int) ((((long) wanted << places) + left / 2) / left);
        int taken = scatter(mask, from, to, odds, places, draws);
        correct(mask, from, to, left, taken, wanted, (to - from) / BITS_PER_TRY, draws);
    }

    /** Sets each bit of the pool with a chance of odds / 2^places, and returns how many it set. */
    int scatter(long[] mask, int from, int to, int odds, int places, Draws draws) {
        int lowest = Math.min(places, Integer.numberOfTrailingZeros(odds));
        int taken = 0;
        for (int word = from >> 6; word <= (to - 1) >> 6; word++) {
            int start = Math.max(from, word << 6);
            int end = Math.min(to, (word + 1) << 6);
            long bits = odds >> places == 0 ? 0 : -1;
            // Each binary digit of the odds, from the last, halves the chance of a 0 or that of a 1.
            for (int place = lowest; place < places; place++) {
                long random = draws.bits(end - start) << start;
                bits = (odds >> place & 1) == 0 ? bits & random : bits | random;
            }
            bits &= pool[word] & range(word, from, to);
            mask[word] |= bits;
            taken += Long.bitCount(bits);
            work += WORK_PER_WORD * (1L + places - lowest);
        }
        return taken;
    }

    /**
     * Flips bits of the pool until the mask has as many as are wanted, and takes those from the pool.
     *
     * @param tries how often it may try a random place, before it counts its way to each bit
     */
    void correct(long[] mask, int from, int to, int left, int taken, int wanted, int tries, Draws draws) {
        long toSet = taken < wanted ? -1 : 0;
        int flips = Math.abs(taken - wanted);
        int others = (taken < wanted ? left - taken : taken) - flips;
        work += WORK_PER_FLIP * (1L + flips);
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, to - from - 1));
        for (int triesLeft = tries; triesLeft > 0 && flips > 0; ) {
            int batch = Math.min(triesLeft, Long.SIZE / width);
            triesLeft -= batch;
            for (long random = draws.bits(batch * width); batch > 0 && flips > 0; batch--, random >>>= width) {
                int place = from + (int) (random & ((1L << width) - 1));
                if (place < to) {
                    long hit = ((pool[place >> 6] & (mask[place >> 6] ^ toSet)) >>> place) & 1;
                    mask[place >> 6] ^= hit << place;
                    flips -= (int) hit;
                }
            }
        }
        for (; flips > 0; flips--) {
            flip(mask, from, to, toSet, draws.below(others + flips));
        }
        for (int word = from >> 6; word <= (to - 1) >> 6; word++) {
            pool[word] &= ~mask[word];
        }
    }

    /** Flips the bit with this rank among those of the pool that are clear in the mask, or else set. */
    private void flip(long[] mask, int from, int to, long toSet, int rank) {
        int skipped = rank;
        for (int word = from >> 6; ; word++) {
            long candidates = pool[word] & (mask[word] ^ toSet) & range(word, from, to);
            if (skipped < Long.bitCount(candidates)) {
                for (; skipped > 0; skipped--) {
                    candidates &= candidates - 1;
                }
                mask[word] ^= candidates & -candidates;
                return;
            }
            skipped -= Long.bitCount(candidates);
            work += 2;
        }
    }

    /** The bits of a word that lie from {@code from} to {@code to - 1}. */
    static long range(int word, int from, int to) {
        return (word == from >> 6 ? -1L << from : -1L) & (word == (to - 1) >> 6 ? -1L >>> -to : -1L);
    }
}
