package org.tincture.io;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.tincture.Coloring;
import org.tincture.Diagnostic;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Utf8Output;

/**
 * Streams colorings to a stream that {@link ColoringOutput#open} was given. It writes nothing before the first, and
 * its memory does not grow with their number; but a roster and a workbook keep all until they are closed. Not safe to share between threads.
 */
public final class ColoringWriter implements Closeable, Flushable {
    private final OutputFormat format;
    private final int items;
    private final Encoder encoder;
    private final OutputStream stream;
    private final Utf8Output out;
    private final List<Diagnostic> notes;
    private long written;
    private boolean closed;

    ColoringWriter(OutputFormat format, int items, Encoder encoder, OutputStream stream, List<Diagnostic> notes) {
        this.notes = notes;
        this.format = format;
        this.items = items;
        this.encoder = encoder;
        this.stream = stream;
        this.out = new Utf8Output(stream);
    }

    /**
     * Writes a coloring under its {@link Coloring#number()}. One that has no number, because it came from the caller's
     * generator, is numbered by its place in the output.
     *
     * @throws IllegalArgumentException if its size is not the problem's
     * @throws IllegalStateException if the format holds one coloring and has it, or the writer is closed
     * @throws org.tincture.LimitException if a roster or a workbook has no room for one more
     */
    public void write(Coloring coloring) throws IOException {
        if (coloring.size() != items) {
            throw new IllegalArgumentException("a coloring of " + coloring.size() + " items, not of " + items);
        }
        if (closed || (written > 0 && format.holdsOneSample())) {
            throw new IllegalStateException(closed ? "the writer is closed" : format.id() + " holds one sample");
        }
        written++;
        out.write(buffer -> encoder.write(coloring.number() > 0 ? coloring.number() : written, coloring, buffer));
    }

    /** Returns the notes on what has been written, such as that a picture lacks letters. Show them to the user. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(notes);
    }

    /** Passes on all that has been written, and flushes the stream. JSON, a roster and a workbook are complete only once closed. */
    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Completes the output, and closes the stream. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (stream) {
                // Without a coloring the run has failed, and an empty result would look like an answer.
                if (written > 0) {
                    out.write(encoder::finish);
                }
                flush();
            }
        }
    }
}
