package org.tincture.cli.process;

import org.tincture.job.internal.run.Outcome;

/** How a run ended. */
public enum ExitCode {
    /** The command did its work. */
    DONE(0),

    /** The answer is no: no coloring exists, or a checked one has a fault. */
    REFUTED(1),

    /** Bad usage, bad input, or a limit passed. */
    REFUSED(2),

    /** The work stalled or ran out of time. */
    GAVE_UP(3);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public static ExitCode of(Outcome outcome) {
        return valueOf(outcome.name());
    }

    /** The status that the shell sees. */
    public int number() {
        return number;
    }
}
