package org.tincture.io.internal.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.rows.PlainRows;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** Hands a layout its rows, and sees to it that no row of data is lost as a comment. */
final class RowFeed {
    private static final int MOST_REMEMBERED = 100_000;
    private static final String QUOTE = "a name that starts with # or % needs quotes";

    private final TableLayout layout;
    private final TableView table;
    private final GraphSink sink;
    /** The first cells of the comments, with their lines. */
    private final Map<String, Long> commented = new LinkedHashMap<>();

    private final BitSet widths = new BitSet();
    private boolean markedNames;

    RowFeed(TableLayout layout, GraphSink sink) throws BadInput {
        this.layout = layout;
        this.sink = sink;
        table = layout.view();
        for (Row row : table.rows) {
            widths.set(row.size());
            markedNames |= row.cell(0).startsWith("#") || row.cell(1).startsWith("#");
        }
        layout.start(sink);
    }

    void readFirstRows() throws BadInput {
        for (Row row : table.rows) {
            take(row);
        }
        NameChecks.run(sink, layout);
    }

    void read(Source source) throws IOException {
        PlainRows plain = new PlainRows(source.text(), table.whole ? null : layout.plainPairs());
        Cursor in = new Cursor(plain);
        Rows rows = new Rows(in, table.delimiter);
        long firstPlainLine =
                table.rows.isEmpty() ? 0 : table.rows.get(table.rows.size() - 1).line();
        while (rows.nextRowOrComment()) {
            Row row = rows.toRow();
            if (row.size() == 0 || table.isComment(row)) {
                String text = row.size() == 0 ? rows.comment() : String.join("" + table.delimiter, row.cells());
                comment(new Row(
                        row.line(),
                        List.of(text.split(table.delimiter == Rows.BLANKS ? "\\s+" : "\\Q" + table.delimiter, -1))));
            } else if (row.leadingEmpty() < table.margin) {
                throw new BadInput(row.line(), row.quoted() + " starts left of the rows above it", "move or delete it");
            } else {
                take(row.from(table.margin));
            }
            if (row.line() >= firstPlainLine) {
                plain.handOver(in);
            }
        }
        for (Map.Entry<String, Long> first : commented.entrySet()) {
            if (sink.indexOf(layout.sided(first.getKey(), true)) >= 0) {
                throw new BadInput(
                        first.getValue(), "the vertex " + Notes.quote(first.getKey()) + " starts a comment", QUOTE);
            }
        }
        layout.finish(in.line());
        if (!TableView.isExport(table.head)) {
            NameChecks.run(sink, layout);
        }
    }

    private void take(Row row) throws BadInput {
        if (row.line() > layout.topLine) {
            sink.at(row.line());
            if (table.delimiter != Rows.BLANKS && row.startsMarked() && row.size() > 1) {
                layout.noteOnce(
                        "marked row", row, row.quoted() + " was read as data; a comment needs a space after its mark");
            }
            layout.take(row);
        }
    }

    private void comment(Row row) throws BadInput {
        sink.at(row.line());
        String first = row.cell(0).trim();
        if (layout.takeComment(row) || row.line() <= Math.max(layout.topLine, table.byNetworkx ? 3 : 0)) {
            return;
        }
        String word = first.replaceFirst("^[#%/]+", "");
        if (!word.isEmpty() && row.size() > 1 && commented.size() < MOST_REMEMBERED) {
            commented.putIfAbsent(first, row.line());
        }
        boolean shaped = row.size() == 1 ? markedNames && sink.indexOf(first) < 0 : widths.get(row.size());
        if (!word.isEmpty() && !word.startsWith(" ") && shaped) {
            layout.noteOnce("comment", row, "skipped " + row.quoted() + " as a comment; " + QUOTE);
        }
    }
}
