package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.where;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.NameNormalizer;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.GraphTable.HeaderFound;

/** Judges, once a table with no known header has been read, whether its first row belonged to the graph. */
final class FirstRow {
    /** From this many rows on, a first row that looks like counts is not so by chance. */
    private static final int MANY_ROWS = 30;

    private static final int ENOUGH_EDGES = 6;
    private static final int RARE = 20;

    private final InputTable table;
    private final EdgeReader tally;
    private final Row first;
    private final Graph graph;
    private final Notes notes;

    FirstRow(EdgeReader tally) {
        this.tally = tally;
        table = tally.table;
        first = table.first();
        graph = tally.sink.build();
        notes = tally.notes;
    }

    /** Takes the counts that the row may be, and the number of columns. */
    void judge(@Nullable DeclaredSize counts, int width) throws IOException {
        if (counts != null) {
            judgeCounts(counts, width, first.size() > 1 ? tally.edges - 1 : tally.edges);
        } else if (graph.edgeCount() > 0
                && tally.mentions[0] == 0
                && first.size() == 1
                && (first.cell(0).contains(" ") || (table.isTyped() && tally.loneNames == 1))) {
            notes.add(
                    first.line(),
                    "possible-title",
                    first.quoted() + " was read as a vertex; if it is a title, put # before it");
        } else if (first.size() > 1
                && graph.edgeCount() > 1
                && isIsolatedEdge(0)
                && isWords(first)
                && !comesAgainRespelled()) {
            int others = where(graph.vertexCount(), this::isIsolatedEdge).size() / 2 - 1;
            if (!table.hasBlanks() && graph.edgeCount() >= ENOUGH_EDGES && others <= graph.edgeCount() / RARE) {
                throw new HeaderFound(first, "a header, as neither name comes again");
            }
            notes.add(
                    first.line(),
                    "possible-header",
                    first.quoted() + " was read as an edge; if it is a header, use ",
                    Remedy.give(Settings.HEADER, true));
        }
    }

    private void judgeCounts(DeclaredSize counts, int width, long listed) throws IOException {
        long n = counts.vertices();
        long m = counts.edges();
        // The counts became the first one or two vertices, which are of the graph only if later rows name them.
        int made = n != m && (first.size() == 2 || counts.rows() == 2) ? 2 : 1;
        int ownMentions = first.size() == 1 ? 0 : 3 - made;
        boolean hasN = tally.mentions[0] > ownMentions;
        boolean hasM = made == 2 && tally.mentions[1] > ownMentions;
        int size = graph.vertexCount() - made + (hasN ? 1 : 0) + (hasM ? 1 : 0);
        HeaderFound header = new HeaderFound(first, "the size of the graph");
        if (listed == 0 && m == 0 && n > 1 && size == 0) {
            throw header.asRefusal();
        } else if (listed == 0 || size > n) {
            return;
        }
        long largest = Math.max(hasN ? n : -1, hasM ? m : -1);
        for (int v = made; v < graph.vertexCount(); v++) {
            largest = Math.max(largest, graph.nameAsNumber(v) < 0 ? Integer.MAX_VALUE : graph.nameAsNumber(v));
        }
        boolean many = listed >= MANY_ROWS;
        boolean exact = size == n;
        boolean within = largest <= n;
        boolean likeAnEdge = first.size() == 2 && n != m && width == 2;
        boolean edgesFit = (m == listed && (m > 1 || !likeAnEdge))
                || (2 * m == listed && m > 2 && Math.abs(m - graph.edgeCount()) <= 1)
                || (m == 2 * listed && many && exact);
        if (m < 0 ? exact || (n == listed && !hasN && many) : edgesFit && exact) {
            throw header;
        } else if (edgesFit && (within || many)) {
            throw likeAnEdge && (hasN || hasM) && !many ? header.asRefusal() : header;
        }
        boolean foreign = likeAnEdge ? m > largest && (within || !hasN) : first.size() > 1 || !hasN;
        if (m > listed && foreign && many) {
            throw first.error(
                    "truncated",
                    header.finding() + ", but only " + listed + " edges follow, so the file looks truncated",
                    "get a complete copy, skip the row with ",
                    Remedy.give(Settings.HEADER, true),
                    ", or keep it with ",
                    Remedy.give(Settings.HEADER, false));
        } else if (foreign || m == listed || (within && (m > listed || (exact && many)))) {
            notes.add(
                    first.line(),
                    "possible-size",
                    first.quoted() + " was read as part of the graph; if it is its size, use ",
                    Remedy.give(Settings.HEADER, true));
        }
    }

    private boolean comesAgainRespelled() {
        List<String> names = List.of(NameNormalizer.plain(first.cell(0)), NameNormalizer.plain(first.cell(1)));
        return any(table.below(1), row -> any(row.cells(), cell -> names.contains(NameNormalizer.plain(cell))));
    }

    private static boolean isWords(Row row) {
        return !any(row.cells(), cell -> cell.chars().anyMatch(Character::isDigit));
    }

    private boolean isIsolatedEdge(int vertex) {
        return graph.degree(vertex) == 1 && graph.degree(graph.neighbor(vertex, 0)) == 1;
    }
}
