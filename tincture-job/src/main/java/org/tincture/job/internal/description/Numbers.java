package org.tincture.job.internal.description;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import org.tincture.Similarity;

/**
 * Reads the numbers of a job, where a million may be written 1000000, 1_000_000 or 1e6. Each method throws
 * {@link NumberFormatException} with a message for the user.
 */
public final class Numbers {
    private Numbers() {}

    static long seed(String text) {
        return whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    static long fromOne(String text) {
        return whole(text, 1, Long.MAX_VALUE);
    }

    public static int between(String text, int least, int most) {
        return (int) whole(text, least, most);
    }

    public static double real(String text) {
        double number = Double.parseDouble(decimal(text).toString());
        if (Double.isInfinite(number)) {
            return Math.copySign(Double.MAX_VALUE, number);
        }
        return number;
    }

    static double positive(String text) {
        double number = real(text);
        if (number <= 0) {
            throw new NumberFormatException("it must be more than 0, not " + text);
        }
        return number;
    }

    static double fraction(String text) {
        double fraction = positive(text);
        if (fraction >= 1) {
            throw new NumberFormatException("it must be between 0 and 1, as 0.95 is, not " + text);
        }
        return fraction;
    }

    /** As in 10% or 0.1. A bare 1 or more could be either. */
    static BigDecimal share(String text) {
        String number = text.strip();
        boolean isPercent = number.endsWith("%");
        BigDecimal share = decimal(isPercent ? number.substring(0, number.length() - 1) : number);
        if (!isPercent && share.compareTo(BigDecimal.ONE) >= 0) {
            throw new NumberFormatException(
                    "write it as a percentage such as 10%, or a fraction such as 0.1, not " + text);
        }
        return Similarity.keeping(isPercent ? share.scaleByPowerOfTen(-2) : share)
                .share()
                .orElseThrow();
    }

    static String percent(BigDecimal share) {
        return share.movePointRight(2).toPlainString() + "%";
    }

    static BigDecimal imbalance(String text) {
        return Similarity.atMost(decimal(text)).maxImbalance().orElseThrow();
    }

    public static Duration duration(double seconds) {
        // The cast stops at 292 years.
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }

    /** The number with so many decimals, rounded from its shortest form as the JDK's %f rounds it. A browser's does not. */
    public static String decimals(double number, int places) {
        return Double.isFinite(number)
                ? new BigDecimal(shortest(number))
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(number);
    }

    /** The fewest digits that give this number back, the same on every JDK. */
    static String shortest(double number) {
        String digits = NumberOutput.toString(number, true);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    private static long whole(String text, long least, long most) {
        BigDecimal number = decimal(text);
        if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw new NumberFormatException("it must be at least " + least + ", not " + text);
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new NumberFormatException(String.format(Locale.ROOT, "%s is more than the limit of %,d", text, most));
        }
        try {
            return number.longValueExact();
        } catch (ArithmeticException fractional) {
            throw new NumberFormatException(text + " is not a whole number");
        }
    }

    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text.strip().replace("_", ""));
        } catch (NumberFormatException malformed) {
            throw new NumberFormatException("'" + text + "' is not a number");
        }
    }
}
