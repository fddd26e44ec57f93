package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.source.Source;

/** Colorings as a table, or one a line, or as JSON. */
public final class ColoringsParser {
    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final Consumer<Draft> receiver;
    private long count;

    public ColoringsParser(Items items, Colors colors, Notes notes, Consumer<Draft> receiver) {
        this.items = items;
        this.colors = colors;
        this.notes = notes;
        this.receiver = receiver;
    }

    public void parse(Source source, GridShape shape) throws IOException {
        Head head = source.head();
        // The one coloring of the empty graph is a blank line, and the tool's own CSV may have any name in it.
        if (!head.text().startsWith("sample,")
                && (items.size() > 0 || head.text().isEmpty())) {
            head.requireText();
        }
        GridParser grid = new GridParser(shape, items, colors);
        if (head.firstLine("").matches("<\\?xml.*|<svg.*|(strict )?graph .*\\{")) {
            throw new BadInput(0, "this is a graph or a picture", "write the colorings as csv, lines or jsonl");
        } else if (head.isJson()) {
            new JsonColorings(items, colors, this::hand).parse(source);
        } else if (startsWithColoring(RowSample.of(head, Rows.BLANKS))) {
            readLines(new Cursor(source.text()), Rows.BLANKS);
        } else if (grid.holdsColorings(head)) {
            grid.read(source, false, this::hand);
        } else {
            ColorColumns columns = new ColorColumns(head, items, colors, notes);
            if (columns.forbidsAny()) {
                throw new BadInput(0, "this table forbids colors, and is no coloring", "give it to --lists");
            } else if (isTable(columns)) {
                readTable(new ColorTable(source, columns, items));
            } else {
                readLines(new Cursor(source.text()), columns.sample().delimiter());
            }
        }
        if (count == 0 && items.size() == 0) {
            hand(new Draft(items, colors, 1, 1));
        } else if (count == 0) {
            throw new BadInput(0, "the file has no coloring", "check the step that wrote it");
        }
    }

    private boolean startsWithColoring(RowSample blanks) {
        List<Row> rows = blanks.rows();
        return !rows.isEmpty()
                && rows.get(0).size() == items.size()
                && rows.get(0).cells().stream().allMatch(cell -> colors.findExact(cell) > 0);
    }

    /** With no header, a table shows by its short rows that start with names. */
    private boolean isTable(ColorColumns columns) {
        List<Row> rows = columns.sample().rows();
        if (columns.hasKnownHeader() || columns.sampleColumn() >= 0) {
            return true;
        } else if (columns.header() != null) {
            // A line of unknown color names is no header.
            return rows.size() > 1 && items.vertex(rows.get(rows.size() - 1).cell(0)) >= 0;
        }
        boolean pairs = !rows.isEmpty() && rows.stream().allMatch(row -> row.size() <= items.width() + 1);

        boolean blanks = columns.sample().delimiter() == Rows.BLANKS;
        return pairs
                && rows.get(0).size() > items.width()
                && (!blanks
                        || (rows.get(0).size() != items.size()
                                && items.vertex(rows.get(0).cell(0)) >= 0));
    }

    /** A sample is handed over when its rows end. If some are missing it waits, as the table may be sorted by vertex. */
    private void readTable(ColorTable table) throws IOException {
        Map<Long, Draft> open = new LinkedHashMap<>();
        Draft current = null;
        while (table.next()) {
            if (table.atHeader()) {
                handAll(open);
                current = null;
                continue;
            }
            long sample = table.sampleNumber();
            if (current == null || current.sample() != sample) {
                if (current != null && current.isFull()) {
                    open.remove(current.sample());
                    hand(current);
                }
                current = open.computeIfAbsent(sample, absent -> new Draft(items, colors, sample, table.line()));
            }
            int item = table.item(current.turns);
            List<Token> fields = table.colorFields(false);
            if (fields.size() > 1) {
                throw new BadInput(table.line(), "the row has more than one color", "give each row a single color");
            } else if (!fields.isEmpty()) {
                current.give(item, fields.get(0), table.line());
            }
        }
        handAll(open);
    }

    private void readLines(Cursor in, char delimiter) throws IOException {
        Rows rows = new Rows(in, delimiter);
        Token field = new Token(in);
        for (; in.skipToContent("#"); in.skipLine()) {
            Draft draft = new Draft(items, colors, count + 1, in.line());
            long given = 0;
            while (rows.readField(field)) {
                if (given < items.size()) {
                    int color = colors.findExact(field);
                    draft.give((int) given, color, color > 0 ? "" : field.text(), in.line());
                }
                given++;
            }
            if (given > items.size()) {
                draft.blame("there are " + given + " colors where " + items.size() + " are needed");
            }
            hand(draft);
        }
    }

    private void handAll(Map<Long, Draft> open) {
        open.values().forEach(this::hand);
        open.clear();
    }

    private void hand(Draft draft) {
        count++;
        receiver.accept(draft);
    }
}
