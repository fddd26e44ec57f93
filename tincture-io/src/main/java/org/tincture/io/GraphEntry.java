package org.tincture.io;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of the graphs of a file, as {@link GraphReader#readEach} hands them over. Immutable. */
public final class GraphEntry {
    private final long number;
    private final @Nullable GraphFile file;
    private final @Nullable InputException fault;

    private GraphEntry(long number, @Nullable GraphFile file, @Nullable InputException fault) {
        this.number = number;
        this.file = file;
        this.fault = fault;
    }

    static GraphEntry of(long number, GraphFile file) {
        return new GraphEntry(number, file, null);
    }

    static GraphEntry failed(long number, InputException fault) {
        return new GraphEntry(number, null, fault);
    }

    /** Returns its place in the file, from 1. */
    public long number() {
        return number;
    }

    /**
     * Returns the graph, with its notes.
     *
     * @throws InputException if this graph is malformed or past the limits
     */
    public GraphFile file() throws InputException {
        if (fault != null) {
            throw fault;
        }
        return Objects.requireNonNull(file);
    }
}
