package org.tincture;

/** Hears how far long work has come. One piece of work calls it from one thread at a time, not always the same. */
@FunctionalInterface
public interface ProgressListener {
    /** Reports that {@code done} of {@code total} units are done. The units are the work's own; keep the call quick. */
    void progress(long done, long total);
}
