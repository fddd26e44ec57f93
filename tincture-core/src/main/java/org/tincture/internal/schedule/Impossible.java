package org.tincture.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Obstruction;

/** It is proved that the instance has no coloring. */
public final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Obstruction obstruction;

    private final @Nullable String method;

    /** A short argument proves it, which may name its vertices. */
    public Impossible(@Nullable Obstruction obstruction) {
        this(obstruction, null);
    }

    Impossible(@Nullable Obstruction obstruction, @Nullable String method) {
        super("no coloring", null, false, false);
        this.obstruction = obstruction;
        this.method = method;
    }

    /** The method that proved it, if it took one. */
    public @Nullable String method() {
        return method;
    }

    /** The proof, in the numbers that the vertices had before they were ordered; null if a method counted 0. */
    public @Nullable Obstruction obstruction() {
        return obstruction;
    }
}
