package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a roster.
 *
 * @param amount the number that it stands for, where its file says so apart from the text
 * @param isMissing whether its file marks it as having no value, whatever its text
 * @param error why a rule cannot use it
 */
record RosterCell(
        String text,
        List<String> values,
        @Nullable String amount,
        boolean isMissing,
        @Nullable String error) {
    static final RosterCell EMPTY = of("");

    static RosterCell of(String text) {
        List<String> values = text.indexOf(';') >= 0
                ? distinct(Arrays.asList(text.split(";", -1)))
                : text.isBlank() ? List.of() : List.of(text.strip());
        return new RosterCell(text, values, null, false, null);
    }

    /** In a total, it counts as the number of its values. */
    static RosterCell ofList(List<String> values) {
        List<String> distinct = values.stream().distinct().toList();
        return new RosterCell(String.join(";", distinct), distinct, Integer.toString(distinct.size()), false, null);
    }

    /** The cell with its values cut at commas too. */
    RosterCell split() {
        List<String> parts = new ArrayList<>();
        values.forEach(value -> parts.addAll(splitAtCommas(value)));
        return new RosterCell(text, distinct(parts), amount, isMissing, error);
    }

    /** Takes apart {@code a, b}, and also {@code ['a', "b, c"]}, as a program prints a list. */
    static List<String> splitAtCommas(String value) {
        boolean isPrinted = value.length() > 1
                && (List.of("[]", "{}").contains("" + value.charAt(0) + value.charAt(value.length() - 1))
                        || value.matches("(?s)\\(['\"].*\\)"));
        String rest = isPrinted ? value.substring(1, value.length() - 1) : value;
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < rest.length(); ) {
            char first = rest.charAt(from);
            int close = first == '"' || first == '\'' ? closingQuote(rest, from) : -1;
            int comma = first == ' ' ? from : rest.indexOf(',', Math.max(from, close));
            int end = comma < 0 ? rest.length() : comma;
            parts.add(close < 0 ? rest.substring(from, end) : rest.substring(from + 1, close));
            from = end + 1;
        }
        return distinct(parts);
    }

    /** The next such quote that ends a part, or -1. */
    private static int closingQuote(String text, int open) {
        for (int at = text.indexOf(text.charAt(open), open + 1);
                at >= 0;
                at = text.indexOf(text.charAt(open), at + 1)) {
            if (at + 1 == text.length() || text.charAt(at + 1) == ',') {
                return at;
            }
        }
        return -1;
    }

    private static List<String> distinct(List<String> parts) {
        return parts.stream()
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
    }
}
