package org.tincture.io.internal.format;

import java.io.IOException;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Token;

/** The tokens of the DOT language. Punctuation is its own kind. */
final class DotLexer {
    static final int END = Cursor.END;
    static final int BARE_ID = -2;
    static final int QUOTED_ID = -3;
    static final int EDGE_OPERATOR = -4;

    /** Text such as 2nd, a-1, 1.2.3 or 12pt, which Graphviz splits in two. It does no harm as the value of an attribute. */
    static final int GLUED_ID = -5;

    private final Cursor in;
    private final Token text;
    private int kind;
    private long line;

    DotLexer(Cursor in) throws IOException {
        this.in = in;
        text = new Token(in);
        advance();
    }

    int kind() {
        return kind;
    }

    /** The current token's text, which {@link #advance} overwrites. */
    Token text() {
        return text;
    }

    boolean atId() {
        return kind == BARE_ID || kind == QUOTED_ID || kind == GLUED_ID;
    }

    boolean atKeyword(String keyword) {
        return kind == BARE_ID && text.is(keyword);
    }

    /** Moves past the current token if it is of this kind. */
    boolean accept(int wanted) throws IOException {
        if (kind != wanted) {
            return false;
        }
        advance();
        return true;
    }

    boolean acceptKeyword(String keyword) throws IOException {
        return atKeyword(keyword) && accept(BARE_ID);
    }

    void require(char punctuation) throws IOException {
        if (!accept(punctuation)) {
            throw expected("'" + punctuation + "'");
        }
    }

    String takeId() throws IOException {
        if (!atId()) {
            throw expected("a name");
        }
        String id = text.text();
        advance();
        return id;
    }

    BadInput expected(String what) {
        return kind == END
                ? BadInput.truncated(line, "the file ends where " + what + " should follow")
                : new BadInput(
                        line,
                        "unexpected-text",
                        "expected " + what + " but found " + text.quoted(),
                        "correct the line; a name with punctuation needs double quotes");
    }

    long line() {
        return line;
    }

    void advance() throws IOException {
        skipComments();
        line = in.line();
        text.clear();
        int first = in.peek();
        if (first == '"' || first == '<') {
            kind = QUOTED_ID;
            readJoinedStrings();
        } else if (first == '-' && (in.peek(1) == '-' || in.peek(1) == '>')) {
            kind = EDGE_OPERATOR;
            text.append(in.read());
            text.append(in.read());
        } else if (isLetter(first) || isNumeral(first) || first == '-') {
            kind = BARE_ID;
            readBare(isLetter(first));
        } else {
            kind = in.read();
            text.append(kind);
        }
    }

    private void readBare(boolean word) throws IOException {
        boolean signed = in.peek() == '-';
        int points = 0;
        do {
            points += in.peek() == '.' ? 1 : 0;
            text.append(in.read());
        } while (word ? isLetter(in.peek()) || Character.isDigit(in.peek()) : isNumeral(in.peek()));
        if (points > 1 || text.length() == points + (signed ? 1 : 0)) {
            kind = GLUED_ID;
        }
        while (isLetter(in.peek()) || isNumeral(in.peek()) || (in.peek() == '-' && isNumeral(in.peek(1)))) {
            kind = GLUED_ID;
            text.append(in.read());
        }
    }

    private void readJoinedStrings() throws IOException {
        while (true) {
            if (in.read() == '<') {
                readHtml();
            } else {
                readQuoted();
            }
            skipComments();
            if (in.peek() != '+') {
                return;
            }
            in.read();
            skipComments();
            if (in.peek() != '"' && in.peek() != '<') {
                throw in.expected("a quoted string after +", in.word());
            }
        }
    }

    private void readQuoted() throws IOException {
        for (int b = inside("a quote"); b != '"'; b = inside("a quote")) {
            if (b != '\\') {
                text.append(b);
            } else if (in.peek() == '\n' || in.peek() == '\r') {
                in.skipLine();
            } else {
                if (in.peek() != '"') {
                    text.append(b);
                }
                text.append(inside("a quote"));
            }
        }
    }

    private void readHtml() throws IOException {
        int depth = 1;
        while (true) {
            int b = inside("an HTML string");
            depth += b == '<' ? 1 : b == '>' ? -1 : 0;
            if (depth == 0) {
                return;
            }
            text.append(b);
        }
    }

    private void skipComments() throws IOException {
        while (in.skipToContent("#") && in.peek() == '/') {
            if (in.peek(1) == '/') {
                in.skipLine();
            } else if (in.peek(1) == '*') {
                line = in.line();
                in.read();
                in.read();
                while (!in.lookingAt("*/")) {
                    inside("a comment");
                }
                in.read();
                in.read();
            } else {
                return;
            }
        }
    }

    private int inside(String what) throws IOException {
        int b = in.read();
        if (b == END) {
            throw BadInput.truncated(line, what + " opens here and never closes");
        }
        return b;
    }

    private static boolean isLetter(int b) {
        return b >= 0x80 || b == '_' || (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z');
    }

    private static boolean isNumeral(int b) {
        return Character.isDigit(b) || b == '.';
    }
}
