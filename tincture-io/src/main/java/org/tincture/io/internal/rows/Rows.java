package org.tincture.io.internal.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Token;

/**
 * Splits a table into fields, at a delimiter or at blanks. Quoting follows RFC 4180 in both cases, except that blanks
 * may stand around the quotes. A quote that is never closed is an error.
 */
public final class Rows {
    /** The delimiter that stands for any run of blanks. */
    public static final char BLANKS = ' ';

    /** The delimiter that makes each line one field, quotes and all. */
    public static final char LINES = '\n';

    private static final int MAX_FIELDS = 1 << 20;

    private static final int LONGEST_MARK = 3;

    private final Cursor in;
    private final char delimiter;
    private final List<Token> fields = new ArrayList<>();
    private final Token absent;
    private int size;
    private long line;
    private boolean startsQuoted;
    private String comment = "";

    public Rows(Cursor in, char delimiter) {
        this.in = in;
        this.delimiter = delimiter;
        absent = new Token(in);
    }

    /** Moves to the next row that has a field, or to the next comment; false at the end. */
    public boolean nextRowOrComment() throws IOException {
        size = 0;
        comment = "";
        while (size == 0 && in.peek() != Cursor.END) {
            line = in.line();
            skipPadding();
            if (atComment()) {
                comment = in.restOfLine();
                in.skipLine();
                return true;
            }
            startsQuoted = in.peek() == '"';
            split();
            in.skipLine();
        }
        return size > 0;
    }

    /** Moves to the next row that has a field; false at the end. */
    public boolean next() throws IOException {
        while (nextRowOrComment()) {
            if (size > 0) {
                return true;
            }
        }
        return false;
    }

    /** The number of fields, less the empty ones at the end. It is 0 for a comment. */
    public int size() {
        return size;
    }

    /** A field, which is empty past the end of the row. */
    public Token field(int column) {
        return column < size ? fields.get(column) : absent;
    }

    /** Whether the first field is in quotes. */
    public boolean startsQuoted() {
        return startsQuoted;
    }

    public String comment() {
        return comment;
    }

    /** The line on which the row starts. */
    public long line() {
        return line;
    }

    /** A copy of this row, with its cells trimmed if a delimiter parts them. */
    public Row toRow() {
        List<String> cells = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            cells.add(
                    delimiter == BLANKS
                            ? fields.get(i).text()
                            : fields.get(i).text().trim());
        }
        return new Row(line, cells, startsQuoted);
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
        return (mark == '/' && in.lookingAt("// ")) || (line == 1 && in.lookingAt("sep="));
    }

    private void split() throws IOException {
        long bytes = 0;
        for (int count = 0; readField(freshField(count)); count++) {
            int length = fields.get(count).length();
            // Between blanks, only quotes can make an empty field, and then it is meant.
            if (length > 0 || delimiter == BLANKS) {
                size = count + 1;
            }
            bytes += length;
            if (bytes > Token.MAX_BYTES) {
                throw Token.tooLong(line);
            }
        }
    }

    /** Reads the field at the cursor, for a row that is too long to hold; false at the end of the row. */
    public boolean readField(Token field) throws IOException {
        field.clear();
        int first = in.peek();
        if (Cursor.endsLine(first) || (delimiter == BLANKS && first == '#' && in.peek(1) <= ' ')) {
            return false;
        } else if (first == '"' && delimiter != LINES) {
            readQuoted(field);
        } else if (delimiter == BLANKS) {
            readWord(field);
        } else {
            readCell(field);
        }
        if (in.peek() == delimiter && delimiter != LINES) {
            in.read();
        }
        skipPadding();
        return true;
    }

    private Token freshField(int column) throws BadInput {
        if (column > MAX_FIELDS) {
            throw new BadInput(line, "a row passes the limit of " + MAX_FIELDS + " fields", "put each edge on a line");
        }
        if (column == fields.size()) {
            fields.add(new Token(in));
        }
        return fields.get(column);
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

    private void readQuoted(Token field) throws IOException {
        long start = in.line();
        in.read();
        for (int b = in.read(); b != '"' || in.peek() == '"'; b = in.read()) {
            if (b == Cursor.END) {
                throw new BadInput(start, "a quote opens here and never closes", "close it, or get a complete copy");
            }
            field.append(b == '"' ? in.read() : b);
        }
        if (delimiter != BLANKS) {
            skipPadding();
        }
        if (in.peek() > ' ' && in.peek() != delimiter) {
            throw new BadInput(
                    start,
                    "text follows the closing quote of " + field.quoted(),
                    "quote the whole name and double the quotes inside it, or name the --delimiter");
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
