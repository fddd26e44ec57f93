package org.tincture.web.portable;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.tincture.io.internal.scan.BadInput;

/** The characters of an XML document: its names, references and line numbers. */
final class XmlScanner {
    static final int END = -1;

    private static final List<String> ENTITIES = List.of("lt", "gt", "amp", "quot", "apos");
    private static final int LONGEST_NAME = 1000;

    private final Reader in;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int limit;
    private long line = 1;

    XmlScanner(Reader in) {
        this.in = in;
    }

    long line() {
        return line;
    }

    BadInput fault(String reason) {
        return BadInput.malformed(line, "XML", reason);
    }

    int peek() throws IOException {
        while (position == limit) {
            position = 0;
            limit = in.read(buffer, 0, buffer.length);
        }
        return limit < 0 ? END : buffer[position];
    }

    /** Every kind of line end is a line feed. */
    char take() throws IOException {
        int next = peek();
        if (next == END) {
            throw fault("the document ends too soon");
        }
        position++;
        if (next == '\r') {
            next = '\n';
            position += peek() == '\n' ? 1 : 0;
        }
        line += next == '\n' ? 1 : 0;
        if (!isAllowed(next) && !Character.isSurrogate((char) next)) {
            throw fault("it has the character 0x" + Integer.toHexString(next) + ", which XML forbids");
        }
        return (char) next;
    }

    private static boolean isAllowed(int c) {
        return c >= ' '
                ? c < 0xd800 || (c >= 0xe000 && c < 0xfffe) || (c > 0xffff && c <= Character.MAX_CODE_POINT)
                : c == '\t' || c == '\n' || c == '\r';
    }

    boolean takeIf(char wanted) throws IOException {
        boolean isNext = peek() == wanted;
        position += isNext ? 1 : 0;
        return isNext;
    }

    void expect(String wanted) throws IOException {
        for (int i = 0; i < wanted.length(); i++) {
            if (take() != wanted.charAt(i)) {
                throw fault("'" + wanted + "' is missing");
            }
        }
    }

    /** Returns whether there were any. */
    boolean skipBlanks() throws IOException {
        boolean hadAny = false;
        for (; peek() != END && peek() <= ' '; hadAny = true) {
            take();
        }
        return hadAny;
    }

    /** The text before a mark, which is taken too. */
    String until(String mark) throws IOException {
        StringBuilder text = new StringBuilder();
        do {
            text.append(take());
        } while (text.length() < mark.length() || text.indexOf(mark, text.length() - mark.length()) < 0);
        return text.substring(0, text.length() - mark.length());
    }

    String name() throws IOException {
        StringBuilder name = new StringBuilder();
        while (isInName(peek(), name.length() == 0) && name.length() <= LONGEST_NAME) {
            name.append(take());
        }
        if (name.length() == 0 || name.length() > LONGEST_NAME) {
            throw fault(peek() == END ? "the document ends too soon" : "a name is missing, or too long");
        }
        return name.toString();
    }

    private static boolean isInName(int c, boolean isFirst) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || c == '_'
                || c == ':'
                || (c >= 0xc0 && c != 0xd7 && c != 0xf7)
                || (!isFirst && ((c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xb7));
    }

    /** Takes what follows an ampersand, and returns the character that it stands for. */
    int reference() throws IOException {
        if (!takeIf('#')) {
            String entity = name();
            expect(";");
            if (!ENTITIES.contains(entity)) {
                throw fault("the entity &" + entity + "; is not declared");
            }
            return "<>&\"'".charAt(ENTITIES.indexOf(entity));
        }
        int radix = takeIf('x') ? 16 : 10;
        int code = 0;
        while (peek() < 0x80 && peek() > 0 && Character.digit(peek(), radix) >= 0 && code <= Character.MAX_CODE_POINT) {
            code = code * radix + Character.digit(take(), radix);
        }
        if (!takeIf(';') || !isAllowed(code)) {
            throw fault("a reference stands for no character that XML allows");
        }
        return code;
    }
}
