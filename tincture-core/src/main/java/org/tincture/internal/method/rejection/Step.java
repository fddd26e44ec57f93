package org.tincture.internal.method.rejection;

/** Colors some vertices, in one of the ways that the earlier steps leave. Immutable. */
public interface Step {
    /** At least {@link #ways}, whatever the earlier steps did, and below 2^60. */
    long bound();

    /** Counts the ways, and leaves on the workspace what {@link #take} needs. */
    long ways(StepWorkspace workspace);

    /** Colors in the way with this number, from 0, among those that were just counted. */
    void take(long way, StepWorkspace workspace);
}
