package org.tincture.io.internal.collect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a graph file. Null, empty or 0 leaves the matter to the reader.
 *
 * @param columns the two columns with the ends of the edges, by name or number
 * @param header whether a table starts with a header
 * @param delimiter what separates a table's fields
 * @param graphIndex which of several graphs to read, from 1
 * @param labels whether labels replace ids
 * @param refuseLoops whether a self-loop is an error
 */
public record Hints(
        List<String> columns,
        @Nullable Boolean header,
        @Nullable Character delimiter,
        int graphIndex,
        @Nullable Boolean labels,
        boolean refuseLoops) {}
