package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Source;

/** Rows of a vertex and then its neighbors, as networkx writes them, or with a colon after the vertex. */
public final class AdjacencyListParser {
    private AdjacencyListParser() {}

    /** Whether the rows are marked as lists: by their colons, or by the comments of networkx. */
    public static boolean fits(Head head) throws IOException {
        if (!head.text().contains(":")) {
            return false;
        }
        Sample blanks = Sample.of(head, Rows.BLANKS);
        boolean networkx = blanks.comments().size() == 3
                && blanks.comments().get(1).cell(0).startsWith("# GMT ");
        return networkx || hasColons(blanks);
    }

    private static boolean hasColons(Sample blanks) {
        return blanks.rows().size() > 1
                && blanks.rows().stream().allMatch(row -> row.cell(0).endsWith(":"));
    }

    /** Whether rows with no such mark could be lists: each starts anew, and they are ragged or name each other. */
    static boolean resembles(List<Row> rows) {
        Map<String, Row> rowOfVertex = new HashMap<>();
        for (Row row : rows) {
            if (rowOfVertex.put(row.cell(0), row) != null
                    || !row.cells().stream().allMatch(Numbers::isDigits)) {
                return false;
            }
        }
        boolean ragged = rows.stream()
                        .skip(1)
                        .anyMatch(row -> row.size() != rows.get(rows.size() - 1).size())
                || rows.get(0).size() > rows.get(rows.size() - 1).size();
        boolean squareHeader = rows.get(0).cell(0).equals(rows.get(0).cell(1));
        int mutual = 0;
        for (Row row : rows) {
            for (String neighbor : row.cells().subList(1, row.size())) {
                Row other = rowOfVertex.get(neighbor);
                if (other != null
                        && (other.line() == row.line() || !other.cells().contains(row.cell(0)))) {
                    return ragged && !squareHeader;
                }
                mutual += other == null ? 0 : 1;
            }
        }
        return ragged || mutual > rows.size();
    }

    public static void parse(Source source, Sample sample, GraphSink sink) throws IOException {
        boolean colons = hasColons(Sample.of(source.head(), Rows.BLANKS));
        Rows rows = new Rows(new Cursor(source.text()), colons ? Rows.BLANKS : sample.delimiter());
        if (Boolean.TRUE.equals(sink.hints().header())) {
            rows.next();
        }
        while (rows.next()) {
            sink.at(rows.line());
            String name = rows.field(0).text();
            int vertex = sink.nodes().declare(colons ? withoutLast(':', name) : name, null, rows.line());
            for (int i = 1; i < rows.size(); i++) {
                String neighbor = colons
                        ? withoutLast(',', rows.field(i).text())
                        : rows.field(i).text();
                if (neighbor.startsWith("{")) {
                    throw new BadInput(rows.line(), "this is a multiline adjacency list", "write it as an edge list");
                } else if (!neighbor.isEmpty()) {
                    sink.edge(vertex, sink.nodes().mention(neighbor, rows.line()));
                }
            }
        }
    }

    private static String withoutLast(char mark, String word) {
        return word.endsWith(String.valueOf(mark)) ? word.substring(0, word.length() - 1) : word;
    }
}
