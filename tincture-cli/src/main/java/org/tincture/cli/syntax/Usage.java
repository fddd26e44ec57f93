package org.tincture.cli.syntax;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.tincture.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The text of {@code --help}, and what is said when a command line makes no sense. */
public final class Usage {
    private Usage() {}

    public static String of(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n");
        if (command.getCommandSpec().userObject() instanceof HelpSections sections) {
            command.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, sections);
        }
        return command.setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    public static String explain(ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String message = String.valueOf(misuse.getMessage());
        String problem = misuse instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? unknown(unmatched.getUnmatched().get(0), command)
                : message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
        return problem + "\nTry '" + command.qualifiedName() + " --help'.";
    }

    /** Refuses an option that is given twice and holds one value: the other would be dropped in silence. */
    public static void requireNoRepeats(ParseResult parsed) {
        Set<String> seen = new HashSet<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (!seen.add(option.longestName()) && option.arity().max() > 0 && !option.isMultiValue()) {
                throw new ParameterException(
                        parsed.commandSpec().commandLine(), option.longestName() + " is given twice");
            }
        }
    }

    private static String unknown(String word, CommandSpec command) {
        if (word.startsWith("-") && word.length() > 1) {
            String flag = word.replaceFirst("=.*", "");
            if (command.parent() == null
                    && Spelling.meant(flag, command.optionsMap().keySet()).isEmpty()) {
                return "a command must come before " + flag + ", as in: tincture sample petersen -k 3";
            }
            return "unknown option " + flag
                    + Spelling.suggestion(flag, command.optionsMap().keySet());
        }
        if (command.subcommands().isEmpty()) {
            return "unexpected argument '" + word + "'";
        }
        return "unknown command '" + word + "'"
                + Spelling.suggestion(word, command.subcommands().keySet());
    }
}
