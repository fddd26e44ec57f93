package org.tincture.web.compiler;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.tincture.internal.math.Maths;
import org.tincture.web.portable.UnicodeDecoder;

/**
 * The methods of the JDK that TeaVM lacks or gets wrong, and that libraries call. Each takes the place of the one with its
 * name in the class that its annotation names. Tincture's own code avoids them instead.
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

    @Of(Runtime.class)
    public static int availableProcessors(Runtime runtime) {
        return 1;
    }

    @Of(Charset.class)
    public static CharsetDecoder newDecoder(Charset charset) {
        return charset.name().startsWith("UTF-") ? new UnicodeDecoder(charset) : charset.newDecoder();
    }
}
