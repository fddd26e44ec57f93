package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.source.Origin;

/** A file or a stream with its name. Every failure to read it leaves here as an {@link InputException}. */
final class Input {
    private final String name;
    private final @Nullable Path file;
    private final InputStream stream;
    private final @Nullable LongConsumer progress;

    /** What is made of an input. */
    interface Reading<T> {
        T read(Origin origin, String name) throws IOException;
    }

    private Input(String name, @Nullable Path file, InputStream stream, @Nullable LongConsumer progress) {
        this.name = name;
        this.file = file;
        this.stream = stream;
        this.progress = progress;
    }

    static Input of(Path file, @Nullable LongConsumer progress) {
        return new Input(file.toString(), file, InputStream.nullInputStream(), progress);
    }

    static Input of(InputStream in, String name, @Nullable LongConsumer progress) {
        return new Input(name, null, in, progress);
    }

    <T> T read(Reading<T> reading) throws InputException {
        try (Origin origin = file == null ? Origin.of(stream, progress) : Origin.of(file, progress)) {
            return reading.read(origin, name);
        } catch (IOException e) {
            throw InputException.of(name, e);
        } catch (OutOfMemoryError e) {
            // All that the reading built is unreachable by now, so there is room for the message.
            throw InputException.outOfMemory(name);
        }
    }
}
