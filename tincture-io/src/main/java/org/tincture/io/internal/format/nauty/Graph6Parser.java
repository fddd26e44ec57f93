package org.tincture.io.internal.format.nauty;

import java.io.IOException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;

/** The graph6, sparse6 and digraph6 encodings of nauty: one graph a line, six bits a character, vertices from 0. */
final class Graph6Parser {
    static final int BIAS = 63;
    private static final int LONG_SIZE = 63;

    private final GraphSink sink;
    private final Cursor in;
    private int bits;
    private int bitsLeft;

    private Graph6Parser(Cursor in, GraphSink sink) {
        this.sink = sink;
        this.in = in;
    }

    static void parse(Intake intake) throws IOException {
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

    private void readGraph() throws IOException {
        int mark = in.peek();
        if (mark == ';') {
            throw new BadInput(in.line(), "this graph is in incremental sparse6", "expand the file with nauty's copyg");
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
                    "the line is too long for a graph on " + size + " vertices",
                    "correct it, or name the format with --input-format");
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
