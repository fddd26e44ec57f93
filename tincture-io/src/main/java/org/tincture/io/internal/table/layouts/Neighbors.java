package org.tincture.io.internal.table.layouts;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** A vertex and then its neighbors in each row. The subclasses differ in how they part the names. */
abstract class Neighbors extends TableLayout {
    /** The vertices that have a row among the first. */
    final Set<String> known = new HashSet<>();
    /** Whether no vertex has two rows. */
    boolean distinct = true;
    /** Whether the neighbors have rows of their own. */
    boolean closed;
    /** Whether half of them have. */
    boolean partly;
    /** Whether the pairs are listed from both ends. */
    boolean mutual;
    /** Whether each neighbor has a later row, as networkx writes them. */
    boolean forward = true;

    private Evidence evidence = Evidence.NONE;
    private boolean pastTitles;

    Neighbors(TableView table) {
        super(table, "lists of neighbors", "adjlist");
    }

    /** The vertex, then its neighbors. */
    abstract List<String> names(Row row) throws BadInput;

    abstract Evidence weighForm() throws IOException;

    @Override
    public final Evidence weigh() throws IOException {
        evidence = weighForm();
        return evidence;
    }

    /** Works out how the rows below the top name each other. */
    final void survey() throws BadInput {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        distinct = true;
        for (Row row : view().rows) {
            List<String> names = row.line() > topLine ? names(row) : List.of();
            distinct &= names.isEmpty() || lists.put(names.get(0), names.subList(1, names.size())) == null;
        }
        known.addAll(lists.keySet());
        Set<String> passed = new HashSet<>();
        int mentions = 0;
        int listed = 0;
        int answered = 0;
        for (Map.Entry<String, List<String>> list : lists.entrySet()) {
            passed.add(list.getKey());
            for (String neighbor : list.getValue()) {
                List<String> back = lists.get(neighbor);
                if (!neighbor.equals(list.getKey()) && !isNoName(neighbor)) {
                    mentions++;
                    listed += back == null ? 0 : 1;
                    answered += back != null && back.contains(list.getKey()) ? 1 : 0;
                    forward &= back != null && !passed.contains(neighbor);
                }
            }
        }
        // Real lists have a few slips, and the first rows of a long table name vertices that come later.
        partly = distinct && listed > 0 && (!view().whole || 2 * listed >= mentions);
        closed = distinct && listed > 0 && listed >= (view().whole ? 0.9 : 0.2) * mentions;
        mutual = distinct && answered >= 0.9 * listed && (view().whole ? closed : answered >= 6);
    }

    private boolean isNoName(String cell) {
        return cell.isEmpty() || (TableView.isMissing(cell) && !known.contains(cell) && !table.isLiteral());
    }

    @Override
    public void start(GraphSink target) throws BadInput {
        super.start(target);
        sink.listsBothEnds();
    }

    @Override
    public void take(Row row) throws BadInput {
        List<String> names = names(row);
        if (names.isEmpty()) {
            return;
        } else if (names.get(0).isEmpty()) {
            throw new BadInput(row.line(), row.quoted() + " has neighbors and no vertex", "fill it in");
        }
        pastTitles |= names.size() > 1;
        if (!pastTitles && mayBeTitle(row)) {
            noteOnce("title", row, row.quoted() + " was read as a vertex; if it is a title, put '# ' before it");
        }
        int vertex = sink.vertex(sided(names.get(0), true));
        if (evidence == Evidence.FITS && !isNamed() && sink.nodes().isDeclared(vertex)) {
            throw new BadInput(
                    row.line(),
                    Notes.quote(names.get(0)) + " starts a second row, unlike in a list of neighbors",
                    "join the rows, or use " + flag());
        }
        if (!sink.nodes().isDeclared(vertex)) {
            sink.nodes().declare(sided(names.get(0), true), null, row.line());
        }
        for (String neighbor : names.subList(1, names.size())) {
            if (neighbor.startsWith("{") || neighbor.contains(": [") || isWeighted(neighbor)) {
                throw new BadInput(
                        row.line(),
                        Notes.quote(neighbor) + " is no bare name of a neighbor",
                        "write the graph as an edge list");
            } else if (!isNoName(neighbor)) {
                sink.edge(vertex, sink.vertex(sided(neighbor, false)));
            } else if (!neighbor.isEmpty()) {
                noteOnce(
                        "missing",
                        row,
                        Notes.quote(neighbor) + " was read as no neighbor, as it has no row among the first");
            }
        }
    }

    /** A vertex without neighbors looks the same, unless a colon or a number marks it, or a program wrote the file. */
    private boolean mayBeTitle(Row row) {
        return !isNamed() && !table.byNetworkx && !row.cell(0).contains(":") && !Numbers.isDigits(row.cell(0));
    }

    /** As "b(3)", "(b, 3)" and "b: {}" are, where b is a vertex. */
    private boolean isWeighted(String neighbor) {
        int start = neighbor.startsWith("(") ? 1 : 0;
        int end = start;
        while (end < neighbor.length() && "(,:=".indexOf(neighbor.charAt(end)) < 0) {
            end++;
        }
        return end < neighbor.length()
                && view().whole
                && !known.contains(neighbor)
                && known.contains(neighbor.substring(start, end).replace("'", ""));
    }
}
