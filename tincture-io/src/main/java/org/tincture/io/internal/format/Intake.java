package org.tincture.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.source.Source;

/**
 * One pass of a format over a file. A format with one graph to a file fills {@link #sink()}. One with several asks
 * for {@link #nextGraph()} at the start of each, and calls {@link #complete} at its end. This class takes the one graph
 * that the user chose; a subclass may take them all.
 */
public class Intake {
    private final Source source;
    private final GraphSink sink;

    private @Nullable RegionMap map;

    /** The last work on a graph. Its failure leaves the rest of the file readable. */
    public interface Ending {
        void finish(GraphSink sink) throws IOException;
    }

    public Intake(Source source, GraphSink sink) {
        this.source = source;
        this.sink = sink;
    }

    public final Source source() {
        return source;
    }

    /** The text, for a format that is ASCII and can act on each line as it comes. */
    public InputStream lines() {
        return source.text();
    }

    public final GraphSink sink() {
        return sink;
    }

    /** Whether the user named the format, which settles what the content leaves in doubt. */
    public final boolean isStated() {
        return !sink.options().format().isEmpty();
    }

    public final ReadOptions options() {
        return sink.options();
    }

    /** Hands over the shapes of the vertices. */
    public final void setMap(RegionMap map) {
        this.map = map;
    }

    public final @Nullable RegionMap map() {
        return map;
    }

    /** Where the graph that starts here goes, or null if it is to be skipped. */
    public @Nullable GraphSink nextGraph() {
        return sink.nextGraph() ? sink : null;
    }

    public void complete(GraphSink graph, Ending ending) throws IOException {
        ending.finish(graph);
    }
}
