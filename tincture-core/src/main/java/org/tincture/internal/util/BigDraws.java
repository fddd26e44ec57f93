package org.tincture.internal.util;

import java.math.BigInteger;

/** Exactly uniform integers of any size, made of bounded draws. */
public final class BigDraws {
    private static final int DIGIT_BITS = 30;

    private BigDraws() {}

    /** Returns each of 0 to {@code bound - 1} with the same probability; the bound is positive. */
    public static BigInteger below(BigInteger bound, Draws draws) {
        return below(bound, draws, DIGIT_BITS);
    }

    /** Draws digit by digit. Only a leading digit equal to the largest value's can overshoot, so most tries succeed. */
    static BigInteger below(BigInteger bound, Draws draws, int digitBits) {
        BigInteger largest = bound.subtract(BigInteger.ONE);
        int lowDigits = Math.max(0, largest.bitLength() - 1) / digitBits;
        int leading = largest.shiftRight(lowDigits * digitBits).intValueExact();
        while (true) {
            BigInteger value = BigInteger.valueOf(draws.below(leading + 1));
            for (int digit = 0; digit < lowDigits; digit++) {
                value = value.shiftLeft(digitBits).or(BigInteger.valueOf(draws.below(1 << digitBits)));
            }
            if (value.compareTo(bound) < 0) {
                return value;
            }
        }
    }
}
