package org.tincture.web.compiler;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tincture.internal.math.Maths;
import org.tincture.web.portable.Formats;
import org.tincture.web.portable.UnicodeDecoder;
import org.tincture.web.portable.Utf8Encoder;

/**
 * The methods of the JDK that TeaVM lacks or gets wrong, where no test of Tincture's classes could keep them out. Each takes the
 * place of the one with its name in the class that its annotation names.
 */
public final class Corrections {
    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Of {
        Class<?> value();
    }

    private Corrections() {}

    @Of(Math.class)
    public static long round(double number) {
        return Maths.round(number);
    }

    @Of(Math.class)
    public static double ulp(double number) {
        return Maths.ulp(number);
    }

    @Of(String.class)
    public static String format(Locale locale, String template, Object[] arguments) {
        return Formats.format(locale, template, arguments);
    }

    @Of(String.class)
    public static String formatted(String template, Object[] arguments) {
        return Formats.format(Locale.ROOT, template, arguments);
    }

    @Of(Runtime.class)
    public static int availableProcessors(Runtime runtime) {
        return 1;
    }

    /** TeaVM's forgets what it has seen whenever its source pauses, as flatMap does. */
    @Of(Stream.class)
    public static <T> Stream<T> distinct(Stream<T> stream) {
        return stream.filter(new LinkedHashSet<T>()::add);
    }

    @Of(IntStream.class)
    public static IntStream distinct(IntStream stream) {
        return stream.filter(new LinkedHashSet<Integer>()::add);
    }

    @Of(LongStream.class)
    public static LongStream distinct(LongStream stream) {
        return stream.filter(new LinkedHashSet<Long>()::add);
    }

    /** TeaVM's casts the limit to an int. */
    @Of(Stream.class)
    public static <T> Stream<T> limit(Stream<T> stream, long most) {
        return most > Integer.MAX_VALUE ? stream : stream.limit(most);
    }

    @Of(Charset.class)
    public static CharsetEncoder newEncoder(Charset charset) {
        return charset.name().equals("UTF-8") ? new Utf8Encoder() : charset.newEncoder();
    }

    @Of(Charset.class)
    public static CharsetDecoder newDecoder(Charset charset) {
        return charset.name().startsWith("UTF-") ? new UnicodeDecoder(charset) : charset.newDecoder();
    }
}
