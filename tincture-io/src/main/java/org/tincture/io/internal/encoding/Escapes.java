package org.tincture.io.internal.encoding;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tincture.io.internal.scan.Text;

/** Text and numbers as JSON and XML hold them. */
public final class Escapes {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xfffd;
    private static final MathContext COORDINATE_DIGITS = new MathContext(12);

    private Escapes() {}

    public static String jsonString(String text) {
        return '"' + json(text) + '"';
    }

    /** What stands between the quotes of a JSON string. Nothing is left that any reader takes for a line's end. */
    public static String json(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int c : codePoints(text)) {
            switch (c) {
                case '"', '\\' -> escaped.append('\\').append((char) c);
                case '\n' -> escaped.append("\\n");
                case '\r' -> escaped.append("\\r");
                case '\t' -> escaped.append("\\t");
                default -> {
                    if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || isLoneSurrogate(c)) {
                        escaped.append("\\u").append(Text.hex(c, 4));
                    } else {
                        escaped.appendCodePoint(c);
                    }
                }
            }
        }
        return escaped.toString();
    }

    /** The {@link #printable} form of the text, for the content of an element or an attribute in double quotes. */
    public static String xml(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }

    /** The text with a visible sign in place of each character that XML 1.0 cannot hold, even escaped. */
    public static String printable(String text) {
        StringBuilder visible = new StringBuilder(text.length());
        for (int c : codePoints(text)) {
            if (c < ' ' && c != '\t' && c != '\n' && c != '\r') {
                visible.appendCodePoint(CONTROL_PICTURES + c);
            } else {
                visible.appendCodePoint(isLoneSurrogate(c) || c == 0xfffe || c == 0xffff ? REPLACEMENT : c);
            }
        }
        return visible.toString();
    }

    /** A finite number in plain decimals. {@link Double#toString} would do, but its digits differ between JDKs. */
    public static String decimal(double number) {
        return new BigDecimal(number, COORDINATE_DIGITS).stripTrailingZeros().toPlainString();
    }

    private static boolean isLoneSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    private static int[] codePoints(String text) {
        int[] points = new int[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < points.length; at += Character.charCount(points[i++])) {
            points[i] = text.codePointAt(at);
        }
        return points;
    }
}
