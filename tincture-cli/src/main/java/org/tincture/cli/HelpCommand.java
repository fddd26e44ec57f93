package org.tincture.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tincture help sample}, for those who try that before {@code --help}. */
@Command(hidden = true)
final class HelpCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "COMMAND")
    @Nullable
    String name;

    @Override
    public ExitCode run(Session session) throws IOException {
        CommandLine top = Commands.parserFor();
        session.print(Usage.of(top.getSubcommands().getOrDefault(name, top)));
        return ExitCode.DONE;
    }
}
