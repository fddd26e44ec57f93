package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.List;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Settings;

/** The graph6, sparse6 and digraph6 encodings of nauty: one graph a line, six bits a character, vertices from 0. */
public final class Graph6Parser {
    /** The encodings of nauty that have a graph on each line. The two differ in name only: a file may mix them. */
    public enum Variant implements Format {
        DENSE,
        SPARSE;

        private static final int LINES_WEIGHED = 20;

        @Override
        public boolean isSigned(Head head) {
            String first = head.firstLine("");
            return first.startsWith(">>") && first.contains("6<<") && first.startsWith(">>sparse6") == (this == SPARSE);
        }

        /** All lines have the alphabet of these encodings and are no ordinary words, or half are graphs beyond doubt. */
        @Override
        public boolean hasShape(Head head, boolean named) {
            List<String> lines = head.lines("", LINES_WEIGHED);
            int possible = 0;
            int certain = 0;
            for (String line : lines) {
                if (couldBeGraph(line)) {
                    possible++;
                    certain += isGraph(line) ? 1 : 0;
                }
            }
            return possible > 0
                    && (possible == lines.size() || 2 * certain >= lines.size())
                    && lines.get(0).startsWith(":") == (this == SPARSE);
        }

        @Override
        public void read(Intake intake) throws IOException {
            Cursor in = new Cursor(intake.lines());
            boolean any = false;
            for (; in.skipToContent("#"); in.skipLine()) {
                if (in.lookingAt(">>")) {
                    while (!Cursor.endsLine(in.peek()) && !in.lookingAt("<<")) {
                        in.read();
                    }
                    while (in.peek() == '<') {
                        in.read();
                    }
                }
                any |= in.hasWord();
                GraphSink sink = in.hasWord() ? intake.nextGraph() : null;
                if (sink != null) {
                    sink.at(in.line());
                    intake.complete(sink, graph -> new Graph6Parser(in, graph).readGraph());
                }
            }
            if (!any) {
                throw BadInput.truncated(in.line(), "the file ends before its first graph");
            }
        }

        /** Whether this first line alone shows that a file is in one of these encodings. */
        public static boolean startsAFile(String line) {
            return line.startsWith(">>graph6<<")
                    || line.startsWith(">>sparse6<<")
                    || (couldBeGraph(line) && isGraph(line));
        }

        private static boolean couldBeGraph(String line) {
            int start = line.startsWith(":") || line.startsWith("&") || line.startsWith(";") ? 1 : 0;
            boolean word = true;
            for (int i = start; i < line.length(); i++) {
                char c = line.charAt(i);
                if (c < BIAS || c > '~') {
                    return false;
                }
                word &= Character.isLetter(c) || c == '_' || c == '|' || c == '@';
            }
            return line.length() > start && (start == 1 || !word || line.length() == 1 + (bits(line) + 5) / 6);
        }

        /** Whether the line is marked as sparse6, or has the very length and padding of graph6. */
        private static boolean isGraph(String line) {
            int padding = 6 * (line.length() - 1) - bits(line);
            int last = line.charAt(line.length() - 1) - BIAS;
            return line.startsWith(":")
                    || (line.length() > 1 && padding >= 0 && padding < 6 && last % (1 << padding) == 0);
        }

        private static int bits(String line) {
            int size = line.charAt(0) - BIAS;
            return size * (size - 1) / 2;
        }
    }

    private static final int BIAS = 63;
    private static final int LONG_SIZE = 63;

    private final GraphSink sink;
    private final Cursor in;
    private int bits;
    private int bitsLeft;

    private Graph6Parser(Cursor in, GraphSink sink) {
        this.sink = sink;
        this.in = in;
    }

    private void readGraph() throws IOException {
        int mark = in.peek();
        if (mark == ';') {
            throw new BadInput(
                    in.line(),
                    "unsupported-format",
                    "this graph is in incremental sparse6",
                    "expand the file with nauty's copyg");
        } else if (mark == ':' || mark == '&') {
            in.read();
        }
        long size = take(6);
        if (size == LONG_SIZE) {
            size = in.peek() == '~' ? take(42) & ((1L << 36) - 1) : take(18);
        }
        sink.addNumbered(0, size, 0);
        if (mark == ':') {
            readSparse((int) size);
        } else {
            readMatrix((int) size, mark == '&');
        }
        if (in.hasWord()) {
            throw new BadInput(
                    in.line(),
                    "more-than-declared",
                    "the line is too long for a graph on " + size + " vertices",
                    "correct it, or name the format with ",
                    Remedy.give(Settings.INPUT_FORMAT));
        }
    }

    private void readMatrix(int size, boolean directed) throws IOException {
        sink.listsBothEnds();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < (directed ? size : row); column++) {
                if (take(1) == 1) {
                    sink.edge(column, row);
                }
            }
        }
    }

    /** Each step may move on to the next vertex, then either jumps ahead or names a neighbor of the current one. */
    private void readSparse(int size) throws IOException {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(size - 1, 0));
        long current = 0;
        while (has(1 + width)) {
            current += take(1);
            long other = take(width);
            if (other > current) {
                current = other;
            } else if (current < size) {
                sink.edge((int) other, (int) current);
            }
        }
        // Padding is all ones, so any other remainder is a step that was cut short.
        while (in.peek() == '~') {
            in.read();
        }
        if (in.peek() > ' ') {
            throw BadInput.truncated(in.line(), "the line ends within an edge");
        }
    }

    private boolean has(int count) throws IOException {
        for (int ahead = 0; bitsLeft + 6 * ahead < count; ahead++) {
            if (in.peek(ahead) <= ' ') {
                return false;
            }
        }
        return true;
    }

    private long take(int count) throws IOException {
        long value = 0;
        for (int i = 0; i < count; i++) {
            if (bitsLeft == 0) {
                bits = nextCharacter();
                bitsLeft = 6;
            }
            value = value << 1 | (bits >> --bitsLeft & 1);
        }
        return value;
    }

    private int nextCharacter() throws IOException {
        int c = in.peek();
        if (c <= ' ') {
            throw BadInput.truncated(in.line(), "the line is too short for its number of vertices");
        } else if (c < BIAS || c > '~') {
            throw in.expected("characters from ? to ~", in.word());
        }
        return in.read() - BIAS;
    }
}
