package org.tincture.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The text of {@code --help}, and what is said when a command line makes no sense. */
final class Usage {
    private static final int MOST_TYPOS = 2;

    private Usage() {}

    static String of(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n");
        return command.setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    static String explain(ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String message = String.valueOf(misuse.getMessage());
        String problem = misuse instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? unknown(unmatched.getUnmatched().get(0), command)
                : message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
        return problem + "\nTry '" + command.qualifiedName() + " --help'.";
    }

    /** The candidate that the word begins, or that is a typo or two away from it. */
    static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = bare(word);
        return candidates.stream()
                .filter(candidate -> (typed.length() > 2 && bare(candidate).startsWith(typed))
                        || typos(typed, bare(candidate)) <= Math.min(MOST_TYPOS, typed.length() / 3))
                .min(Comparator.comparingInt(candidate -> typos(typed, bare(candidate))));
    }

    private static String unknown(String word, CommandSpec command) {
        if (word.startsWith("-") && word.length() > 1) {
            String flag = word.replaceFirst("=.*", "");
            return "unknown option " + flag
                    + suggestion(flag, command.optionsMap().keySet());
        }
        if (command.subcommands().isEmpty()) {
            return "unexpected argument '" + word + "'";
        }
        return "unknown command '" + word + "'"
                + suggestion(word, command.subcommands().keySet());
    }

    static String suggestion(String word, Collection<String> candidates) {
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
