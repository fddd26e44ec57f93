package org.tincture.io.internal.format;

import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;

/** Holds the edges that a file lists against the number in its header. */
public final class EdgeCount {
    private EdgeCount() {}

    /** Either the header or the body may count each edge twice. Call this once the graph is complete. */
    public static void check(GraphSink sink, long headerLine, long claimed, long listed) throws BadInput {
        if (listed == claimed) {
            return;
        }
        String mismatch = "the header promises " + claimed + " edges and the file lists " + listed;
        long distinct = sink.build().edgeCount() + (long) sink.selfLoops();
        if (listed < claimed && (2 * listed != claimed || distinct != listed)) {
            throw new BadInput(
                    headerLine, mismatch + ", so it looks truncated", "get a complete copy, or correct the header");
        } else if (listed > claimed && distinct != claimed && listed != 2 * claimed) {
            sink.notes().add(headerLine, mismatch + "; all were read");
        }
    }
}
