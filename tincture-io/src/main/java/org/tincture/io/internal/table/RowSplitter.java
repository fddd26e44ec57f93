package org.tincture.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.source.TypedRow;

/**
 * Splits a table into fields, at a delimiter or at blanks. Quoting follows RFC 4180 in both cases, except that blanks
 * may stand around the quotes. A quote that is never closed is an error.
 */
public final class RowSplitter {
    /** The delimiter that stands for any run of blanks. */
    public static final char BLANKS = ' ';

    /** The delimiter that makes each line one field, quotes and all. */
    public static final char LINES = '\n';

    /** The most fields in a row that no layout expects, for a refusal that goes into its cells. */
    public static final int WIDEST_UNPLANNED = 10_000;

    private static final int MAX_FIELDS = 1 << 20;
    private static final int LONGEST_MARK = 3;

    private final Cursor in;
    private final char delimiter;
    private final InputKind kind;
    private final Token field;
    /** Whether a delimiter followed the last field, which makes for one more. */
    private boolean open;

    /** Whether the last field stood in quotes. */
    private boolean quoted;

    public RowSplitter(Cursor in, char delimiter, InputKind kind) {
        this.kind = kind;
        this.in = in;
        this.delimiter = delimiter;
        field = new Token(in);
    }

    /** The next comment or row that has a cell, or null at the end. */
    public @Nullable Row next() throws IOException {
        Row row = null;
        for (; row == null && in.peek() != Cursor.END; in.skipLine()) {
            skipPadding();
            row = atComment()
                    ? new Row(in.line(), List.of(in.restOfLine()), Row.Start.COMMENT, 1, Row.UNTYPED)
                    : split();
        }
        return row;
    }

    /** CSV has no comments, so there a mark counts only if it stands apart, as in "# made by". */
    private boolean atComment() throws IOException {
        int mark = in.peek();
        if (mark == '#' || mark == '%') {
            int after = 1;
            while (after < LONGEST_MARK && in.peek(after) == mark) {
                after++;
            }
            int next = in.peek(after);
            return delimiter == BLANKS || delimiter == LINES || next == mark || (next <= ' ' && next != delimiter);
        }
        return (mark == '/' && in.lookingAt("// ")) || (in.line() == 1 && in.lookingAt("sep="));
    }

    private @Nullable Row split() throws IOException {
        long line = in.line();
        Row.Start start = in.peek() == '"' ? Row.Start.QUOTED : Row.Start.PLAIN;
        List<String> cells = new ArrayList<>();
        List<TypedRow.Cell> typed = new ArrayList<>(0);
        int size = 0;
        for (long bytes = 0; readField(field); ) {
            cells.add(field.text());
            if (kind == InputKind.ROSTER
                    && !quoted
                    && cells.get(cells.size() - 1).equals("NA")) {
                typed.addAll(Collections.nCopies(cells.size() - 1 - typed.size(), TypedRow.Cell.EMPTY));
                typed.add(new TypedRow.Cell(TypedRow.Type.BARE_NA, "NA"));
            }
            // Between blanks, only quotes can make an empty field, and then it is meant.
            size = field.isEmpty() && delimiter != BLANKS ? size : cells.size();
            bytes += field.length();
            if (bytes > Token.MAX_BYTES) {
                throw Token.tooLong(line);
            } else if (cells.size() > MAX_FIELDS) {
                throw new BadInput(
                        line,
                        "too-many-cells",
                        "a row passes the limit of " + MAX_FIELDS + " fields",
                        "put each edge on a line");
            }
        }
        return size == 0
                ? null
                : new Row(
                        line,
                        cells.subList(0, size),
                        start,
                        cells.size() + (open ? 1 : 0),
                        typed.isEmpty() ? Row.UNTYPED : new TypedRow(line, typed));
    }

    /** Reads the field at the cursor, for a row that is too long to hold; false at the end of the row. */
    public boolean readField(Token field) throws IOException {
        field.clear();
        int first = in.peek();
        quoted = first == '"';
        if (Cursor.endsLine(first) || (delimiter == BLANKS && first == '#' && in.peek(1) <= ' ')) {
            return false;
        } else if (first == '"' && delimiter != LINES) {
            readQuoted(field);
        } else if (delimiter == BLANKS) {
            readWord(field);
        } else {
            readCell(field);
        }
        open = in.peek() == delimiter && delimiter != LINES;
        if (open) {
            in.read();
        }
        skipPadding();
        return true;
    }

    private void readCell(Token field) throws IOException {
        for (int b = in.peek(); b != delimiter && !Cursor.endsLine(b); b = in.peek()) {
            field.append(in.read());
        }
        field.trimEnd();
    }

    /** networkx leaves blanks unquoted in the names of lattice points, "(0, 1)", and in attributes, "{'w': 2}". */
    private void readWord(Token field) throws IOException {
        boolean tuple = in.peek() == '(';
        boolean dictionary = in.peek() == '{' && (in.peek(1) == '\'' || in.peek(1) == '"');
        int previous = 0;
        for (int b = in.peek(); b > ' ' || (b == ' ' && (dictionary || (tuple && previous == ','))); b = in.peek()) {
            previous = in.read();
            field.append(b);
        }
    }

    /** Reads from the opening quote at the cursor to the closing one. */
    public static void readQuoted(Cursor in, Token field) throws IOException {
        long start = in.line();
        in.read();
        for (int b = in.read(); b != '"' || in.peek() == '"'; b = in.read()) {
            if (b == Cursor.END) {
                throw new BadInput(
                        start,
                        "unclosed-quote",
                        "a quote opens here and never closes",
                        "close it, or get a complete copy");
            }
            field.append(b == '"' ? in.read() : b);
        }
    }

    private void readQuoted(Token field) throws IOException {
        long start = in.line();
        readQuoted(in, field);
        if (delimiter != BLANKS) {
            skipPadding();
        }
        if (in.peek() > ' ' && in.peek() != delimiter) {
            throw new BadInput(
                    start,
                    "text-after-quote",
                    "text follows the closing quote of " + field.quoted(),
                    "quote the whole name and double the quotes inside it",
                    kind == InputKind.GRAPH ? Message.of(", or name the ", Remedy.give(Settings.DELIMITER)) : "");
        }
    }

    private void skipPadding() throws IOException {
        for (int b = in.peek(); b <= ' ' && !Cursor.endsLine(b); b = in.peek()) {
            if (b == delimiter && delimiter != BLANKS) {
                return;
            }
            in.read();
        }
    }
}
