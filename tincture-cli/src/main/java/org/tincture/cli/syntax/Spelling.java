package org.tincture.cli.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MOST_TYPOS = 2;

    private Spelling() {}

    /** The candidate that the word begins, or that is a typo or two away from it. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = bare(word);
        return candidates.stream()
                .filter(candidate -> (typed.length() > 2 && bare(candidate).startsWith(typed))
                        || typos(typed, bare(candidate)) <= Math.min(MOST_TYPOS, typed.length() / 3))
                .min(Comparator.comparingInt(candidate -> typos(typed, bare(candidate))));
    }

    /** A question to add to a message, or nothing. */
    public static String suggestion(String word, Collection<String> candidates) {
        return nearest(word, candidates)
                .map(name -> "; did you mean " + name + "?")
                .orElse("");
    }

    private static String bare(String word) {
        return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }

    /** Edit distance, with a swap of two neighbors as one edit. picocli's own guess compares two letters only. */
    private static int typos(String first, String second) {
        int[][] edits = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[first.length()][second.length()];
    }
}
