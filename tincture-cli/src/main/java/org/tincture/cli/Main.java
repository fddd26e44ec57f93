package org.tincture.cli;

import java.util.Locale;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.FailureReport;
import org.tincture.cli.process.Session;
import org.tincture.cli.process.Streams;
import org.tincture.cli.syntax.Usage;
import picocli.CommandLine.ParameterException;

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
                System.exit(FailureReport.report(failure, session.console()).number()));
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
        try (session) {
            ExitCode code = runOrReport(session, args);
            if (code == ExitCode.GAVE_UP) {
                session.closeShort();
            }
            return code;
        }
    }

    private static ExitCode runOrReport(Session session, String... args) {
        try {
            return new Commands(args).run(session);
        } catch (ParameterException misuse) {
            session.console().error(Usage.explain(misuse));
            return ExitCode.REFUSED;
        } catch (Throwable failure) {
            return FailureReport.report(failure, session.console());
        }
    }
}
