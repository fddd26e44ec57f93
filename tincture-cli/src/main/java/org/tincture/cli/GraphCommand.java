package org.tincture.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** What the commands that take a GRAPH have in common. */
abstract class GraphCommand extends Command {
    private final Value<Boolean> quiet = syntax.flag("-q --quiet", "Show no notes and no progress, only errors.");
    private final Value<Duration> timeout = syntax.option(
            "--timeout SECONDS", NumberArguments::seconds, "Keep trying this long, and then exit with 3.");
    final GraphOptions input = new GraphOptions(syntax);

    GraphCommand(Syntax syntax) {
        super(syntax);
        syntax.section("Options");
    }

    @Override
    final ExitCode run(Session session) throws Exception {
        input.requireConsistency();
        if (quiet.or(false)) {
            session.console().beQuiet();
        }
        Optional<Duration> limit = timeout.given();
        return limit.isEmpty() ? execute(session) : session.deadline().enforce(limit.get(), () -> execute(session));
    }

    abstract ExitCode execute(Session session) throws IOException;
}
