package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.tincture.io.internal.scan.BadInput;

/** The bytes at a path. No other class of the readers touches the file system. */
record FileSource(Path path) implements ByteSource {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInput(0, "folder", "this is a folder", "name a file");
        }
        return Files.newInputStream(path);
    }

    @Override
    public OptionalLong size() throws IOException {
        return Files.isRegularFile(path) ? OptionalLong.of(Files.size(path)) : OptionalLong.empty();
    }

    @Override
    public Optional<ByteSource> companion(String extension) {
        String stem = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
        for (String ending : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
            Path other = path.resolveSibling(stem + "." + ending);
            if (Files.isRegularFile(other)) {
                return Optional.of(new FileSource(other));
            }
        }
        return Optional.empty();
    }
}
