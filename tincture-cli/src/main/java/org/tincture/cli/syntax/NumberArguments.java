package org.tincture.cli.syntax;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/**
 * Reads the numbers of a command line, where a million may be written 1000000, 1_000_000 or 1e6. Each method throws
 * {@link NumberFormatException} with a message for the user.
 */
public final class NumberArguments {
    private NumberArguments() {}

    public static long seed(String text) {
        return whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public static long fromOne(String text) {
        return whole(text, 1, Long.MAX_VALUE);
    }

    public static int between(String text, int least, int most) {
        return (int) whole(text, least, most);
    }

    public static double real(String text) {
        return decimal(text).doubleValue();
    }

    public static double positive(String text) {
        double number = real(text);
        if (number <= 0) {
            throw new NumberFormatException("it must be more than 0, not " + text);
        }
        return number;
    }

    public static double fraction(String text) {
        double fraction = positive(text);
        if (fraction >= 1) {
            throw new NumberFormatException("it must be between 0 and 1, as 0.95 is, not " + text);
        }
        return fraction;
    }

    public static Duration seconds(String text) {
        // The cast stops at 292 years.
        return Duration.ofNanos((long) Math.ceil(positive(text) * 1e9));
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
