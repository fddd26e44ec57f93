package org.tincture.cli;

import java.io.IOException;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"", "Example:", "  source <(tincture completion)"})
final class CompletionCommand implements Action {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public ExitCode run(Session session) throws IOException {
        session.print(AutoComplete.bash("tincture", Commands.parserFor()));
        return ExitCode.DONE;
    }
}
