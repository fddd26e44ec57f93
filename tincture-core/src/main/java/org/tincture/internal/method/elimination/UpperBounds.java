package org.tincture.internal.method.elimination;

import org.tincture.internal.math.Maths;
import org.tincture.internal.util.Draws;

/**
 * Integers of a fixed size that bound counts from above, and the coins that make up for the difference.
 *
 * <p>A bound is mantissa · 2^exponent, packed in a long. Whenever a value x is rounded up to y, the sampler goes on
 * with probability exactly x / y and otherwise starts again. The roundings then cancel, and every coloring has the
 * same chance in each attempt. Exact counts would do the same, but they have n digits each.
 */
final class UpperBounds {
    /** A rounding costs an attempt with probability below 2^-28. */
    static final UpperBounds PRECISE = new UpperBounds(30);

    private static final int MANTISSA_BITS = Integer.SIZE - 1;

    private final int precision;

    /** Rounds to {@code precision} bits, at most 30. */
    UpperBounds(int precision) {
        this.precision = precision;
    }

    static long of(long mantissa, long exponent) {
        return exponent << MANTISSA_BITS | mantissa;
    }

    static int mantissa(long bound) {
        return (int) bound & Integer.MAX_VALUE;
    }

    static long exponent(long bound) {
        return bound >>> MANTISSA_BITS;
    }

    static double ln(long bound) {
        return Maths.log(mantissa(bound)) + (double) exponent(bound) * Maths.log(2);
    }

    /** A bound on the product. */
    long times(long left, long right) {
        long product = (long) mantissa(left) * mantissa(right);
        int shift = excess(product);
        return of(shiftUp(product, shift), exponent(left) + exponent(right) + shift);
    }

    /** True with probability left · right / {@link #times}(left, right). */
    boolean keepsProduct(long left, long right, Draws draws) {
        long product = (long) mantissa(left) * mantissa(right);
        return keeps(product, excess(product), draws);
    }

    /** A bound on the sum of the first {@code count} terms. Its mantissa is the sum of their {@link #share}s. */
    long sum(long[] terms, int count) {
        long exponent = 0;
        for (int i = 0; i < count; i++) {
            exponent = Math.max(exponent, exponent(terms[i]) + excess(mantissa(terms[i])));
        }
        exponent += excess(shares(terms, count, exponent));
        return of(shares(terms, count, exponent), exponent);
    }

    /** How many units of 2^exponent cover a term, for the exponent of a sum that includes it. */
    static int share(long term, long exponent) {
        return (int) shiftUp(mantissa(term), exponent - exponent(term));
    }

    /** True with probability term / (its {@link #share} · 2^exponent). */
    static boolean keepsShare(long term, long exponent, Draws draws) {
        return keeps(mantissa(term), exponent - exponent(term), draws);
    }

    private static long shares(long[] terms, int count, long exponent) {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += share(terms[i], exponent);
        }
        return total;
    }

    private int excess(long value) {
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(value) - precision);
    }

    /** The ceiling of a positive value over 2^shift. */
    private static long shiftUp(long value, long shift) {
        return ((value - 1) >>> Math.min(shift, Long.SIZE - 1)) + 1;
    }

    /** Whether a uniform number below the rounded value is below the value itself, drawing only the digits needed. */
    private static boolean keeps(long value, long shift, Draws draws) {
        boolean exact = Long.numberOfTrailingZeros(value) >= shift;
        if (exact || draws.below((int) shiftUp(value, shift)) != 0) {
            return true;
        }
        // Zero stands for the last unit, of which the value fills only its low bits' worth.
        for (long place = shift - 1; place >= 0; place--) {
            long digit = (value >>> Math.min(place, Long.SIZE - 1)) & 1;
            if (draws.below(2) != digit) {
                return digit == 1;
            }
        }
        return false;
    }
}
