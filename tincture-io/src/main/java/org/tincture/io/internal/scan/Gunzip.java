package org.tincture.io.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and stops a file that expands far more than graphs do. */
final class Gunzip extends BlockStream {
    private static final long FREE_BYTES = 32 << 20;
    private static final int MAX_RATIO = 200;

    private final GZIPInputStream in;
    private final MeteredStream packed;
    private long unpacked;

    Gunzip(InputStream in, MeteredStream packed) throws IOException {
        this.packed = packed;
        try {
            this.in = new GZIPInputStream(in, 1 << 15);
        } catch (EOFException | ZipException e) {
            throw damaged();
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int got;
        try {
            got = in.read(target, offset, length);
        } catch (EOFException | ZipException e) {
            throw damaged();
        }
        unpacked += Math.max(got, 0);
        if (unpacked > FREE_BYTES && unpacked > MAX_RATIO * packed.count()) {
            throw new BadInput(
                    0,
                    "the gzip data expands past the limit of " + MAX_RATIO + " times its size",
                    "if it really is a graph, unpack it first");
        }
        return got;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static BadInput damaged() {
        return new BadInput(0, "the gzip data is truncated or damaged", "get a complete copy");
    }
}
