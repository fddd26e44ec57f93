package org.tincture.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;

/** How a job ended, and what it had to say. Immutable. */
public final class JobResult {
    /** How a job can end. They match the command's exit codes 0 to 3. */
    public enum Status {
        /** The result is complete. */
        DONE,
        /** The answer is no: no coloring exists, or a checked one has a fault. */
        REFUTED,
        /** The job or its input is bad, a limit was passed, or the result could not be written. */
        REFUSED,
        /** The work stalled or ran out of time, or the result is less than was asked for. */
        GAVE_UP
    }

    private final Status status;
    private final List<Diagnostic> diagnostics;
    private final @Nullable Job repeat;

    JobResult(Status status, List<Diagnostic> diagnostics, @Nullable Job repeat) {
        this.status = status;
        this.diagnostics = List.copyOf(diagnostics);
        this.repeat = repeat;
    }

    /** Returns how it ended. */
    public Status status() {
        return status;
    }

    /** Returns its notes, warnings and errors, in order. If a failure ended the run, that is the last. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the job that repeats this run, with its seed, release and checksums; nothing if an input was refused. */
    public Optional<Job> repeat() {
        return Optional.ofNullable(repeat);
    }

    /** Returns the status, and a line for each diagnostic. */
    @Override
    public String toString() {
        return status
                + diagnostics.stream().map(diagnostic -> "\n" + diagnostic).collect(Collectors.joining());
    }
}
