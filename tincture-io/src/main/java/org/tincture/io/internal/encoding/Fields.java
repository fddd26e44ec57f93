package org.tincture.io.internal.encoding;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Names as fields of a row: in CSV, or separated by spaces. */
public final class Fields {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Fields() {}

    /** The field as it is if it is one plain word, and otherwise in quotes. */
    public static String spaced(String field) {
        return isWord(field) ? field : quoted(field);
    }

    /** Puts a field of CSV or TSV in quotes if any reader might split it, trim it or take it for a comment. */
    public static UnaryOperator<String> delimited(char delimiter, boolean defuses) {
        // Beside tabs or semicolons, no reader splits at a comma.
        String special = delimiter == '\t' ? "\"" : delimiter == ';' ? "\";|" : "\",;|";
        return field -> quotedIfNeeded(defuses ? defused(field) : field, special);
    }

    /** The same for a color or one of its members, where two hyphens join the ends of an edge. */
    static String listed(String field, boolean amongEdges) {
        return amongEdges && field.contains("--") ? quoted(field) : quotedIfNeeded(field, "\",:");
    }

    private static String quotedIfNeeded(String field, String special) {
        boolean needed = field.startsWith("#") || field.startsWith("%") || isLostByTrimming(field);
        for (int i = 0; i < field.length() && !needed; i++) {
            char c = field.charAt(i);
            needed = special.indexOf(c) >= 0 || (c != ' ' && isBlank(c));
        }
        return needed ? quoted(field) : field;
    }

    static boolean isLostByTrimming(String field) {
        return field.isEmpty() || isBlank(field.charAt(0)) || isBlank(field.charAt(field.length() - 1));
    }

    /**
     * The field behind an apostrophe if a spreadsheet would run it. A field that looks defused already gets one more,
     * so that a reader can always take one off.
     */
    public static String defused(String field) {
        int start = 0;
        while (start < field.length() && field.charAt(start) == '\'') {
            start++;
        }
        boolean isFormula = start < field.length()
                && FORMULA_STARTS.indexOf(field.charAt(start)) >= 0
                && !PlainNumber.PATTERN.matcher(field.substring(start)).matches();
        return isFormula ? "'" + field : field;
    }

    /** The field as it was before it was {@link #defused}. */
    public static String restored(String field) {
        return field.startsWith("'") && !defused(field).equals(field) ? field.substring(1) : field;
    }

    /**
     * Whether the text is not empty and has no blank and no ASCII punctuation but underscores, dots and hyphens. It
     * does not ask which other characters are letters, since that depends on the JDK's version of Unicode.
     */
    public static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80 ? !Character.isLetterOrDigit(c) && "_.-".indexOf(c) < 0 : isBlank(c)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isBlank(char c) {
        return Character.isISOControl(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
    }

    private static String quoted(String field) {
        return '"' + field.replace("\"", "\"\"") + '"';
    }

    /** Apart, so that a run without such names does not load regular expressions. */
    private static final class PlainNumber {
        static final Pattern PATTERN = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    }
}
