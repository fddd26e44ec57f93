package org.tincture.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A stream whose first line has been looked at. It never waits for more than one read of its source. */
final class PeekedStream extends InputStream {
    private static final int LONGEST_LINE = 1 << 12;

    private final InputStream rest;
    private final byte[] line;
    private @Nullable LongConsumer progress;
    private long position;

    PeekedStream(InputStream in) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        int next = 0;
        while (next != '\n' && start.size() < LONGEST_LINE && (next = in.read()) >= 0) {
            start.write(next);
        }
        line = start.toByteArray();
        rest = next < 0 ? InputStream.nullInputStream() : in;
    }

    String firstLine() {
        return new String(line, StandardCharsets.ISO_8859_1).strip();
    }

    void reportTo(@Nullable LongConsumer progress) {
        this.progress = progress;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count;
        if (position < line.length) {
            count = Math.min(length, line.length - (int) position);
            System.arraycopy(line, (int) position, target, offset, count);
        } else {
            count = rest.read(target, offset, length);
        }
        position += Math.max(count, 0);
        if (progress != null) {
            progress.accept(position);
        }
        return count;
    }
}
