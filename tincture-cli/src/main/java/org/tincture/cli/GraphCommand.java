package org.tincture.cli;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that take a GRAPH have in common. */
abstract class GraphCommand implements Action {
    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "A file, - for standard input, or a family: " + Family.FORMS + ".")
    String graphArgument = "";

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Numbers.Seconds.class,
            description = "Keep trying this long, and no longer.")
    @Nullable
    Duration timeout;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no notes and no progress, only errors.")
    boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @ArgGroup(validate = false, heading = "%nReading the graph:%n", order = 9)
    InputOptions input = new InputOptions();

    @Override
    public final ExitCode run(Session session) throws Exception {
        if (quiet) {
            session.console().beQuiet();
        }
        return timeout == null ? execute(session) : session.deadline().enforce(timeout, () -> execute(session));
    }

    abstract ExitCode execute(Session session) throws IOException;

    final LoadedGraph loadGraph(Session session) throws IOException {
        return input.load(graphArgument, session);
    }
}
