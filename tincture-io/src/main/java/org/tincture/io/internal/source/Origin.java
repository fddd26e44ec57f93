package org.tincture.io.internal.source;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.BlockStream;

/** The bytes of a file or stream, which can be read again from the start when a first guess proves wrong. */
public final class Origin implements Closeable {
    /** How much of a stream is remembered for a second reading. */
    private static final int REPLAY_BYTES = 16 << 20;

    private static final long FREE_BYTES = 32 << 20;
    private static final int MAX_RATIO = 200;

    private final Opener input;
    private final @Nullable LongConsumer progress;
    private InputStream opened;
    private MeteredStream meter;
    private InputStream bytes;

    /** Where the bytes come from. */
    public interface Opener {
        String name();

        InputStream open() throws IOException;

        boolean passesOnce() throws IOException;

        /** Opens what lies beside the input with this extension; null if nothing does. */
        @Nullable
        InputStream openCompanion(String extension) throws IOException;
    }

    public Origin(Opener input, @Nullable LongConsumer progress) throws IOException {
        this.input = input;
        this.progress = progress;
        boolean passesOnce = input.passesOnce();
        opened = input.open();
        meter = new MeteredStream(opened, progress);
        bytes = meter;
        if (passesOnce) {
            bytes = new BufferedInputStream(meter) {
                /** What it remembers has to outlive the first pass. */
                @Override
                public void close() {}
            };
            bytes.mark(REPLAY_BYTES);
        }
    }

    Opener input() {
        return input;
    }

    InputStream bytes() {
        return bytes;
    }

    MeteredStream meter() {
        return meter;
    }

    /** The limit on how far packed input may expand. */
    static void checkExpansion(String what, long unpacked, long packed, String remedy) throws BadInput {
        if (unpacked > FREE_BYTES && unpacked > MAX_RATIO * packed) {
            throw new BadInput(
                    0, "expands-too-far", what + " expands past the limit of " + MAX_RATIO + " times its size", remedy);
        }
    }

    /** Goes back to the first byte; false for a stream that was too long to remember. */
    public boolean rewind() throws IOException {
        if (!bytes.markSupported()) {
            opened.close();
            opened = input.open();
            meter = new MeteredStream(opened, progress);
            bytes = meter;
            return true;
        }
        if (meter.count() >= REPLAY_BYTES) {
            return false;
        }
        bytes.reset();
        return true;
    }

    @Override
    public void close() throws IOException {
        opened.close();
    }

    /** Counts the bytes that come from a file, and reports the running total. */
    static final class MeteredStream extends BlockStream {
        private final InputStream in;
        private final @Nullable LongConsumer progress;
        private long count;
        private boolean ended;
        private boolean failed;

        MeteredStream(InputStream in, @Nullable LongConsumer progress) {
            this.in = in;
            this.progress = progress;
        }

        long count() {
            return count;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            // A terminal would wait for more after its end.
            failed = true;
            int got = ended ? -1 : in.read(target, offset, length);
            failed = false;
            ended = got < 0;
            if (got > 0) {
                count += got;
                if (progress != null) {
                    progress.accept(count);
                }
            }
            return got;
        }

        /** Whether the file itself could not be read, as against what it holds. */
        boolean hasFailed() {
            return failed;
        }
    }
}
