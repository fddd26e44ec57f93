package org.tincture.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.tincture.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of a command line, where a million may be written 1000000, 1_000_000 or 1e6. */
final class Numbers {
    private static final int MOST_THREADS = 4096;

    private Numbers() {}

    static long whole(String text, long least, long most) {
        BigDecimal number = decimal(text);
        if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw new TypeConversionException("it must be at least " + least + ", not " + text);
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new TypeConversionException(
                    String.format(Locale.ROOT, "%s is more than the limit of %,d", text, most));
        }
        try {
            return number.longValueExact();
        } catch (ArithmeticException fractional) {
            throw new TypeConversionException(text + " is not a whole number");
        }
    }

    static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text.strip().replace("_", ""));
        } catch (NumberFormatException malformed) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
    }

    private static double positive(String text) {
        double number = decimal(text).doubleValue();
        if (number <= 0) {
            throw new TypeConversionException("it must be more than 0, not " + text);
        }
        return number;
    }

    static final class Seed implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        }
    }

    static final class PositiveLong implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, 1, Long.MAX_VALUE);
        }
    }

    static final class PositiveInt implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Integer.MAX_VALUE);
        }
    }

    static final class Colors implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Limits.maxColors());
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, MOST_THREADS);
        }
    }

    static final class Distance implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, 2);
        }
    }

    static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text);
        }
    }

    static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double fraction = positive(text);
            if (fraction >= 1) {
                throw new TypeConversionException("it must be between 0 and 1, as 0.95 is, not " + text);
            }
            return fraction;
        }
    }

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            // The cast stops at 292 years.
            return Duration.ofNanos((long) Math.ceil(positive(text) * 1e9));
        }
    }
}
