package org.tincture.io.internal.table.graphs;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;

/** How the first rows of a plan name each other, if each is a vertex and then its neighbors. */
final class NeighborLists {
    /** The vertices that have a row among the first. */
    final Set<String> known = new LinkedHashSet<>();
    /** Whether no vertex has two rows. */
    final boolean distinct;
    /** Whether the neighbors have rows of their own. */
    final boolean closed;
    /** Whether half of them have. */
    final boolean partly;
    /** Whether the pairs are listed from both ends. */
    final boolean mutual;
    /** Whether each neighbor has a later row, as networkx writes them. */
    final boolean forward;

    final Plan plan;
    private final Split split;
    /** Whether any neighbor has a row. */
    private final boolean anyListed;

    /** Gives the vertex of a row, and then its neighbors. */
    interface Split {
        List<String> names(Row row) throws BadInput;
    }

    NeighborLists(Plan plan, Split split) throws BadInput {
        this.plan = plan;
        this.split = split;
        Map<String, List<String>> lists = new LinkedHashMap<>();
        boolean repeats = false;
        for (Row row : plan.body()) {
            List<String> names = split.names(row);
            repeats |= !names.isEmpty() && lists.put(names.get(0), names.subList(1, names.size())) != null;
        }
        known.addAll(lists.keySet());
        Set<String> passed = new LinkedHashSet<>();
        int mentions = 0;
        int listed = 0;
        int later = 0;
        int answered = 0;
        for (Map.Entry<String, List<String>> list : lists.entrySet()) {
            passed.add(list.getKey());
            for (String neighbor : list.getValue()) {
                List<String> back = lists.get(neighbor);
                if (!neighbor.equals(list.getKey()) && !isNoName(neighbor)) {
                    mentions++;
                    listed += back == null ? 0 : 1;
                    later += back == null || passed.contains(neighbor) ? 0 : 1;
                    answered += back != null && back.contains(list.getKey()) ? 1 : 0;
                }
            }
        }
        // Real lists have a few slips, and the first rows of a long table name vertices that come later.
        boolean whole = plan.table().whole;
        distinct = !repeats;
        anyListed = listed > 0;
        forward = later == mentions;
        partly = distinct && anyListed && (!whole || 2 * listed >= mentions);
        closed = distinct && anyListed && listed >= (whole ? 0.9 : 0.2) * mentions;
        mutual = distinct && answered >= 0.9 * listed && (whole ? closed : answered >= 6);
    }

    private boolean isNoName(String cell) {
        boolean mark = cell.length() < 4
                && (cell.equals("=") || Headings.isArrow(cell))
                && !Character.isLetter(cell.charAt(0));
        return cell.isEmpty() || ((mark || NameLists.isMissing(cell)) && !known.contains(cell));
    }

    /** As "b(3)", "(b, 3)" and "b: {}" are, where b is a vertex. */
    private boolean isWeighted(String neighbor) {
        int start = neighbor.startsWith("(") ? 1 : 0;
        int end = start;
        while (end < neighbor.length() && "(,:=".indexOf(neighbor.charAt(end)) < 0) {
            end++;
        }
        return end < neighbor.length()
                && plan.table().whole
                && !known.contains(neighbor)
                && known.contains(neighbor.substring(start, end).replace("'", ""));
    }

    /** The plan as a candidate, or null without evidence. */
    @Nullable
    Candidate propose(@Nullable Evidence evidence) {
        boolean named = plan.table().namedFormat().equals("adjlist");
        boolean oneRowEach = evidence == Evidence.FITS && !named;
        Candidate.Start start = (chosen, sink) -> new Lists(chosen, sink, named, oneRowEach);
        return evidence == null ? null : new Candidate(evidence, plan, start);
    }

    private final class Lists extends GraphRows {
        private final boolean oneRowEach;
        private final boolean unasked;
        private boolean anyNeighbor;
        private boolean anyAlone;

        Lists(Plan plan, GraphSink sink, boolean named, boolean oneRowEach) {
            super(plan, sink);
            this.oneRowEach = oneRowEach;
            unasked = !named && plan.header() == null && !table.byNetworkx;

            sink.listsBothEnds();
        }

        @Override
        public void finish(long lastLine) {
            if (!anyNeighbor) {
                EdgeReader.noteNoEdges(notes);
            } else if (plan.header() != null && anyAlone) {
                // A table that lists the vertices without neighbors is meant to list all, so a stranger may be a slip.
                sink.nodes().noteUndeclared();
            } else if (unasked
                    && table.whole
                    && distinct
                    && !anyListed
                    && known.size() > 1
                    && sink.vertexCount() > known.size()
                    && !table.options.sides()) {
                notes.add(
                        0,
                        "possible-groups",
                        "each row was read as a vertex and its neighbors, though no neighbor has a row; if those in a list must differ, use ",
                        Remedy.give(Settings.INPUT_FORMAT, "groups"));
            }
        }

        @Override
        void add(Row row) throws BadInput {
            List<String> names = split.names(row);
            if (names.isEmpty()) {
                return;
            } else if (names.get(0).isEmpty()) {
                throw row.fault("missing-name", "has neighbors and no vertex", "fill it in");
            }
            // A vertex without neighbors looks like a title, unless a colon or a number marks it.
            anyNeighbor |= names.size() > 1;
            anyAlone |= names.size() == 1;
            if (unasked && !anyNeighbor && !row.cell(0).contains(":") && !Numbers.isDigits(row.cell(0))) {
                noteOnce("possible-title", row.text(), "was read as a vertex; if it is a title, put '# ' before it");
            }
            int vertex = vertex(names.get(0), true);
            if (!sink.nodes().isDeclared(vertex)) {
                sink.nodes().declare(sided(names.get(0), true), null, row.line());
            } else if (oneRowEach) {
                throw row.error(
                        "second-row",
                        Notes.quote(names.get(0)) + " starts a second row, unlike in a list of neighbors",
                        "join the rows, or use ",
                        Remedy.give(Settings.INPUT_FORMAT, "adjlist"));
            }
            for (String neighbor : names.subList(1, names.size())) {
                if (neighbor.startsWith("{") || neighbor.contains(": [") || isWeighted(neighbor)) {
                    throw row.error(
                            "bad-neighbor",
                            Notes.quote(neighbor) + " is no bare name of a neighbor",
                            "write the graph as an edge list");
                } else if (!isNoName(neighbor)) {
                    sink.edge(vertex, vertex(neighbor, false));
                } else if (!neighbor.isEmpty()) {
                    noteOnce("no-neighbor", neighbor, "was read as no neighbor, as it has no row among the first");
                }
            }
        }
    }
}
