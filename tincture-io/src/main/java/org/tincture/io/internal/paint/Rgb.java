package org.tincture.io.internal.paint;

import java.util.HexFormat;

/** Visible colors, as ints of the form 0xrrggbb. */
public final class Rgb {
    public static final int WHITE = 0xffffff;
    public static final int INK = 0x1c2026;

    private Rgb() {}

    public static String hex(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    /** The color in which text is readable on this one. */
    public static int inkOn(int rgb) {
        return brightness(rgb) >= 140 ? INK : WHITE;
    }

    /** Whether a line of this color is hard to see on white. */
    public static boolean isPale(int rgb) {
        return brightness(rgb) >= 225;
    }

    /** A darker shade, for outlines. */
    public static int darker(int rgb) {
        return of(red(rgb) * 2 / 3, green(rgb) * 2 / 3, blue(rgb) * 2 / 3);
    }

    static int of(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }

    /** The square of a distance that roughly follows the eye, which is keenest on green. */
    static int difference(int first, int second) {
        int red = red(first) - red(second);
        int green = green(first) - green(second);
        int blue = blue(first) - blue(second);
        return 3 * red * red + 4 * green * green + 2 * blue * blue;
    }

    /** From 0 to 255. */
    static int brightness(int rgb) {
        return (299 * red(rgb) + 587 * green(rgb) + 114 * blue(rgb)) / 1000;
    }

    private static int red(int rgb) {
        return rgb >> 16;
    }

    private static int green(int rgb) {
        return rgb >> 8 & 0xff;
    }

    private static int blue(int rgb) {
        return rgb & 0xff;
    }
}
