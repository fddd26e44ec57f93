package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BlockStream;

/** Counts the bytes that come from a file, and reports the running total. */
final class MeteredStream extends BlockStream {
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
