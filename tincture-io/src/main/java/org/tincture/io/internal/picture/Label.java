package org.tincture.io.internal.picture;

import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.layout.Box;

/** One line of text, with x at its anchor and y at its middle. */
public record Label(String text, double x, double y, double size, Anchor anchor) {
    static final double SMALLEST_SIZE = 8;
    static final double BOLDER = 1.15;
    static final double HALO_WIDTH = 3;

    private static final int MOST_CHARACTERS = 28;
    private static final int FIRST_WIDE_CHARACTER = 0x2e80;

    /** Which part of the text stands at x. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        double left(double x, double width) {
            return switch (this) {
                case START -> x;
                case MIDDLE -> x - width / 2;
                case END -> x - width;
            };
        }
    }

    static String oneLine(String name) {
        return Escapes.printable(name).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    }

    /** A name on one line, cut short if it is long. */
    static String textFor(String name) {
        String line = oneLine(name);
        return line.codePointCount(0, line.length()) <= MOST_CHARACTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }

    /** The width at size 1, estimated for a wide sans-serif font, so that no picture's plan depends on a font. */
    static double widthOf(String text) {
        return text.codePoints().map(Label::hundredths).sum() / 100.0;
    }

    /** Whether its first letter is of a script such as Hebrew or Arabic, which decides where digits and marks go. */
    boolean runsRightToLeft() {
        int first = text.codePoints().filter(Character::isLetter).findFirst().orElse(0);
        return (first >= 0x590 && first < 0x900)
                || (first >= 0xfb1d && first < 0xff00)
                || (first >= 0x10800 && first < 0x11000)
                || (first >= 0x1e800 && first < 0x1f000);
    }

    double baseline() {
        return y + 0.36 * size;
    }

    Box bounds() {
        double width = size * widthOf(text);
        double left = anchor.left(x, width);
        return new Box(left, y - size / 2, left + width, y + size / 2);
    }

    private static int hundredths(int character) {
        if (character >= FIRST_WIDE_CHARACTER || "mwMW@%…".indexOf(character) >= 0) {
            return 100;
        }
        if (" fijlrtIJ.,:;'!|()/-".indexOf(character) >= 0) {
            return 36;
        }
        return (character >= 'a' && character <= 'z') || (character >= '0' && character <= '9') ? 63 : 74;
    }
}
