package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.Factors;

/** Multiplies a number by binomial coefficients, in a long for as long as they fit. For one thread. */
final class Binomials {
    private static final int SMALL = 60;
    private static final long[][] PASCAL = pascal();
    private static final int MOST_CACHED = 1 << 14;

    private final Map<Long, BigInteger> cached = new LinkedHashMap<>();
    private BigInteger large = BigInteger.ONE;
    private long small;
    private long work;

    /** Starts a product with these two factors. */
    void begin(BigInteger value, long factor) {
        large = value;
        small = factor;
        work = 0;
    }

    void multiplyBy(int n, int taken) {
        if (taken == 0 || taken == n) {
            return;
        }
        if (n <= SMALL && Long.numberOfLeadingZeros(small) + Long.numberOfLeadingZeros(PASCAL[n][taken]) > Long.SIZE) {
            small *= PASCAL[n][taken];
        } else {
            BigInteger factor = binomial(n, taken);
            work += Meter.TERM * (1 + Meter.multiplicationTerms(large.bitLength(), factor.bitLength()));
            large = large.multiply(factor);
        }
    }

    BigInteger product() {
        return small == 1 ? large : large.multiply(BigInteger.valueOf(small));
    }

    /** The work of this product. */
    long work() {
        return work + 40 + large.bitLength() / 16;
    }

    private BigInteger binomial(int n, int taken) {
        if (cached.size() > MOST_CACHED) {
            cached.clear();
        }
        BigInteger below = cached.get((long) n << 32 | (taken - 1));
        return cached.computeIfAbsent((long) n << 32 | taken, key -> {
            int factors = below != null ? 1 : Math.min(taken, n - taken);
            BigInteger ways = below != null
                    ? below.multiply(BigInteger.valueOf(n - taken + 1L)).divide(BigInteger.valueOf(taken))
                    : Factors.between(n - factors, n).divide(Factors.factorial(factors));
            work += factors * (100 + Math.min(ways.bitLength() / 4, 5000L));
            return ways;
        });
    }

    private static long[][] pascal() {
        long[][] rows = new long[SMALL + 1][SMALL + 1];
        for (int n = 0; n <= SMALL; n++) {
            rows[n][0] = 1;
            for (int taken = 1; taken <= n; taken++) {
                rows[n][taken] = rows[n - 1][taken - 1] + rows[n - 1][taken];
            }
        }
        return rows;
    }
}
