package org.tincture.internal.math;

import java.math.BigInteger;

/**
 * Elementary functions from the four operations and the square root, which IEEE 754 fixes to the last bit. Forecasts steer
 * the scheduler, so a seed means the same everywhere only if logarithms do, and a browser's differ from the JVM's.
 *
 * <p>Each function brings its argument close to 0, and sums a Taylor series there. Unless it says otherwise, it is within
 * 4 units in the last place of the true value, and takes zeros, infinities and NaN as {@link Math} does.
 */
public final class Maths {
    // Constants in parts, of which all but the last are so short that their multiples are exact.
    private static final double LN_2_HEAD = 0x1.62e42fefa2p-1;
    private static final double LN_2_TAIL = 0x1.9ef35793c7673p-41;
    private static final double HALF_PI_HEAD = 0x1.921fb544p0;
    private static final double HALF_PI_MIDDLE = 0x1.0b4611a6p-34;
    private static final double HALF_PI_TAIL = 0x1.3198a2e037073p-69;

    private static final long ROOT_HALF_BITS = Double.doubleToLongBits(Math.sqrt(0.5));
    private static final int FRACTION_BITS = 52;

    /** Past this in either direction, e^x is 0 or infinite as a double. */
    private static final double LARGEST_EXPONENT = 750;

    private static final double[] INVERSE_FACTORIALS = inverseFactorials(19);

    private Maths() {}

    public static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return x == 0 ? Double.NEGATIVE_INFINITY : x < 0 ? Double.NaN : x < 1 ? log(x * 0x1p64, -64) : x;
        }
        return log(x, 0);
    }

    /** The logarithm of x · 2^shift. With x = 2^k (1 + f) and s = f / (2 + f), ln(1 + f) = 2s + 2s³/3 + …, and 2s = f − sf. */
    private static double log(double x, int shift) {
        long bits = Double.doubleToLongBits(x);
        long k = (bits - ROOT_HALF_BITS) >> FRACTION_BITS;
        double f = Double.longBitsToDouble(bits - (k << FRACTION_BITS)) - 1;
        double s = f / (2 + f);
        double twos = (double) (k + shift);
        return twos * LN_2_HEAD + (f - (s * (f - 2 * oddSeries(s * s)) - twos * LN_2_TAIL));
    }

    /** The logarithm of 1 + x. The second term is what the rounding of that sum has lost. */
    public static double log1p(double x) {
        double sum = 1 + x;
        if (sum == 1) {
            return x;
        }
        return sum > 0 && sum <= Double.MAX_VALUE ? log(sum) + (x - (sum - 1)) / sum : log(sum);
    }

    public static double exp(double x) {
        if (!(Math.abs(x) < LARGEST_EXPONENT)) {
            return x < 0 ? 0 : x * Double.POSITIVE_INFINITY;
        }
        int k = nearestTwos(x);
        return (1 + expm1OfRest(x, k)) * twoTo(k / 2) * twoTo(k - k / 2);
    }

    /** e^x − 1. */
    public static double expm1(double x) {
        if (!(Math.abs(x) < FRACTION_BITS * LN_2_HEAD)) {
            return exp(x) - 1;
        }
        int k = nearestTwos(x);
        return k == 0 ? expm1OfRest(x, 0) : (twoTo(k) - 1) + twoTo(k) * expm1OfRest(x, k);
    }

    /**
     * x^y, where x is not negative unless y is a whole number up to 64 in size. Such a power is exact if it fits a double.
     * The error is at most about 4 + |y| + 2|y ln x| units in the last place.
     */
    public static double pow(double x, double y) {
        if (Math.abs(y) > Long.SIZE || y != Math.floor(y)) {
            return x == 1 ? 1 : exp(y * log(x));
        }
        double power = 1;
        double square = x;
        for (int bits = (int) Math.abs(y); bits > 0; bits >>= 1) {
            power *= (bits & 1) == 1 ? square : 1;
            square *= square;
        }
        return y < 0 ? 1 / power : power;
    }

    /** √(x² + y²), without overflow on the way. It is NaN if either is. */
    public static double hypot(double x, double y) {
        double larger = Math.max(Math.abs(x), Math.abs(y));
        double scale = larger > 0x1p500 ? 0x1p-600 : larger < 0x1p-500 ? 0x1p600 : 1;
        return Math.sqrt((x * scale) * (x * scale) + (y * scale) * (y * scale)) / scale;
    }

    /** For an angle of up to a million radians. */
    public static double sin(double angle) {
        return turnedSine(angle, 0);
    }

    /** For an angle of up to a million radians. */
    public static double cos(double angle) {
        return turnedSine(angle, 1);
    }

    /** For an angle of up to a million radians. */
    public static double tan(double angle) {
        return sin(angle) / cos(angle);
    }

    /** The angle of a point with finite coordinates, from −π to π. */
    public static double atan2(double y, double x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        double acute = up > across ? Math.PI / 2 - atan(across / up) : up == 0 ? 0 * across : atan(up / across);
        double angle = Double.doubleToLongBits(x) < 0 ? Math.PI - acute : acute;
        return Double.doubleToLongBits(y) < 0 ? -angle : angle;
    }

    /** The nearest whole number, and the upper one of two. */
    public static long round(double x) {
        double below = Math.floor(x);
        return (long) (x - below < 0.5 ? below : below + 1);
    }

    /** The distance from a finite number's size to the next larger double. */
    public static double ulp(double x) {
        long exponent = Double.doubleToLongBits(Math.abs(x)) >> FRACTION_BITS;
        return Double.longBitsToDouble(Math.max(1, exponent) << FRACTION_BITS) * 0x1p-52;
    }

    /** The nearest double. The lowest of the 63 bits that are converted stands for all below it. */
    public static double toDouble(BigInteger number) {
        BigInteger size = number.abs();
        int dropped = Math.max(0, size.bitLength() - (Long.SIZE - 1));
        long kept = size.shiftRight(dropped).longValue() | (dropped > 0 && size.getLowestSetBit() < dropped ? 1 : 0);
        return number.signum() * (double) kept * twoTo(Math.min(dropped, Double.MAX_EXPONENT));
    }

    private static int nearestTwos(double x) {
        return (int) (x * (1 / LN_2_HEAD) + (x < 0 ? -0.5 : 0.5));
    }

    /** e^r − 1 for r = x − k ln 2, which is at most 0.35 in size. */
    private static double expm1OfRest(double x, int k) {
        double r = k == 0 ? x : x - k * LN_2_HEAD - k * LN_2_TAIL;
        double square = r * r;
        return r == 0 ? r : r + square * (everyOtherTerm(2, 14, square) + r * everyOtherTerm(3, 13, square));
    }

    /** The sine of the angle and so many quarter turns. */
    private static double turnedSine(double angle, int quarters) {
        double n = Math.floor(angle * (2 / Math.PI) + 0.5);
        double r = angle - n * HALF_PI_HEAD - n * HALF_PI_MIDDLE - n * HALF_PI_TAIL;
        long quadrant = (long) n + quarters;
        double z = -r * r;
        double value = (quadrant & 1) == 0 ? r * (1 + z * everyOtherTerm(3, 17, z)) : 1 + z * everyOtherTerm(2, 18, z);
        return (quadrant & 2) == 0 ? value : -value;
    }

    /** For t from 0 to 1. Two halvings of the angle at most bring t below 0.2, where the series is short. */
    private static double atan(double t) {
        if (t > 0.2) {
            return 2 * atan(t / (1 + Math.sqrt(1 + t * t)));
        }
        return t + t * oddSeries(-t * t);
    }

    /** z/3 + z²/5 + z³/7 + …, for z up to 0.04 in size. The two halves can be summed side by side. */
    private static double oddSeries(double z) {
        double square = z * z;
        double first = 1.0 / 3 + square * (1.0 / 7 + square * (1.0 / 11 + square * (1.0 / 15 + square * (1.0 / 19))));
        double second = 1.0 / 5 + square * (1.0 / 9 + square * (1.0 / 13 + square * (1.0 / 17 + square * (1.0 / 21))));
        return z * first + square * second;
    }

    /** 1/first! + z/(first + 2)! + z²/(first + 4)! + …, up to the term of last. */
    private static double everyOtherTerm(int first, int last, double z) {
        double sum = INVERSE_FACTORIALS[last];
        for (int i = last - 2; i >= first; i -= 2) {
            sum = sum * z + INVERSE_FACTORIALS[i];
        }
        return sum;
    }

    private static double twoTo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << FRACTION_BITS);
    }

    private static double[] inverseFactorials(int count) {
        double[] inverses = new double[count];
        double factorial = 1;
        for (int i = 0; i < count; factorial *= ++i) {
            inverses[i] = 1 / factorial;
        }
        return inverses;
    }
}
