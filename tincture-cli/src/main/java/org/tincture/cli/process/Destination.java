package org.tincture.cli.process;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Where results go. A failed write names the place. Only {@link #commit()} ends it, so a writer may close it on any
 * path without making half a result look whole.
 */
public class Destination extends OutputStream {
    private final String place;
    private final OutputStream out;
    private final Closeable ending;

    /** One that passes each write on at once, and runs {@code ending} when the result is complete. */
    Destination(String place, OutputStream out, Closeable ending) {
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

    /** Declares the result complete. */
    public void commit() throws IOException {
        try {
            ending.close();
        } catch (IOException failure) {
            throw new WriteException(place, failure);
        }
    }
}
