package org.tincture.io.internal.rows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The two names of each of some plain lines. It lasts only as long as the call that hands it over. */
public final class PairBatch {
    private final PlainBlock block;
    private final int from;
    private final int to;

    PairBatch(PlainBlock block, int firstLine, int endLine) {
        this.block = block;
        from = 2 * firstLine;
        to = 2 * endLine;
    }

    /** The number of names. */
    public int count() {
        return to - from;
    }

    /** A fresh array of the names, if all are {@linkplain Token#canonical() canonical} numbers. */
    public int @Nullable [] numbers() {
        return block.hasText ? null : Arrays.copyOfRange(block.numbers, from, to);
    }

    public byte[] bytes() {
        return block.bytes;
    }

    /** Where each name starts and ends in {@link #bytes}. */
    public int[] bounds() {
        return Arrays.copyOfRange(block.bounds, 2 * from, 2 * to);
    }

    public String text(int name) {
        int start = block.bounds[2 * (from + name)];
        return new String(block.bytes, start, block.bounds[2 * (from + name) + 1] - start, StandardCharsets.UTF_8);
    }
}
