package org.tincture.internal.method.rejection;

import java.math.BigInteger;
import org.tincture.internal.math.Maths;
import org.tincture.internal.util.Factors;

/** Brègman's bound on a permanent and its kin, in integers that are rounded so as never to be too low. */
final class Bregman {
    private static final int FRACTION_BITS = 32;
    private static final int LONGEST_ROW = 18;

    /** For each r, an integer that is at least (r!)^(1/r) · 2^32. */
    private static final BigInteger[] FACTORS = new BigInteger[LONGEST_ROW + 1];

    static {
        FACTORS[0] = BigInteger.ZERO;
        for (int r = 1; r <= LONGEST_ROW; r++) {
            BigInteger power = Factors.factorial(r).shiftLeft(FRACTION_BITS * r);
            BigInteger root = BigInteger.valueOf((long) Maths.pow(Maths.toDouble(power), 1.0 / r));
            while (root.pow(r).compareTo(power) < 0) {
                root = root.add(BigInteger.ONE);
            }
            FACTORS[r] = root;
        }
    }

    private Bregman() {}

    /**
     * The most ways to give each row a column of its own, if row j may take at most {@code ones[j]} of the columns. Full
     * rows pad the table to a square, and their arrangements are divided out.
     */
    static long assignments(int[] ones, int columns) {
        int padding = columns - ones.length;
        if (padding < 0) {
            return 0;
        }
        BigInteger product = product(ones).multiply(FACTORS[columns].pow(padding));
        return product.shiftRight(FRACTION_BITS * columns)
                .divide(Factors.factorial(padding))
                .longValueExact();
    }

    /** The most perfect matchings of a simple graph with at most these degrees, by Kahn and Lovász. */
    static long perfectMatchings(int[] degrees) {
        return product(degrees)
                .shiftRight(FRACTION_BITS * degrees.length)
                .sqrt()
                .longValueExact();
    }

    private static BigInteger product(int[] ones) {
        BigInteger product = BigInteger.ONE;
        for (int r : ones) {
            product = product.multiply(FACTORS[Math.max(0, r)]);
        }
        return product;
    }
}
