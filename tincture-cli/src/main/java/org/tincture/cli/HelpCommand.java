package org.tincture.cli;

import java.io.IOException;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Usage;
import org.tincture.cli.syntax.Value;
import picocli.CommandLine;

/** {@code tincture help sample}, for those who try that before {@code --help}. */
final class HelpCommand extends Command {
    private final Value<String> name = syntax.argument("COMMAND", false, "The command to explain.");

    HelpCommand() {
        super(new Syntax("help [COMMAND]", "Show the options of a command.", "Example:", "  tincture help sample"));
    }

    @Override
    ExitCode run(Session session) throws IOException {
        CommandLine top = new Commands().parser();
        session.print(Usage.of(top.getSubcommands().getOrDefault(name.or(""), top)));
        return ExitCode.DONE;
    }
}
