package org.tincture.io.internal.source;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

    private final @Nullable Path path;
    private final @Nullable LongConsumer progress;
    private InputStream opened;
    private MeteredStream meter;
    private InputStream bytes;

    private Origin(@Nullable Path path, InputStream opened, @Nullable LongConsumer progress) {
        this.path = path;
        this.progress = progress;
        this.opened = opened;
        meter = new MeteredStream(opened, progress);
        bytes = meter;
        if (path == null || !Files.isRegularFile(path)) {
            bytes = new BufferedInputStream(meter) {
                /** What it remembers has to outlive the first pass. */
                @Override
                public void close() {}
            };
            bytes.mark(REPLAY_BYTES);
        }
    }

    public static Origin of(Path path, @Nullable LongConsumer progress) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInput(0, "this is a folder", "name a file");
        }
        return new Origin(path, Files.newInputStream(path), progress);
    }

    /** The stream stays open. */
    public static Origin of(InputStream in, @Nullable LongConsumer progress) {
        return new Origin(null, in, progress);
    }

    @Nullable
    Path path() {
        return path;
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
            throw new BadInput(0, what + " expands past the limit of " + MAX_RATIO + " times its size", remedy);
        }
    }

    /** Goes back to the first byte; false for a stream that was too long to remember. */
    public boolean rewind() throws IOException {
        if (path != null && !bytes.markSupported()) {
            opened.close();
            opened = Files.newInputStream(path);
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
        if (path != null) {
            opened.close();
        }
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
