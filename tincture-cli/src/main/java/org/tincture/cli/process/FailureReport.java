package org.tincture.cli.process;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.ExecutionException;
import org.tincture.job.internal.run.Failure;

/** Turns whatever ends a run early into one message and an exit code. */
public final class FailureReport {
    private FailureReport() {}

    /** Tells the user what went wrong, and returns the code to exit with. */
    public static ExitCode report(Throwable thrown, Console console) {
        Throwable cause = causeOf(thrown);
        if (isClosedPipe(cause)) {
            return ExitCode.DONE;
        }
        Failure failure = Failure.of(cause);
        console.endBars();
        console.error(failure.diagnostic().text(Flags.WORDING));
        if (Boolean.getBoolean("tincture.trace")) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            console.line(trace.toString());
        }
        return ExitCode.of(failure.outcome());
    }

    /** Whether all that happened is that the reader of the results stopped reading. */
    public static boolean isClosedPipe(Throwable failure) {
        return failure instanceof WriteException write && write.isClosedPipe();
    }

    /** Looks through the wrapper of another thread, and through any around a failed write. */
    private static Throwable causeOf(Throwable thrown) {
        for (Throwable link = thrown; link != null; link = link.getCause()) {
            if (link instanceof WriteException) {
                return link;
            }
        }
        Throwable cause = thrown.getCause();
        return thrown instanceof ExecutionException && cause != null ? cause : thrown;
    }
}
