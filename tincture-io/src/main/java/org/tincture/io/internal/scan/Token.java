package org.tincture.io.internal.scan;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A reusable piece of UTF-8 text, which gives up its number without ever becoming a String. */
public final class Token {
    /** The most bytes in one word, string, row or XML tag. */
    public static final int MAX_BYTES = 16 << 20;

    private static final int LONGEST_INT = 9;
    private static final int LONGEST_LONG = 18;

    private final Cursor owner;
    private byte[] bytes = new byte[16];
    private int length;

    public Token(Cursor owner) {
        this.owner = owner;
    }

    public static BadInput tooLong(long line) {
        return new BadInput(
                line,
                "too-long",
                "a single word, row or tag passes the limit of " + (MAX_BYTES >> 20) + " MiB",
                "shorten it");
    }

    public void clear() {
        length = 0;
    }

    public void append(int b) throws BadInput {
        if (length == bytes.length) {
            if (length >= MAX_BYTES) {
                throw tooLong(owner.line());
            }
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) b;
    }

    public void trimEnd() {
        while (length > 0 && (bytes[length - 1] & 0xff) <= ' ') {
            length--;
        }
    }

    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public boolean startsWith(char c) {
        return length > 0 && bytes[0] == c;
    }

    /** Compares with a keyword in lower case, whatever the case of this text. */
    public boolean is(String keyword) {
        if (length != keyword.length()) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            int b = bytes[i];
            if ((b >= 'A' && b <= 'Z' ? b | 0x20 : b) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The value if the text is exactly how a small natural number is printed, else -1. */
    public int canonical() {
        return length > LONGEST_INT || (length > 1 && bytes[0] == '0') ? -1 : (int) natural();
    }

    /** The value of a string of digits, capped at {@code Long.MAX_VALUE}, else -1. */
    public long natural() {
        long value = 0;
        for (int i = 0; i < length; i++) {
            int digit = bytes[i] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return length == 0 ? -1 : length > LONGEST_LONG ? Long.MAX_VALUE : value;
    }

    /** The value of a decimal number, else NaN. */
    public double decimal() {
        long natural = natural();
        return natural >= 0 ? (double) natural : Numbers.decimal(text());
    }

    public String text() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    /** The text, fit to stand in a message. */
    public String quoted() {
        return Notes.quote(text());
    }
}
