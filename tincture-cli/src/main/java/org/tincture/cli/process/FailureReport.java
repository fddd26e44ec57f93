package org.tincture.cli.process;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.tincture.Diagnostic;
import org.tincture.GaveUpException;
import org.tincture.LimitException;
import org.tincture.NoColoringException;

/** Turns whatever ends a run early into one message and an exit code. */
public final class FailureReport {
    private FailureReport() {}

    /** Tells the user what went wrong, and returns the code to exit with. */
    public static ExitCode report(Throwable thrown, Console console) {
        Throwable failure = unwrap(thrown);
        if (isClosedPipe(failure)) {
            return ExitCode.DONE;
        }
        console.endBars();
        console.error(message(failure));
        if (Boolean.getBoolean("tincture.trace")) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            console.line(trace.toString());
        }
        return exitCode(failure);
    }

    /** The code with which this failure would end a run. */
    public static ExitCode exitCode(Throwable thrown) {
        Throwable failure = unwrap(thrown);
        if (failure instanceof NoColoringException) {
            return ExitCode.REFUTED;
        }
        return failure instanceof GaveUpException || failure instanceof TimeoutException
                ? ExitCode.GAVE_UP
                : ExitCode.REFUSED;
    }

    /** Whether all that happened is that the reader of the results stopped reading. */
    public static boolean isClosedPipe(Throwable failure) {
        return failure instanceof WriteException write && write.isClosedPipe();
    }

    /** Looks through the wrappers of other threads and libraries. */
    private static Throwable unwrap(Throwable thrown) {
        for (Throwable link = thrown; link != null; link = link.getCause()) {
            if (link instanceof WriteException) {
                return link;
            }
        }
        Throwable cause = thrown.getCause();
        boolean isWrapper = thrown instanceof ExecutionException
                || thrown instanceof CompletionException
                || thrown instanceof UncheckedIOException
                || thrown instanceof ExceptionInInitializerError;
        return isWrapper && cause != null ? unwrap(cause) : thrown;
    }

    /** What the user is told of this failure. */
    public static String message(Throwable thrown) {
        Throwable failure = unwrap(thrown);
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory in a heap of " + megabytes + " MB; allow more, as in JAVA_OPTS=-Xmx"
                    + (megabytes / 256 + 1) + "g, or use fewer --threads";
        }
        if (failure instanceof Diagnostic.Source source) {
            return source.diagnostic().text(Flags.WORDING);
        }
        boolean isExpected = failure instanceof IOException
                || failure instanceof IllegalArgumentException
                || failure instanceof LimitException
                || failure instanceof NoColoringException
                || failure instanceof GaveUpException
                || failure instanceof TimeoutException;
        if (isExpected && failure.getMessage() != null) {
            return Objects.requireNonNull(failure.getMessage());
        }
        return "internal error (" + failure + "); please report it, with what JAVA_OPTS=-Dtincture.trace=true prints";
    }
}
