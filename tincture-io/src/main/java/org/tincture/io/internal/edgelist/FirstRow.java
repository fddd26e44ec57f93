package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Row;

/** Judges, once a table with no known header has been read, whether its first row belonged to the graph. */
final class FirstRow {
    /** From this many rows on, a first row that looks like counts is not so by chance. */
    private static final int MANY_ROWS = 30;

    private static final int ENOUGH_EDGES = 6;
    private static final int RARE = 20;

    private final List<Row> rows;
    private final Row first;
    private final Graph graph;
    private final Notes notes;

    FirstRow(List<Row> rows, Graph graph, Notes notes) {
        this.rows = rows;
        this.first = rows.get(0);
        this.graph = graph;
        this.notes = notes;
    }

    /** The edge rows are those that had two names. */
    void judge(long edgeRows, boolean delimited) throws IOException {
        Counts counts = Counts.atTopOf(rows);
        if (counts != null) {
            judgeCounts(counts, first.size() > 1 ? edgeRows - 1 : edgeRows);
        } else if (first.size() == 1 && graph.degree(0) == 0 && first.cell(0).contains(" ") && edgeRows > 0) {
            notes.add(first.line(), first.quoted() + " was read as a vertex; if it is a title, put # before it");
        } else if (first.size() > 1 && edgeRows > 1 && isIsolatedEdge(0) && isWords(first)) {
            if (delimited && graph.edgeCount() >= ENOUGH_EDGES && isolatedEdges() <= 1 + graph.edgeCount() / RARE) {
                throw new HeaderFound(first, "a header, as neither name comes again");
            }
            notes.add(first.line(), first.quoted() + " was read as an edge; if it is a header, use --header");
        }
    }

    private void judgeCounts(Counts counts, long listed) throws IOException {
        // The counts became the first vertices, and those that no other row names are not of the graph.
        boolean pair = first.size() == 2 && counts.vertices() != counts.edges();
        int made = pair || (counts.rows() == 2 && counts.vertices() != counts.edges()) ? 2 : 1;
        int distinct = 0;
        long largest = -1;
        boolean[] recurs = new boolean[2];
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (v >= made || graph.degree(v) > (pair ? 1 : 0)) {
                distinct++;
                int number = graph.nameAsNumber(v);
                largest = Math.max(largest, number < 0 ? Integer.MAX_VALUE : number);
                recurs[Math.min(v, 1)] |= v < made;
            }
        }
        long n = counts.vertices();
        long m = counts.edges();
        boolean within = largest <= n;
        if (listed == 0 || distinct > n) {
            return;
        }
        boolean sizeFits = m == listed
                || (2 * m == listed && m == graph.edgeCount() - (pair ? 1 : 0))
                || (m == 2 * listed && listed >= MANY_ROWS && distinct == n);
        if (m < 0 ? distinct == n || (n == listed && !recurs[0] && listed >= MANY_ROWS) : sizeFits && distinct == n) {
            throw new HeaderFound(first, "the size of the graph");
        } else if (sizeFits && (within || listed >= MANY_ROWS)) {
            HeaderFound header = new HeaderFound(first, "the size of the graph");
            throw pair && recurs[1] && listed < MANY_ROWS ? header.asRefusal() : header;
        }
        boolean foreign = pair ? m > largest && (within || !recurs[0]) : first.size() > 1 || !recurs[0];
        if (m > listed && foreign && listed >= MANY_ROWS) {
            throw new BadInput(
                    first.line(),
                    first.quoted() + " looks like the size of the graph, but only " + listed
                            + " edges follow, so the file looks truncated",
                    "get a complete copy, skip the row with --header, or keep it with --no-header");
        } else if (foreign || (m > listed && within) || (distinct == n && listed >= MANY_ROWS && within)) {
            notes.add(first.line(), first.quoted() + " was read as part of the graph; if it is its size, use --header");
        }
    }

    private static boolean isWords(Row row) {
        return row.cells().stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit));
    }

    private boolean isIsolatedEdge(int vertex) {
        return graph.degree(vertex) == 1 && graph.degree(graph.neighbor(vertex, 0)) == 1;
    }

    private long isolatedEdges() {
        return IntStream.range(0, graph.vertexCount())
                        .filter(this::isIsolatedEdge)
                        .count()
                / 2;
    }
}
