package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Origin;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.graphs.GraphTable;

/** A file or a stream with its name. Every failure to read it leaves here as an {@link InputException}. */
final class Input {
    private final String name;
    private final @Nullable Path file;
    private final InputStream stream;

    /** What is made of one pass over an input. */
    interface Reading<T> {
        T read(Source source, ReadOptions options, Notes notes) throws IOException;
    }

    private Input(String name, @Nullable Path file, InputStream stream) {
        this.name = name;
        this.file = file;
        this.stream = stream;
    }

    static Input of(Path file) {
        return new Input(file.toString(), file, InputStream.nullInputStream());
    }

    static Input of(InputStream in, String name) {
        return new Input(name, null, in);
    }

    /** Reads the input; twice, if only the whole of a table shows that it has a header. */
    <T> T read(ReadOptions options, Reading<T> reading) throws InputException {
        try (Origin origin = file == null ? Origin.of(stream, options.progress) : Origin.of(file, options.progress)) {
            try {
                return pass(origin, options, new Notes(name), reading);
            } catch (GraphTable.HeaderFound header) {
                if (!origin.rewind()) {
                    throw header.asRefusal();
                }
                Notes notes = new Notes(name);
                header.addTo(notes);
                return pass(origin, options.with(again -> again.header = true), notes, reading);
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        } catch (OutOfMemoryError e) {
            // All that the reading built is unreachable by now, so there is room for the message.
            throw InputException.outOfMemory(name);
        }
    }

    private static <T> T pass(Origin origin, ReadOptions options, Notes notes, Reading<T> reading) throws IOException {
        try (Source source = new Source(origin, options.encoding, options.sheet)) {
            return reading.read(source, options, notes);
        }
    }
}
