package org.tincture.job.internal.problem;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Roster;
import org.tincture.io.Placement;

/**
 * What the job's graph and roster stood for.
 *
 * @param format the file's format, "family", or "roster" if there was no graph
 * @param mergedRepeats how many edges were listed again, and merged
 * @param warnsOfRepeats whether those were rows of a table, and the user has not said what to do with them
 * @param placement where a picture puts the vertices, if the source says
 * @param roster the job's roster
 * @param columnsOnDemand all that rules can speak of: that table, and a map's properties or the column of groups
 */
public record LoadedGraph(
        Graph graph,
        String format,
        long selfLoops,
        long mergedRepeats,
        boolean warnsOfRepeats,
        @Nullable Placement placement,
        @Nullable Roster roster,
        Supplier<Optional<Roster>> columnsOnDemand) {
    static LoadedGraph of(Graph graph, String format, @Nullable Placement placement) {
        return new LoadedGraph(graph, format, 0, 0, false, placement, null, Optional::empty);
    }

    /** The roster's columns and the graph's own. Those of a large table of groups take longer to make than the graph. */
    public @Nullable Roster columns() {
        return columnsOnDemand.get().orElse(null);
    }

    /** The rows of a two-dimensional family, or 0. */
    int gridRows() {
        return placement == null ? 0 : placement.gridRows();
    }

    int gridColumns() {
        return placement == null ? 0 : placement.gridColumns();
    }
}
