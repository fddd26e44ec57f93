package org.tincture.cli;

import java.io.IOException;
import java.util.Locale;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Failures;
import org.tincture.cli.process.Session;
import org.tincture.cli.process.Streams;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code tincture} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        configureJvm();
        Session session = new Session(Streams.ofProcess());
        // Ctrl-C and kill run this hook.
        Runtime.getRuntime().addShutdownHook(new Thread(session::close));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) ->
                System.exit(Failures.report(failure, session.console()).number()));
        System.exit(run(session, args).number());
    }

    static void configureJvm() {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        // Start-up time: picocli would load these classes to offer what no option here needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Runs one command, and closes the session. Nothing is thrown. */
    static ExitCode run(Session session, String... args) {
        try {
            return dispatch(session, args);
        } catch (ParameterException misuse) {
            session.console().error(Usage.explain(misuse));
            return ExitCode.REFUSED;
        } catch (Throwable failure) {
            return Failures.report(failure, session.console());
        } finally {
            session.close();
        }
    }

    private static ExitCode dispatch(Session session, String[] args) throws Exception {
        ParseResult parsed = Commands.parserFor(args).parseArgs(args);
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine chosen = last.commandSpec().commandLine();
        if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            return print(session, Usage.of(chosen));
        }
        if (parsed.isVersionHelpRequested()) {
            return print(session, "tincture " + Main.class.getPackage().getImplementationVersion() + "\n");
        }
        if (chosen.getCommand() instanceof Action action) {
            return action.run(session);
        }
        session.console().line(Usage.of(chosen).stripTrailing());
        return ExitCode.REFUSED;
    }

    private static ExitCode print(Session session, String text) throws IOException {
        session.print(text);
        return ExitCode.DONE;
    }
}
