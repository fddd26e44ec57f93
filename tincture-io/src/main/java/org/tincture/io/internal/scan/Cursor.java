package org.tincture.io.internal.scan;

import java.io.IOException;
import java.io.InputStream;
import org.tincture.Remedy;

/** Reads bytes and words, and counts lines that end in LF, CRLF or CR. Control characters count as blanks. */
public final class Cursor {
    /** What {@link #peek} and {@link #read} give at the end of the input. */
    public static final int END = -1;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final Token word = new Token(this);
    private int position;
    private int limit;
    private long line = 1;

    public Cursor(InputStream in) {
        this.in = in;
    }

    public long line() {
        return line;
    }

    public int peek() throws IOException {
        return position < limit ? buffer[position] & 0xff : peek(0);
    }

    /** The byte a few places ahead. */
    public int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int got = in.read(buffer, limit, buffer.length - limit);
            if (got < 0) {
                return END;
            }
            limit += got;
        }
        return buffer[position + ahead] & 0xff;
    }

    public int read() throws IOException {
        int b = peek();
        if (b != END) {
            position++;
            if (b == '\n' || (b == '\r' && peek() != '\n')) {
                line++;
            }
        }
        return b;
    }

    /** Whether this ASCII text comes next. */
    public boolean lookingAt(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public static boolean endsLine(int b) {
        return b == '\n' || b == '\r' || b == END;
    }

    /** Skips blanks, and tells whether the line has more. */
    public boolean hasWord() throws IOException {
        for (int b = peek(); b <= ' '; b = peek()) {
            if (endsLine(b)) {
                return false;
            }
            position++;
        }
        return true;
    }

    /** Moves to the start of the next line. */
    public void skipLine() throws IOException {
        while (!endsLine(peek())) {
            position++;
        }
        if (read() == '\r' && peek() == '\n') {
            read();
        }
    }

    /** Skips blank lines and those that start with one of the marks; false at the end of the input. */
    public boolean skipToContent(String commentMarks) throws IOException {
        while (!hasWord() || commentMarks.indexOf(peek()) >= 0) {
            if (peek() == END) {
                return false;
            }
            skipLine();
        }
        return true;
    }

    /** The next word of this line, or an empty one. The next call overwrites it. */
    public Token word() throws IOException {
        word.clear();
        if (hasWord()) {
            for (int b = peek(); b > ' '; b = peek()) {
                word.append(b);
                position++;
            }
        }
        return word;
    }

    /** The rest of this line, without its end. */
    public String restOfLine() throws IOException {
        word.clear();
        while (!endsLine(peek())) {
            word.append(read());
        }
        return word.text().trim();
    }

    /** The next word of this line, which must be a natural number. */
    public long natural(String what) throws IOException {
        long value = word().natural();
        if (value < 0) {
            throw expected(what, word);
        }
        return value;
    }

    /** The fault of finding this word, or the end of the line if it is empty. */
    public BadInput expected(String what, Token found) throws IOException {
        if (found.isEmpty() && peek() == END) {
            return BadInput.truncated(line, "the file ends where " + what + " should follow");
        }
        return new BadInput(
                line,
                "unexpected-text",
                "expected " + what + " but found " + (found.isEmpty() ? "the end of the line" : found.quoted()),
                "correct the line, or name the format with ",
                Remedy.give(Settings.INPUT_FORMAT));
    }

    /** Whether all that was taken from the stream has been read. */
    public boolean isDrained() {
        return position == limit;
    }

    /** Counts lines that were read from the stream past this cursor. */
    public void passLines(int count) {
        line += count;
    }
}
