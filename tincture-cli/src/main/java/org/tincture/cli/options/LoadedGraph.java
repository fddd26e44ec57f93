package org.tincture.cli.options;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.cli.process.Session;
import org.tincture.io.Placement;

/**
 * What the GRAPH argument and the roster stood for.
 *
 * @param format the file's format, "family", or "roster" if there was no GRAPH
 * @param mergedRepeats how many edges were listed again, and merged
 * @param warnsOfRepeats whether those were rows of a table, and the user has not said what to do with them
 * @param placement where a picture puts the vertices, if the source says
 * @param roster the table that --roster named
 * @param columnsOnDemand all that rules can speak of: that table, and a map's properties or the column of --groups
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
    static LoadedGraph ofFamily(Graph graph, @Nullable Placement placement) {
        return new LoadedGraph(graph, "family", 0, 0, false, placement, null, Optional::empty);
    }

    /** The roster's columns and the graph's own. Those of a large table of groups take longer to make than the graph. */
    public @Nullable Roster columns() {
        return columnsOnDemand.get().orElse(null);
    }

    /** A problem on this graph with the columns and these rules. It shows the notes on how they were read. */
    ColoringProblem withRules(ColoringProblem problem, List<Rule> rules, Session session) {
        if (rules.isEmpty() && roster == null) {
            return problem;
        }
        Roster columns = columns();
        ColoringProblem ruled = (columns == null ? problem : problem.withRoster(columns)).withRules(rules);
        ruled.notes().stream().filter(note -> !problem.notes().contains(note)).forEach(session.console()::note);
        return ruled;
    }

    /** The rows of a two-dimensional family, or 0. */
    public int gridRows() {
        return placement == null ? 0 : placement.gridRows();
    }

    public int gridColumns() {
        return placement == null ? 0 : placement.gridColumns();
    }
}
