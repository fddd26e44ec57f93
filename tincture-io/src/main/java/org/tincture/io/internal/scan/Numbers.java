package org.tincture.io.internal.scan;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;

/** Tells numbers from names. */
public final class Numbers {
    private static final Set<String> SPECIAL_VALUES =
            Set.of("", "na", "n/a", "nan", "inf", "-inf", "infinity", "none", "null", "true", "false", "\\n");

    private static final Set<String> YES = Set.of("x", "yes", "y", "true", "✓", "✔", "☑", "●", "•");
    private static final Set<String> NO = Set.of("", "no", "n", "false", "-", "–", "—", ".", "na", "nan", "☐", "\\");

    private Numbers() {}

    public static boolean isDigits(String text) {
        return !text.isEmpty() && consistsOf(text, "");
    }

    /** The value of at most 18 digits, else -1. */
    public static long natural(String text) {
        return text.length() <= 18 && isDigits(text) ? Long.parseLong(text) : -1;
    }

    /** The value of a decimal number, else NaN. */
    public static double decimal(String text) {
        if (text.isEmpty() || !consistsOf(text, "+-.eE")) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The value of a cell that may hold a number or a tick: 1 for x or yes, 0 for nothing or no, else NaN. */
    public static double tick(String cell) {
        long natural = natural(cell);
        if (natural >= 0) {
            return (double) natural;
        }
        String word = cell.toLowerCase(Locale.ROOT).replace('−', '-');
        return YES.contains(word)
                ? 1
                : NO.contains(word) ? 0 : decimal(word.indexOf('.') < 0 ? word.replace(',', '.') : word);
    }

    /** A number without the zeros that a spreadsheet adds and drops, as in 02 and 2.0. Other text stays as it is. */
    public static String shortest(String text) {
        return isDecimal(text) && text.matches("\\d{1,30}(\\.\\d{0,30})?([eE][-+]?\\d\\d?)?")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    public static boolean isTick(String cell) {
        return tick(cell) == 0 || tick(cell) == 1;
    }

    public static boolean isDecimal(String text) {
        return isDigits(text) || !Double.isNaN(decimal(text));
    }

    /** Whether this reads as a weight, a date, a time or a missing value. */
    public static boolean isMeasure(String text) {
        return (!text.isEmpty() && !Character.isLetter(text.charAt(0)) && consistsOf(text, "+-.,:/%eETZ"))
                || SPECIAL_VALUES.contains(text.toLowerCase(Locale.ROOT));
    }

    private static boolean consistsOf(String text, String besideDigits) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && besideDigits.indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }
}
