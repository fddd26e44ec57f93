package org.tincture.internal.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
    /** Only so much of a name is compared, since the cost is quadratic. */
    private static final int LONGEST = 100;

    private Spelling() {}

    /** The name without regard to case and spaces. */
    public static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]", "");
    }

    /** The end of a message that names the candidate with the fewest edits, if at least half of it is alike. */
    public static String nearest(String name, Collection<String> candidates) {
        String typed = folded(name);
        return candidates.stream()
                .filter(candidate -> isAlike(typed, folded(candidate)))
                .min(Comparator.comparingInt(candidate -> edits(typed, folded(candidate))))
                .map(candidate -> "; the nearest is \"" + candidate + "\"")
                .orElse("");
    }

    private static boolean isAlike(String typed, String candidate) {
        return candidate.startsWith(typed)
                || (typed.length() > 2 && candidate.contains(typed))
                || 2 * edits(typed, candidate)
                        <= Math.max(typed.length(), candidate.length()) + (typed.length() > 2 ? 1 : 0);
    }

    private static int edits(String first, String second) {
        int[] row = Orders.identity(Math.min(second.length(), LONGEST) + 1);
        for (int i = 0; i < Math.min(first.length(), LONGEST); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (first.charAt(i) == second.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[row.length - 1];
    }
}
