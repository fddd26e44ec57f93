package org.tincture.io.internal.platform;

/** Work that another core may do meanwhile. Where there is none, {@link #await} does it. */
public interface Background {
    boolean isDone();

    /** Does the work on this thread, unless another has begun it. */
    void help();

    void await();
}
