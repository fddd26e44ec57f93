package org.tincture.cli.process;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.tincture.job.internal.run.Host;

/**
 * Where results go. A failed write names the place. Only {@link #commit()} ends it, so a writer may close it on any
 * path without making half a result look whole.
 */
class NamedOutput extends OutputStream implements Host.Destination {
    private final String place;
    private final OutputStream out;
    private final Closeable ending;

    /** One that passes each write on at once, and runs {@code ending} when the result is complete. */
    NamedOutput(String place, OutputStream out, Closeable ending) {
        this.place = place;
        this.out = out;
        this.ending = ending;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            throw new WriteException(place, failure);
        }
    }

    @Override
    public OutputStream stream() {
        return this;
    }

    @Override
    public void commit() throws IOException {
        try {
            ending.close();
        } catch (IOException failure) {
            throw new WriteException(place, failure);
        }
    }
}
