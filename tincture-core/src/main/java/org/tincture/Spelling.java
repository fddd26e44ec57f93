package org.tincture;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.tincture.internal.util.Orders;

/** Guesses what a mistyped word or name was meant to be. */
public final class Spelling {
    /** Only so much of a name is compared, since the cost is quadratic. */
    private static final int LONGEST = 100;

    private static final int MOST_TYPOS = 2;

    private Spelling() {}

    /** Returns the candidate that the word begins, or that is a typo or two away. Case and leading dashes do not count. */
    public static Optional<String> meant(String word, Collection<String> candidates) {
        return closest(word, candidates, Spelling::bare, Spelling::isTypo);
    }

    /** Returns the end of a message that asks whether the candidate that {@link #meant} finds was meant, or nothing. */
    public static String suggestion(String word, Collection<String> candidates) {
        return meant(word, candidates)
                .map(name -> "; did you mean " + name + "?")
                .orElse("");
    }

    /** The end of a message about a name in the user's data, where it is enough that half of a candidate is alike. */
    static String nearest(String name, Collection<String> candidates) {
        return closest(name, candidates, Spelling::folded, Spelling::isHalfAlike)
                .map(candidate -> "; the nearest is \"" + candidate + "\"")
                .orElse("");
    }

    /** The name without regard to case and spaces. */
    static String folded(String name) {
        StringBuilder kept = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (!Character.isSpaceChar(c) && (c < '\t' || c > '\r')) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    private static String bare(String word) {
        return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }

    private static Optional<String> closest(
            String word,
            Collection<String> candidates,
            UnaryOperator<String> plain,
            BiPredicate<String, String> isNear) {
        String typed = plain.apply(word);
        return candidates.stream()
                .filter(candidate -> isNear.test(typed, plain.apply(candidate)))
                .min(Comparator.comparingInt(candidate -> edits(typed, plain.apply(candidate))));
    }

    private static boolean isTypo(String typed, String candidate) {
        return (typed.length() > 2 && candidate.startsWith(typed))
                || edits(typed, candidate) <= Math.min(MOST_TYPOS, typed.length() / 3);
    }

    private static boolean isHalfAlike(String typed, String candidate) {
        return candidate.startsWith(typed)
                || (typed.length() > 2 && candidate.contains(typed))
                || 2 * edits(typed, candidate)
                        <= Math.max(typed.length(), candidate.length()) + (typed.length() > 2 ? 1 : 0);
    }

    /** Edit distance, with a swap of two neighbors as one edit. */
    private static int edits(String first, String second) {
        int[] row = Orders.identity(Math.min(second.length(), LONGEST) + 1);
        int[] above = row;
        for (int i = 0; i < Math.min(first.length(), LONGEST); i++) {
            int[] twoAbove = above;
            above = row;
            row = new int[above.length];
            row[0] = i + 1;
            for (int j = 1; j < row.length; j++) {
                int replaced = above[j - 1] + (first.charAt(i) == second.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, 1 + Math.min(above[j], row[j - 1]));
                if (i > 0
                        && j > 1
                        && first.charAt(i) == second.charAt(j - 2)
                        && first.charAt(i - 1) == second.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
            }
        }
        return row[row.length - 1];
    }
}
