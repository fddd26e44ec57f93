package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.List;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Nodes;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Source;

/** The US Census Bureau's county adjacency file: a name and code, blank when they repeat, then a neighbor's. */
public final class CensusParser {
    private static final int COLUMNS = 4;

    private CensusParser() {}

    public static boolean fits(Sample sample) {
        List<Row> rows = sample.rows();
        return !rows.isEmpty()
                && rows.get(0).size() == COLUMNS
                && Numbers.isDigits(rows.get(0).cell(1))
                && rows.stream().allMatch(row -> row.size() == COLUMNS && Numbers.isDigits(row.cell(3)))
                && rows.stream()
                        .anyMatch(row -> row.cell(0).isEmpty() && row.cell(1).isEmpty());
    }

    public static void parse(Source source, Sample sample, GraphSink sink) throws IOException {
        Rows rows = new Rows(new Cursor(source.text()), sample.delimiter());
        Nodes nodes = sink.nodes();
        int county = -1;
        while (rows.next()) {
            sink.at(rows.line());
            if (!rows.field(1).isEmpty()) {
                county = nodes.declare(rows.field(1).text(), null, rows.line());
                nodes.label(county, rows.field(0).text());
            }
            if (rows.size() != COLUMNS || county < 0) {
                throw new BadInput(
                        rows.line(),
                        "expected a county's name and code, or two empty fields, and then a neighbor's",
                        "correct the row, or get a complete copy");
            }
            int neighbor = nodes.mention(rows.field(3).text(), rows.line());

            if (neighbor == county) {
                // The published file has a county that is named only among its own neighbors.
                nodes.label(county, rows.field(2).text());
            }
            sink.edge(county, neighbor);
        }
        nodes.noteUndeclared();
    }
}
