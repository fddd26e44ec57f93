package org.tincture.io.internal.collect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;

/**
 * What the user has said about a graph file. Null, empty or 0 leaves the matter to the reader.
 *
 * @param columns the two columns with the ends of the edges, by name or number
 * @param groups pairs of columns: a resource, then the vertices that must differ if they share it
 * @param header whether a table starts with a header
 * @param delimiter what separates a table's fields
 * @param graphIndex which of several graphs to read, from 1
 * @param labels whether labels replace ids
 * @param refuseLoops whether a self-loop is an error
 * @param keepLoops whether a self-loop stays in the graph
 * @param keepRepeats whether each repeat of an edge is an edge
 * @param sides whether the two ends of an edge are different kinds of thing
 * @param ignoreCase whether names that differ only in case are one vertex
 */
public record Hints(
        List<String> columns,
        List<List<String>> groups,
        @Nullable Boolean header,
        @Nullable Character delimiter,
        int graphIndex,
        @Nullable Boolean labels,
        boolean refuseLoops,
        boolean keepLoops,
        boolean keepRepeats,
        boolean sides,
        boolean ignoreCase) {

    GraphBuilder newBuilder() {
        GraphBuilder builder = keepLoops ? Graph.builder().keepLoops() : Graph.builder();
        return keepRepeats ? builder.keepRepeats() : builder;
    }
}
