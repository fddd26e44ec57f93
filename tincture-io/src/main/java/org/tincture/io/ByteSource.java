package org.tincture.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** Bytes with a name: what every reader takes, whether they are in a file, in memory or on their way through a pipe. */
public interface ByteSource {
    /** Returns what messages call it. Its extension breaks ties between formats. */
    String name();

    /** Opens the bytes. The caller closes the stream. */
    InputStream open() throws IOException;

    /** Returns the number of bytes if they can be read again and again, and nothing if they pass only once. */
    OptionalLong size() throws IOException;

    /** Returns what lies beside it under its name with another extension, such as {@code dbf} for a shapefile. */
    default Optional<ByteSource> companion(String extension) throws IOException {
        return Optional.empty();
    }

    /** Returns these bytes with others beside them, each found by the extension of its name, in any letter case. */
    default ByteSource withCompanions(List<ByteSource> companions) {
        ByteSource main = this;
        List<ByteSource> others = List.copyOf(companions);
        return new ByteSource() {
            @Override
            public String name() {
                return main.name();
            }

            @Override
            public InputStream open() throws IOException {
                return main.open();
            }

            @Override
            public OptionalLong size() throws IOException {
                return main.size();
            }

            @Override
            public Optional<ByteSource> companion(String extension) {
                String ending = "." + extension.toLowerCase(Locale.ROOT);
                return others.stream()
                        .filter(other -> other.name().toLowerCase(Locale.ROOT).endsWith(ending))
                        .findFirst();
            }
        };
    }

    /** Returns a file, or a pipe that has a path. */
    static ByteSource of(Path file) {
        return new FileSource(file);
    }

    /** Returns these bytes, which are not copied. */
    static ByteSource of(String name, byte[] bytes) {
        return new ByteSource() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }

            @Override
            public OptionalLong size() {
                return OptionalLong.of(bytes.length);
            }
        };
    }

    /** Returns what is left of a stream, which stays open. */
    static ByteSource of(String name, InputStream stream) {
        return new ByteSource() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new FilterInputStream(stream) {
                    @Override
                    public void close() {}
                };
            }

            @Override
            public OptionalLong size() {
                return OptionalLong.empty();
            }
        };
    }
}
