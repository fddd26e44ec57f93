package org.tincture.io.internal.collect;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;

/**
 * All that the user has said about a file. Null, empty or 0 leaves a matter to the reader. The fields are set only
 * within {@link #with}, on a fresh copy.
 */
public final class ReadOptions implements Cloneable {
    /** The id of an input format. */
    public String format = "";

    public @Nullable Charset encoding;
    public @Nullable LongConsumer progress;
    /** Which of several graphs to read, from 1. */
    public int graphIndex;
    /** Whether labels replace ids. */
    public @Nullable Boolean labels;

    public boolean refuseLoops;
    public boolean keepLoops;
    public boolean keepRepeats;
    public boolean ignoreCase;

    public @Nullable String sheet;
    public @Nullable Boolean header;
    public @Nullable Character delimiter;
    /** The columns with the names, by heading or by number from 1: two for the ends of edges, or one. */
    public List<String> columns = List.of();
    /** Pairs of columns: a resource, then the vertices that must differ if they share it. */
    public List<String> groups = List.of();
    /** Whether the two ends of an edge are different kinds of thing. */
    public boolean sides;

    /** Whether regions that meet at a point are neighbors. */
    public boolean pointsJoin;
    /** The widest gap to close, in the map's units. */
    public double snap;

    public @Nullable String nameProperty;
    public @Nullable String layer;

    public List<String> colorNames = List.of();
    public @Nullable String colorColumn;
    /** In how many rows the vertices of a two-dimensional family stand. */
    public int gridRows;

    public ReadOptions with(Consumer<ReadOptions> change) {
        try {
            ReadOptions copy = (ReadOptions) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Whether flags say which columns of a table to read. */
    public boolean choosesColumns() {
        return !columns.isEmpty() || !groups.isEmpty();
    }

    GraphBuilder newBuilder() {
        GraphBuilder builder = keepLoops ? Graph.builder().keepLoops() : Graph.builder();
        return keepRepeats ? builder.keepRepeats() : builder;
    }
}
