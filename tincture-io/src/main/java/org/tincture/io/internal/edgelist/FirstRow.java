package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;

/** Judges, once a table with no known header has been read, whether its first row belonged to the graph. */
final class FirstRow {
    /** From this many rows on, a first row that looks like counts is not so by chance. */
    private static final int MANY_ROWS = 30;

    private static final int ENOUGH_EDGES = 6;
    private static final int RARE = 20;

    private final Sample sample;
    private final Layout layout;
    private final Row first;
    private final Graph graph;
    private final Notes notes;

    /**
     * The vertices that the rows below the counts name.
     *
     * @param size how many there are
     * @param largest the largest of their numbers
     * @param hasN whether the count of vertices is among them
     * @param hasM whether the count of edges is among them
     */
    private record Rest(int size, long largest, boolean hasN, boolean hasM) {}

    FirstRow(Sample sample, Layout layout, Graph graph, Notes notes) {
        this.sample = sample;
        this.layout = layout;
        this.first = sample.rows().get(0);
        this.graph = graph;
        this.notes = notes;
    }

    /** Takes the number of rows with two names, and how often they name the first two vertices. */
    void judge(long edgeRows, long[] mentions) throws IOException {
        Counts counts = layout.ends().equals(Ends.FIRST_TWO) ? Counts.atTopOf(sample.rows()) : null;
        if (counts != null) {
            judgeCounts(counts, rest(counts, mentions), first.size() > 1 ? edgeRows - 1 : edgeRows);
        } else if (graph.edgeCount() > 0
                && mentions[0] == 0
                && first.size() == 1
                && first.cell(0).contains(" ")) {
            notes.add(first.line(), first.quoted() + " was read as a vertex; if it is a title, put # before it");
        } else if (first.size() > 1 && graph.edgeCount() > 1 && isIsolatedEdge(0) && isWords(first)) {
            long others = isolatedEdges() - 1;
            if (sample.delimiter() != Rows.BLANKS
                    && graph.edgeCount() >= ENOUGH_EDGES
                    && others <= graph.edgeCount() / RARE) {
                throw new HeaderFound(first, "a header, as neither name comes again");
            }
            notes.add(first.line(), first.quoted() + " was read as an edge; if it is a header, use --header");
        }
    }

    /** The counts became the first one or two vertices, which are of the graph only if later rows name them. */
    private Rest rest(Counts counts, long[] mentions) {
        boolean equal = counts.vertices() == counts.edges();
        int made = !equal && (first.size() == 2 || counts.rows() == 2) ? 2 : 1;
        int ownMentions = first.size() == 1 ? 0 : 3 - made;
        int size = 0;
        long largest = -1;
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (v >= made || mentions[v] > ownMentions) {
                size++;
                largest = Math.max(largest, graph.nameAsNumber(v) < 0 ? Integer.MAX_VALUE : graph.nameAsNumber(v));
            }
        }
        return new Rest(size, largest, mentions[0] > ownMentions, made == 2 && mentions[1] > ownMentions);
    }

    private void judgeCounts(Counts counts, Rest rest, long listed) throws IOException {
        long n = counts.vertices();
        long m = counts.edges();
        if (listed == 0 || rest.size() > n) {
            return;
        }
        boolean many = listed >= MANY_ROWS;
        boolean exact = rest.size() == n;
        boolean within = rest.largest() <= n;
        boolean likeAnEdge = first.size() == 2 && n != m && layout.width() == 2;
        boolean edgesFit = (m == listed && (m > 1 || !likeAnEdge))
                || (2 * m == listed && m > 2 && Math.abs(m - graph.edgeCount()) <= 1)
                || (m == 2 * listed && many && exact);
        HeaderFound header = new HeaderFound(first, "the size of the graph");
        if (m < 0 ? exact || (n == listed && !rest.hasN() && many) : edgesFit && exact) {
            throw header;
        } else if (edgesFit && (within || many)) {
            throw likeAnEdge && (rest.hasN() || rest.hasM()) && !many ? header.asRefusal() : header;
        }
        boolean foreign =
                likeAnEdge ? m > rest.largest() && (within || !rest.hasN()) : first.size() > 1 || !rest.hasN();
        if (m > listed && foreign && many) {
            throw new BadInput(
                    first.line(),
                    header.getMessage() + ", but only " + listed + " edges follow, so the file looks truncated",
                    "get a complete copy, skip the row with --header, or keep it with --no-header");
        } else if (foreign || m == listed || (within && (m > listed || (exact && many)))) {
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
