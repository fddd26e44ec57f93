package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Origin;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.graphs.GraphTable;

/** Runs a reading over an input. Every failure leaves here as an {@link InputException}. */
final class Input {

    /** What is made of one pass over an input. */
    interface Reading<T> {
        T read(Source source, ReadOptions options, Notes notes) throws IOException;
    }

    private Input() {}

    /** Reads the input; twice, if only the whole of a table shows that it has a header. */
    static <T> T read(ByteSource input, ReadOptions options, Reading<T> reading) throws InputException {
        String name = input.name();
        try (Origin origin = new Origin(new Opener(input), options.source().progress())) {
            try {
                return pass(origin, options, new Notes(name), reading);
            } catch (GraphTable.HeaderFound header) {
                if (!origin.rewind()) {
                    throw header.asRefusal();
                }
                Notes notes = new Notes(name);
                header.addTo(notes);
                return pass(origin, options.withTable(options.table().withHeader(true)), notes, reading);
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        } catch (OutOfMemoryError e) {
            // All that the reading built is unreachable by now, so there is room for the message.
            throw InputException.outOfMemory(name);
        }
    }

    private record Opener(ByteSource input) implements Origin.Opener {
        @Override
        public String name() {
            return input.name();
        }

        @Override
        public InputStream open() throws IOException {
            return input.open();
        }

        @Override
        public boolean passesOnce() throws IOException {
            return input.size().isEmpty();
        }

        @Override
        public @Nullable InputStream openCompanion(String extension) throws IOException {
            ByteSource companion = input.companion(extension).orElse(null);
            return companion == null ? null : companion.open();
        }
    }

    private static <T> T pass(Origin origin, ReadOptions options, Notes notes, Reading<T> reading) throws IOException {
        try (Source source = new Source(origin, options.source())) {
            return reading.read(source, options, notes);
        }
    }
}
