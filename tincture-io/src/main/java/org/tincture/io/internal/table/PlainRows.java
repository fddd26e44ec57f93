package org.tincture.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BlockStream;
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

    private final InputStream in;
    private final @Nullable Shape shape;
    private final Deque<ForkJoinTask<PlainBlock>> ahead = new ArrayDeque<>();
    private byte[] carried = {};
    private boolean ended;
    private @Nullable PlainBlock block;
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

    /** Takes the names of consecutive lines, of which the first has this number. */
    public interface Taker {
        void take(PlainBlock.Batch names, long line);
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
            PlainBlock current = current(shape);
            if (current == null || position != current.starts[line] || !current.isPlain(line)) {
                break;
            }
            int end = line + 1;
            while (end < Math.min(current.lines, line + BATCH_LINES) && current.isPlain(end)) {
                end++;
            }
            shape.taker().take(new PlainBlock.Batch(current, 2 * line, 2 * end), cursor.line());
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
        PlainBlock current = current(shape);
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
    private @Nullable PlainBlock current(Shape pairs) throws IOException {
        while (block == null || line == block.lines) {
            for (PlainBlock spare = block; !ended && ahead.size() < BLOCKS_AHEAD; spare = null) {
                fill(spare == null ? new PlainBlock(pairs) : spare);
            }
            if (ahead.isEmpty()) {
                return null;
            }
            // Rather than wait, this thread splits the latest blocks that no other has begun.
            for (Iterator<ForkJoinTask<PlainBlock>> latest = ahead.descendingIterator();
                    latest.hasNext() && !ahead.getFirst().isDone(); ) {
                ForkJoinTask<PlainBlock> task = latest.next();
                if (task.tryUnfork()) {
                    task.quietlyInvoke();
                }
            }
            block = ahead.removeFirst().join();
            line = 0;
            position = 0;
        }
        return block;
    }

    private void fill(PlainBlock next) throws IOException {
        System.arraycopy(carried, 0, next.bytes, 0, carried.length);
        int filled = carried.length + in.readNBytes(next.bytes, carried.length, PlainBlock.SIZE - carried.length);
        int cut = filled;
        while (cut > 0 && next.bytes[cut - 1] != '\n') {
            cut--;
        }
        next.length = cut == 0 ? filled : cut;
        carried = Arrays.copyOfRange(next.bytes, next.length, filled);
        ended = filled < PlainBlock.SIZE && carried.length == 0;
        ForkJoinTask<PlainBlock> task = ForkJoinTask.adapt(next, next);
        ahead.addLast(filled < PlainBlock.SIZE ? task : task.fork());
        if (filled < PlainBlock.SIZE) {
            task.quietlyInvoke();
        }
    }
}
