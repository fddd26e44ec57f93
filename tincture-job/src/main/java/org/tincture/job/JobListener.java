package org.tincture.job;

import org.tincture.Coloring;
import org.tincture.Diagnostic;

/** Hears of a job while it runs. It may be called from any thread, so keep the calls quick. */
public interface JobListener {
    /**
     * Hears how far a stage has come, in units of its own.
     *
     * @param stage such as {@code reading} or {@code sampling}; later releases may add names
     * @param total 0 while it is not known
     */
    default void progress(String stage, long done, long total) {}

    /** Takes each note, warning and error as it comes. */
    default void diagnostic(Diagnostic diagnostic) {}

    /** Takes each coloring that is written, in order. */
    default void coloring(Coloring coloring) {}
}
