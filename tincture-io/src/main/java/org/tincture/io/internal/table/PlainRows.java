package org.tincture.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.platform.Background;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.Bytes;
import org.tincture.io.internal.scan.Cursor;

/**
 * The fast path for large tables of edges. It stands between the text and its {@link Cursor}, has the blocks ahead
 * split on all cores, and lets the cursor see only the lines that are not plain. Names are handed over in the order of
 * the file, so the graph does not depend on the threads.
 */
public final class PlainRows extends BlockStream {
    /** Not by the number of cores, so that of two faults every machine reports the same. */
    private static final int BLOCKS_AHEAD = 8;
    /** Enough for the cache misses of their lookups to overlap; longer loops would be compiled twice. */
    private static final int BATCH_LINES = 16;
    /** Totals and footnotes stand at the end of a file, so the last lines of its last two blocks are never plain. */
    private static final int FOOTER_LINES = 8;

    private final InputStream in;
    private final @Nullable Shape shape;
    private final Deque<Ahead> ahead = new ArrayDeque<>();
    private byte[] carried = {};
    private boolean ended;
    private @Nullable Block block;
    private int line;
    private int position;

    /**
     * Which lines of a table are no more than two names, so that any thread can split them.
     *
     * @param width the most cells in a line; the audit has seen each column up to here
     * @param source the column of the first name
     * @param target the column of the second
     * @param measures the columns that must hold numbers; all others may hold any text
     * @param numeric whether the names must be digits
     * @param attributes whether the audit has seen networkx's attributes at the end of a line
     * @param heading a first name that may be the header again
     * @param taker who gets the names, in the order of the file
     */
    public record Shape(
            char delimiter,
            int width,
            int source,
            int target,
            BitSet measures,
            boolean numeric,
            boolean attributes,
            String heading,
            Taker taker) {}

    private record Ahead(Block block, Background splitting) {}

    /** Takes the names of consecutive lines, of which the first has this number. */
    public interface Taker {
        void take(Batch names, long line);
    }

    /** The two names of each of some plain lines. It lasts only as long as the call that hands it over. */
    public record Batch(Block block, int from, int to) {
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

    /** Without a shape, all the text passes through. */
    PlainRows(InputStream in, @Nullable Shape shape) {
        this.in = in;
        this.shape = shape;
    }

    /** Hands over the plain lines that come next, if any. The cursor must be at the start of a row. */
    boolean handOver(Cursor cursor) throws IOException {
        long before = cursor.line();
        while (shape != null && cursor.isDrained()) {
            Block current = current(shape);
            if (current == null || position != current.starts[line] || !current.isPlain(line)) {
                break;
            }
            int end = line + 1;
            while (end < Math.min(current.lines, line + BATCH_LINES) && current.isPlain(end)) {
                end++;
            }
            shape.taker().take(new Batch(current, 2 * line, 2 * end), cursor.line());
            cursor.passLines(end - line);
            line = end;
            position = current.starts[end];
        }
        return cursor.line() > before;
    }

    /** Gives the rest of a line, and the lines after it that are not plain. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (shape == null) {
            return in.read(target, offset, length);
        }
        Block current = current(shape);
        if (current == null) {
            return -1;
        }
        int end = line + 1;
        while (end < current.lines && !current.isPlain(end)) {
            end++;
        }
        int count = Math.min(length, current.starts[end] - position);
        System.arraycopy(current.bytes, position, target, offset, count);
        position += count;
        while (line < current.lines && current.starts[line + 1] <= position) {
            line++;
        }
        return count;
    }

    /** The block that has the next byte, or null at the end. */
    private @Nullable Block current(Shape pairs) throws IOException {
        while (block == null || line == block.lines) {
            for (Block spare = block; !ended && ahead.size() < BLOCKS_AHEAD; spare = null) {
                fill(spare == null ? new Block(pairs) : spare);
            }
            if (ahead.isEmpty()) {
                return null;
            }
            // Rather than wait, this thread splits the latest blocks that no other has begun.
            for (Iterator<Ahead> latest = ahead.descendingIterator();
                    latest.hasNext() && !ahead.getFirst().splitting().isDone(); ) {
                latest.next().splitting().help();
            }
            Ahead first = ahead.removeFirst();
            first.splitting().await();
            block = first.block();
            for (int i = Math.max(0, block.lines - FOOTER_LINES); ahead.size() < 2 && i < block.lines; i++) {
                block.numbers[2 * i] = Block.ODD;
            }
            line = 0;
            position = 0;
        }
        return block;
    }

    private void fill(Block next) throws IOException {
        System.arraycopy(carried, 0, next.bytes, 0, carried.length);
        int filled = carried.length + Bytes.fill(in, next.bytes, carried.length);
        int cut = filled;
        while (cut > 0 && next.bytes[cut - 1] != '\n') {
            cut--;
        }
        next.length = cut == 0 ? filled : cut;
        carried = Arrays.copyOfRange(next.bytes, next.length, filled);
        ended = filled < Block.SIZE && carried.length == 0;
        ahead.addLast(new Ahead(next, Platform.start(next)));
    }

    /** A block of lines, each found to be a plain pair of names or left to {@link RowSplitter}, which is the judge of all doubt. */
    public static final class Block implements Runnable {
        public static final int SIZE = 1 << 18;

        private static final int ODD = -2;
        private static final int TEXT = -1;
        private static final int LONGEST_NAME = 1000;
        private static final int LONGEST_INT = 9;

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

        private final Shape shape;
        private final byte delimiter;
        private final boolean blanks;
        private final byte[] heading;

        Block(Shape shape) {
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
}
