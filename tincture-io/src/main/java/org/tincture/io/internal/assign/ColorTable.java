package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.source.Source;

/** Walks the rows of a table that gives colors to items. */
final class ColorTable {
    private final ColorColumns columns;
    private final Items items;
    private final Rows rows;
    private final @Nullable Row header;

    ColorTable(Source source, ColorColumns columns, Items items) {
        this.columns = columns;
        this.items = items;
        rows = new Rows(new Cursor(source.text()), columns.sample().delimiter());
        header = columns.header();
    }

    /** Moves to the next row below the header that is no comment. */
    boolean next() throws IOException {
        while (nextRow(rows, columns.sample().delimiter(), items)) {
            boolean comment = (rows.field(0).startsWith('#') || (rows.field(0).startsWith('%') && rows.size() == 1))
                    && (rows.size() == 1 || columns.sampleColumn() < 0)
                    && items.vertex(rows.field(0).text()) < 0;
            if (comment && rows.size() > items.width() && (header == null || line() > header.line())) {
                columns.noteComment(rows.toRow());
            } else if (!comment && (header == null || line() > header.line())) {
                return true;
            }
        }
        return false;
    }

    /** Moves past the comments, and refuses one that starts with a vertex. */
    static boolean nextRow(Rows rows, char delimiter, Items items) throws IOException {
        while (rows.nextRowOrComment() && rows.size() == 0) {
            String marked = rows.comment().split(delimiter == Rows.BLANKS ? "\\s" : "\\Q" + delimiter, 2)[0];
            if (marked.length() > 1 && items.vertex(marked) >= 0) {
                throw new BadInput(
                        rows.line(), "the vertex " + Notes.quote(marked) + " starts a comment", "put it in quotes");
            }
        }
        return rows.size() > 0;
    }

    long line() {
        return rows.line();
    }

    /** Whether the header comes again, as it does where files were joined. */
    boolean atHeader() {
        return header != null
                && rows.size() == header.size()
                && rows.field(0).natural() < 0
                && rows.toRow().cells().equals(header.cells());
    }

    int item(Turns turns) throws BadInput {
        String second = items.width() == 2 ? rows.field(columns.nameColumn(1)).text() : "";
        return items.inTable(rows.field(columns.nameColumn(0)).text(), second, line(), turns);
    }

    /** It is 1 in a table with no such column. */
    long sampleNumber() throws BadInput {
        if (columns.sampleColumn() < 0) {
            return 1;
        }
        Token field = rows.field(columns.sampleColumn());
        // A spreadsheet may have made 1.0 of it.
        long number = field.natural() < 0 && field.decimal() % 1 == 0 ? (long) field.decimal() : field.natural();
        if (number < 0) {
            throw new BadInput(line(), field.quoted() + " is no sample number", "correct it");
        }
        return number;
    }

    /** The fields that hold the colors that are allowed, or those that are forbidden. */
    List<Token> colorFields(boolean forbidden) {
        List<Token> fields = new ArrayList<>(1);
        for (int at = columns.nextColorColumn(0); at < rows.size(); at = columns.nextColorColumn(at + 1)) {
            if (!rows.field(at).isEmpty() && columns.forbids(at) == forbidden) {
                fields.add(rows.field(at));
            }
        }
        return fields;
    }
}
