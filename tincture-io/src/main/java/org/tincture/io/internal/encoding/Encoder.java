package org.tincture.io.internal.encoding;

import org.tincture.Coloring;

/** Turns the colorings of one problem into the bytes of one format. */
public interface Encoder {
    /** Writes a coloring as the sample with this number. */
    void write(long sample, Coloring coloring, Utf8Output out);

    /** Writes what has to wait for the last coloring, if there was any. */
    default void finish(Utf8Output out) {}
}
