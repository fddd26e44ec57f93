package org.tincture.job.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.tincture.Diagnostic;
import org.tincture.GaveUpException;
import org.tincture.NoColoringException;
import org.tincture.Remedy;
import org.tincture.Setting;
import org.tincture.job.internal.description.Refusals;
import org.tincture.job.internal.platform.JdkPlatform;

/** Whatever ended a run early, as data. */
public record Failure(Outcome outcome, Diagnostic diagnostic) {
    private static final Setting HEAP = new Setting("heap", "-Xmx");
    private static final Setting STACK_TRACE = new Setting("stack_trace", "its stack trace");

    public static Failure of(Throwable thrown) {
        Throwable cause = thrown.getCause();
        // What lambdas and static initializers wrap.
        if (cause != null
                && (thrown instanceof UncheckedIOException || thrown instanceof ExceptionInInitializerError)) {
            return of(cause);
        } else if (thrown instanceof CutShort cut) {
            return new Failure(Outcome.GAVE_UP, cut.diagnostic());
        }
        Outcome outcome = thrown instanceof NoColoringException
                ? Outcome.REFUTED
                : thrown instanceof GaveUpException || thrown instanceof CancellationException
                        ? Outcome.GAVE_UP
                        : Outcome.REFUSED;
        return new Failure(outcome, diagnose(thrown));
    }

    private static Diagnostic diagnose(Throwable failure) {
        String message = failure.getMessage();
        if (failure instanceof Diagnostic.Source source) {
            return source.diagnostic();
        } else if (failure instanceof OutOfMemoryError) {
            long megabytes = JdkPlatform.heapBytes() >> 20;
            return Diagnostic.error(
                    "out-of-memory",
                    "out of memory in a heap of " + megabytes + " MB; allow more, as in ",
                    Remedy.give(HEAP, (megabytes / 256 + 1) + "g"),
                    ", or use fewer ",
                    Remedy.give(Host.THREADS));
        } else if (failure instanceof CancellationException) {
            return Diagnostic.error("cancelled", "the run was cancelled");
        } else if (failure instanceof IllegalArgumentException refusal && message != null) {
            return Refusals.diagnosticOf(refusal);
        } else if (failure instanceof IOException && message != null) {
            return Diagnostic.error("io-failure", message);
        }
        return Diagnostic.error("internal", "internal error (" + failure + "); please report it, with ", STACK_TRACE);
    }

    /** Ends a run whose time or work has run out. */
    public static final class CutShort extends RuntimeException implements Diagnostic.Source {
        private static final long serialVersionUID = 1;

        private final transient Diagnostic diagnostic;

        public CutShort(Diagnostic diagnostic, Throwable cause) {
            super(diagnostic.toString(), cause);
            this.diagnostic = diagnostic;
        }

        @Override
        public Diagnostic diagnostic() {
            return diagnostic;
        }
    }
}
