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

/** The bytes of a file or stream, which can be read again from the start when a first guess proves wrong. */
public final class Origin implements Closeable {
    /** How much of a stream is remembered for a second reading. */
    private static final int REPLAY_BYTES = 16 << 20;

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
}
