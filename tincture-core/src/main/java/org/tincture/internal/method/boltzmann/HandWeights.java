package org.tincture.internal.method.boltzmann;

import java.math.BigInteger;
import java.util.Arrays;
import org.tincture.internal.math.Maths;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;

/**
 * The weight ∏ θ^h / h! of each hand h, exactly, for rational θ near a fit. Draws use each weight rounded up to a whole number of
 * <em>units</em>, and {@link #survivesRounding} takes back what that added. Immutable.
 */
final class HandWeights {
    private static final double LN_2 = Maths.log(2);

    /** By hand, at least 1. Their sum fits an int. */
    final int[] units;

    /** A weight of 1 is 2^shift units. So many for each color fit an int. */
    private final int shift;

    private final double[] lnTheta;

    /** By hand, the part of its last unit that the true weight fills. */
    private final Fraction[] lastUnit;

    private record Fraction(BigInteger numerator, BigInteger denominator) {
        Fraction timesTwoTo(int exponent) {
            return new Fraction(
                    numerator.shiftLeft(Math.max(0, exponent)), denominator.shiftLeft(Math.max(0, -exponent)));
        }

        BigInteger roundedUp() {
            return numerator.add(denominator).subtract(BigInteger.ONE).divide(denominator);
        }
    }

    /** Each θ has so many bits after its first, and so has a weight after the point, if they fit. */
    HandWeights(int[][] hands, Fit fit, int colors, int bits) {
        lnTheta = new double[hands[0].length];
        long[] mantissas = new long[lnTheta.length];
        int[] exponents = new int[lnTheta.length];
        for (int row = 0; row < lnTheta.length; row++) {
            exponents[row] = (int) Math.floor(fit.lnTheta(row) / LN_2) - bits;
            mantissas[row] = Maths.round(Maths.exp(fit.lnTheta(row) - exponents[row] * LN_2));
            lnTheta[row] = Maths.log((double) mantissas[row]) + exponents[row] * LN_2;
        }
        Fraction[] weights = Arrays.stream(hands)
                .map(hand -> weight(hand, mantissas, exponents))
                .toArray(Fraction[]::new);
        BigInteger most = Arrays.stream(weights).map(Fraction::roundedUp).reduce(BigInteger.ZERO, BigInteger::add);
        shift = Math.max(
                0,
                Math.min(
                        bits,
                        Integer.SIZE - 1 - most.max(BigInteger.valueOf(colors)).bitLength()));
        units = new int[hands.length];
        lastUnit = new Fraction[hands.length];
        for (int hand = 0; hand < hands.length; hand++) {
            Fraction scaled = weights[hand].timesTwoTo(shift);
            units[hand] = scaled.roundedUp().intValueExact();
            BigInteger whole = scaled.denominator().multiply(BigInteger.valueOf(units[hand] - 1));
            lastUnit[hand] = new Fraction(scaled.numerator().subtract(whole), scaled.denominator());
        }
    }

    double lnTheta(int row) {
        return lnTheta[row];
    }

    /**
     * True with the probability p(count) / p(mode), where p is the Poisson law with a mean of so many units, and the count is
     * at most the number of colors. That is a product of ratios, of which the smallest are drawn first.
     */
    boolean keepsPoisson(int meanUnits, int count, Draws draws) {
        int mode = meanUnits >> shift;
        for (int j = count; j > mode; j--) {
            if (draws.below(j << shift) >= meanUnits) {
                return false;
            }
        }
        for (int j = count + 1; j <= mode; j++) {
            if (draws.below(meanUnits) >= j << shift) {
                return false;
            }
        }
        return true;
    }

    /** The logarithm of λ^mode / mode!, for a mean λ of so many units. */
    double lnAtMode(int meanUnits) {
        int mode = meanUnits >> shift;
        return mode == 0 ? 0 : mode * (Maths.log(meanUnits) - shift * LN_2) - Fit.lnFactorial(mode);
    }

    /** True with the probability of the hand's weight over its rounded weight. */
    boolean survivesRounding(int hand, Draws draws) {
        return draws.below(units[hand]) > 0 || isBelow(lastUnit[hand], draws);
    }

    /** Compares a uniform number with a fraction, digit by digit. The radixes are the denominator's primes, which are small. */
    private static boolean isBelow(Fraction fraction, Draws draws) {
        BigInteger numerator = fraction.numerator();
        BigInteger denominator = fraction.denominator();
        for (int radix = 2; numerator.signum() > 0 && numerator.compareTo(denominator) < 0; ) {
            BigInteger[] part = denominator.divideAndRemainder(BigInteger.valueOf(radix));
            if (part[1].signum() != 0) {
                radix++;
                continue;
            }
            denominator = part[0];
            BigInteger[] digit = numerator.divideAndRemainder(denominator);
            int drawn = draws.below(radix);
            if (drawn != digit[0].intValue()) {
                return drawn < digit[0].intValue();
            }
            numerator = digit[1];
        }
        return numerator.signum() > 0;
    }

    private static Fraction weight(int[] hand, long[] mantissas, int[] exponents) {
        BigInteger numerator = BigInteger.ONE;
        BigInteger denominator = BigInteger.ONE;
        int exponent = 0;
        for (int row = 0; row < hand.length; row++) {
            if (hand[row] > 0) {
                numerator =
                        numerator.multiply(BigInteger.valueOf(mantissas[row]).pow(hand[row]));
                denominator = denominator.multiply(Factors.factorial(hand[row]));
                exponent += exponents[row] * hand[row];
            }
        }
        return new Fraction(numerator, denominator).timesTwoTo(exponent);
    }
}
