package org.tincture.job.internal.run;

/** How a run ended. */
public enum Outcome {
    DONE,
    /** The answer is no: no coloring exists, or a checked one has a fault. */
    REFUTED,
    /** A bad job, bad input, or a limit passed. */
    REFUSED,
    /** The work stalled or ran out of time, or the result is less than was asked for. */
    GAVE_UP
}
