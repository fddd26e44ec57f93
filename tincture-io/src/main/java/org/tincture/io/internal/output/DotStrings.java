package org.tincture.io.internal.output;

import org.tincture.io.internal.encoding.Escapes;

/** Text as DOT holds it. In a quoted string only the quote has an escape, and two backslashes stay two. */
final class DotStrings {
    /** Graphviz refuses a string past 16,384 bytes, and takes longer ones in pieces. */
    private static final int LONGEST_PIECE = 4000;

    private DotStrings() {}

    /** The text with one more backslash wherever an odd run of them would escape a quote or a line's end. */
    static String nearestLegal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        boolean escaping = false;
        String printable = Escapes.printable(text);
        for (int i = 0; i < printable.length(); i++) {
            char c = printable.charAt(i);
            if (escaping && (c == '"' || c == '\n' || c == '\r')) {
                legal.append('\\');
            }
            legal.append(c);
            escaping = c == '\\' && !escaping;
        }
        return (escaping ? legal.append('\\') : legal).toString();
    }

    /** A label that shows the text. In labels, Graphviz also reads backslash escapes and HTML entities. */
    static String label(String text) {
        return quoted(Escapes.printable(text)
                .replace("\\", "\\\\")
                .replace("&", "&amp;")
                .replace("\r\n", "\\n")
                .replace("\r", "\\n")
                .replace("\n", "\\n"));
    }

    /** Text that is {@link #nearestLegal legal}, in quotes. */
    static String quoted(String legal) {
        StringBuilder quoted = new StringBuilder("\"");
        boolean escaping = false;
        int inPiece = 0;
        for (int i = 0; i < legal.length(); i++) {
            char c = legal.charAt(i);
            if (++inPiece > LONGEST_PIECE && !escaping && !Character.isLowSurrogate(c)) {
                quoted.append("\" + \"");
                inPiece = 1;
            }
            (c == '"' ? quoted.append('\\') : quoted).append(c);
            escaping = c == '\\' && !escaping;
        }
        return quoted.append('"').toString();
    }
}
