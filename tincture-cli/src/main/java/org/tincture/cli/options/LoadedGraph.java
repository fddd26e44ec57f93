package org.tincture.cli.options;

import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.io.Placement;

/**
 * What the GRAPH argument stood for.
 *
 * @param format the file's format, or "family"
 * @param mergedRepeats how many edges were listed again, and merged
 * @param warnsOfRepeats whether those were rows of a table, and the user has not said what to do with them
 * @param placement where a picture puts the vertices, if the source says
 */
public record LoadedGraph(
        Graph graph,
        String format,
        long selfLoops,
        long mergedRepeats,
        boolean warnsOfRepeats,
        @Nullable Placement placement) {
    static LoadedGraph ofFamily(Graph graph, @Nullable Placement placement) {
        return new LoadedGraph(graph, "family", 0, 0, false, placement);
    }

    /** The rows of a two-dimensional family, or 0. */
    public int gridRows() {
        return placement == null ? 0 : placement.gridRows();
    }

    public int gridColumns() {
        return placement == null ? 0 : placement.gridColumns();
    }
}
