package org.tincture.io.internal.format.gml;

import java.io.IOException;
import java.math.BigInteger;
import org.tincture.io.internal.format.Entities;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Nesting;
import org.tincture.io.internal.scan.Token;

/** The keys and values of GML, one pair at a time. */
final class GmlPairs {
    private final Cursor in;
    private final Token key;
    private final Token value;
    private int depth;
    private boolean valueIsList;
    private boolean quoted;

    GmlPairs(Cursor in) {
        this.in = in;
        key = new Token(in);
        value = new Token(in);
    }

    long line() {
        return in.line();
    }

    String key() {
        return key.text();
    }

    boolean atAnyList() {
        return valueIsList;
    }

    /** Whether a list with this key has just opened. */
    boolean atList(String name) {
        return valueIsList && key.is(name);
    }

    /** Whether a number or a string with this key has just been read. */
    boolean atValue(String name) {
        return !valueIsList && key.is(name);
    }

    String text() {
        return Entities.decode(value.text());
    }

    /** The value as an id. Ids are integers, so 01 and +1 are 1; a string stays as it is. */
    String id() {
        String text = text();
        boolean spelledOddly = !quoted && !text.isEmpty() && "+-0".indexOf(text.charAt(0)) >= 0 && text.length() > 1;
        return spelledOddly && text.matches("[+-]?\\d{1,30}") ? new BigInteger(text).toString() : text;
    }

    void skipValue() throws IOException {
        int outer = valueIsList ? depth - 1 : depth;
        while (depth > outer) {
            next();
        }
    }

    /** Reads a key and its value, or the bracket that opens it; false at the end of the enclosing list. */
    boolean next() throws IOException {
        if (!in.skipToContent("#")) {
            if (depth > 0) {
                throw BadInput.truncated(in.line(), "the file ends inside a list");
            }
            return false;
        } else if (in.peek() == ']' && depth > 0) {
            in.read();
            depth--;
            return false;
        }
        if (!Character.isLetter(in.peek()) && in.peek() != '_') {
            throw in.expected("a key", in.word());
        }
        readBare(key);
        in.skipToContent("#");
        valueIsList = in.peek() == '[';
        quoted = in.peek() == '"';
        if (valueIsList) {
            in.read();
            Nesting.check(++depth, in.line());
        } else if (quoted) {
            readString();
        } else if (readBare(value).isEmpty()) {
            throw in.expected("a value for " + key.quoted(), in.word());
        }
        return true;
    }

    private Token readBare(Token token) throws IOException {
        token.clear();
        for (int b = in.peek(); b > ' ' && b != '[' && b != ']' && b != '"'; b = in.peek()) {
            token.append(in.read());
        }
        return token;
    }

    /** GML has no backslash escapes, but some writers use one for a quote in the middle of a string. */
    private void readString() throws IOException {
        long line = in.line();
        in.read();
        value.clear();
        for (int b = in.read(); b != '"'; b = in.read()) {
            if (b == Cursor.END) {
                throw BadInput.truncated(line, "a quote opens here and never closes");
            }
            boolean escape = b == '\\' && in.peek() == '"' && in.peek(1) > ' ' && in.peek(1) != ']';
            value.append(escape ? in.read() : b);
        }
    }
}
