package org.tincture.io.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tincture.io.internal.collect.GraphSink;

/** A block of lines, each found to be a plain pair of names or left to {@link RowSplitter}, which is the judge of all doubt. */
public final class PlainBlock implements Runnable {
    public static final int SIZE = 1 << 18;

    private static final int ODD = -2;
    private static final int TEXT = -1;
    private static final int LONGEST_NAME = 1000;
    private static final int LONGEST_INT = 9;
    /** Totals and footnotes stand at the end of a file, so the last lines of a block are never plain. */
    private static final int FOOTER_LINES = 8;

    final byte[] bytes = new byte[SIZE];
    int length;
    int lines;
    /** Where each line starts, and then where the last one ends. */
    int[] starts = new int[1 << 10];
    /** For each line its two names as numbers or {@link #TEXT}; the first is {@link #ODD} if the line is not plain. */
    int[] numbers = new int[2 * starts.length];
    /** For each line the start and end of its two names. */
    int[] bounds = new int[4 * starts.length];

    boolean hasText;

    private final PlainRows.Shape shape;
    private final byte delimiter;
    private final boolean blanks;
    private final byte[] heading;

    /** The two names of each of some plain lines. It lasts only as long as the call that hands it over. */
    public record Batch(PlainBlock block, int from, int to) {
        /** The number of names. */
        public int size() {
            return to - from;
        }

        /** The vertices with these names, which stand from this line on. */
        public int[] addTo(GraphSink sink, long line) {
            return block.hasText
                    ? sink.vertices(block.bytes, Arrays.copyOfRange(block.bounds, 2 * from, 2 * to), line)
                    : sink.numbered(Arrays.copyOfRange(block.numbers, from, to), line);
        }

        public String text(int name) {
            int start = block.bounds[2 * (from + name)];
            return new String(block.bytes, start, block.bounds[2 * (from + name) + 1] - start, StandardCharsets.UTF_8);
        }
    }

    PlainBlock(PlainRows.Shape shape) {
        this.shape = shape;
        delimiter = (byte) shape.delimiter();
        blanks = delimiter == RowSplitter.BLANKS;
        heading = shape.heading().getBytes(StandardCharsets.UTF_8);
    }

    boolean isPlain(int line) {
        return numbers[2 * line] != ODD;
    }

    /** Splits the block. It ends with a line feed or has none, so no scan of a line can pass its end. */
    @Override
    public void run() {
        lines = 0;
        hasText = false;
        boolean ended = length > 0 && bytes[length - 1] == '\n';
        for (int at = 0; at < length; lines++) {
            at = splitLine(at, ended);
        }
        starts[lines] = length;
        for (int line = Math.max(0, lines - FOOTER_LINES); line < lines; line++) {
            numbers[2 * line] = ODD;
        }
    }

    private int splitLine(int start, boolean ended) {
        if (lines + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            numbers = Arrays.copyOf(numbers, 2 * starts.length);
            bounds = Arrays.copyOf(bounds, 4 * starts.length);
        }
        starts[lines] = start;
        int end = ended ? endOfPlain(start) : -1;
        if (end < 0) {
            numbers[2 * lines] = ODD;
            end = start;
            while (end < length - 1 && bytes[end] != '\n') {
                end++;
            }
        }
        return end + 1;
    }

    /** Where the line feed is, or -1 if the line is not plain. */
    private int endOfPlain(int start) {
        int at = afterPadding(start);
        int column = 0;
        for (; column < shape.width() && bytes[at] != '\n' && bytes[at] != '\r'; column++) {
            at = afterCell(at, column);
            if (at < 0) {
                return -1;
            }
        }
        // networkx ends a row with a dictionary of attributes.
        if (bytes[at] == '{' && (shape.attributes() || bytes[at + 1] == '}')) {
            while (bytes[at] != '"' && !isControl(bytes[at])) {
                at++;
            }
        }
        at += bytes[at] == '\r' ? 1 : 0;
        return bytes[at] == '\n' && column > Math.max(shape.source(), shape.target()) ? at : -1;
    }

    /** Where the next cell starts, or -1 if this one is not plain. */
    private int afterCell(int start, int column) {
        byte first = bytes[start];
        boolean quoted = first == '"';
        int from = quoted ? start + 1 : start;
        int to = from;
        int number = 0;
        for (int digit = bytes[to] - '0'; digit >= 0 && digit <= 9; digit = bytes[++to] - '0') {
            number = 10 * number + digit;
        }
        int digits = to - from;
        byte closer = quoted ? (byte) '"' : delimiter;
        while (bytes[to] != closer && !isControl(bytes[to])) {
            to++;
        }
        int next = quoted && bytes[to] == '"' ? to + 1 : to;
        boolean parted = bytes[next] == delimiter || (blanks && bytes[next] == '\t');
        if ((quoted && next == to) || (!parted && bytes[next] != '\n' && bytes[next] != '\r')) {
            return -1;
        } else if (digits < to - from && !isPlainText(from, to, first, column)) {
            return -1;
        } else if (column == shape.source() || column == shape.target()) {
            if (to == from || to - from > LONGEST_NAME) {
                return -1;
            }
            boolean canonical = digits == to - from && digits <= LONGEST_INT && (digits == 1 || bytes[from] != '0');
            int name = 2 * lines + (column == shape.source() ? 0 : 1);
            numbers[name] = canonical ? number : TEXT;
            bounds[2 * name] = from;
            bounds[2 * name + 1] = to;
            hasText |= !canonical;
        }
        return parted ? afterPadding(next + 1) : next;
    }

    /** Whether a cell that is more than digits needs no closer look. 0xef may start a byte-order mark. */
    private boolean isPlainText(int from, int to, byte first, int column) {
        boolean marked = first == '#' || first == '%' || first == '/' || first == '(' || first == '{';
        if ((marked && (blanks || column == 0))
                || bytes[from] == ' '
                || bytes[to - 1] == ' '
                || bytes[from] == (byte) 0xef) {
            return false;
        } else if (column == shape.source() || column == shape.target()) {
            return !shape.numeric() && !Arrays.equals(bytes, from, to, heading, 0, heading.length);
        }
        for (int at = shape.measures().get(column) ? from : to; at < to; at++) {
            // From the comma to the colon are the digits, the minus, the point and the slash.
            if (bytes[at] < ',' || bytes[at] > ':') {
                return false;
            }
        }
        return true;
    }

    private int afterPadding(int start) {
        int at = start;
        while (bytes[at] == ' ' || (blanks && bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    private static boolean isControl(byte b) {
        return (b & 0xe0) == 0;
    }
}
