package org.tincture.internal.util;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.tincture.internal.math.Maths;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;

/** A count as a product of powers. Its logarithm is cheap even where its digits are not. */
public final class Factors {
    /** A product, its last two factors and the multiplication's scratch space are all held at once. */
    private static final int COPIES = 8;

    private final Map<BigInteger, Long> exponents = new TreeMap<>();

    private static final long MOST_BYTES = 1L << 30;

    public void multiplyBy(BigInteger base, long exponent) {
        exponents.merge(base, exponent, Long::sum);
    }

    public boolean isZero() {
        return exponents.containsKey(BigInteger.ZERO);
    }

    /** The natural logarithm, which for 0 is negative infinity. */
    public double ln() {
        double sum = 0;
        for (Map.Entry<BigInteger, Long> power : exponents.entrySet()) {
            sum += power.getValue() * ln(power.getKey());
        }
        return sum;
    }

    /** The natural logarithm of a number that may be too large for a double. */
    public static double ln(BigInteger number) {
        int dropped = Math.max(0, number.bitLength() - Double.MAX_EXPONENT);
        return Maths.log(Maths.toDouble(number.shiftRight(dropped))) + dropped * Maths.log(2);
    }

    /** About what {@link #product} takes; infinite if the product would not fit in memory. */
    public double productWork() {
        if (isZero()) {
            return 0;
        }
        long bits = (long) (ln() / Maths.log(2));
        long halfOfOddPart = Math.max(0, bits - twos()) / 2;
        return COPIES * (bits / Byte.SIZE) > MOST_BYTES
                ? Double.POSITIVE_INFINITY
                : 2.0 * Meter.TERM * Meter.multiplicationTerms(halfOfOddPart, halfOfOddPart);
    }

    /**
     * Multiplies the factors out.
     *
     * @throws OverBudgetException if {@link #productWork} is above the limit
     * @throws HeapTooSmallException if the heap is too small for what the budget allows
     */
    public BigInteger product(long mostWork, RunContext context) {
        if (isZero()) {
            return BigInteger.ZERO;
        }
        if (productWork() > mostWork) {
            throw OverBudgetException.digits();
        }
        Meter meter = new Meter(MOST_BYTES).polling(context);
        return HeapTooSmallException.guard(() -> multiplyOut(meter));
    }

    /** The exponent of 2 in the product, which costs only a shift. */
    private long twos() {
        return exponents.entrySet().stream()
                .mapToLong(power -> power.getKey().getLowestSetBit() * power.getValue())
                .sum();
    }

    private BigInteger multiplyOut(Meter meter) {
        ProductTree odd = new ProductTree(meter);
        exponents.forEach(
                (base, exponent) -> odd.multiplyBy(power(base.shiftRight(base.getLowestSetBit()), exponent, meter)));
        return odd.take().shiftLeft(Math.toIntExact(twos()));
    }

    /** Unlike {@link BigInteger#pow}, this answers to the meter between squarings. */
    private static BigInteger power(BigInteger base, long exponent, Meter meter) {
        BigInteger power = BigInteger.ONE;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            power = meter.multiply(power, power);
            if ((exponent & bit) != 0) {
                power = meter.multiply(power, base);
            }
        }
        return power;
    }

    public static BigInteger factorial(int n) {
        return between(0, n);
    }

    /** The product of the numbers above low, up to high. It goes by halves, since one by one would take quadratic time. */
    public static BigInteger between(int low, int high) {
        if (high - low < 2) {
            return BigInteger.valueOf(high > low ? high : 1);
        }
        int middle = (low + high) >>> 1;
        return between(low, middle).multiply(between(middle, high));
    }
}
