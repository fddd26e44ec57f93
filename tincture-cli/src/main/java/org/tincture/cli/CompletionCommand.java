package org.tincture.cli;

import java.io.IOException;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import picocli.AutoComplete;

final class CompletionCommand extends Command {
    CompletionCommand() {
        super(new Syntax(
                "completion",
                "Print a script that completes commands and options in bash and zsh.",
                "Example:",
                "  source <(tincture completion)"));
    }

    @Override
    ExitCode run(Session session) throws IOException {
        session.print(AutoComplete.bash("tincture", new Commands().parser()));
        return ExitCode.DONE;
    }
}
