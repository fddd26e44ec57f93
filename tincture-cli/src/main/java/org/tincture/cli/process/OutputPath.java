package org.tincture.cli.process;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What the path after {@code -o} leads to, once its symbolic links are followed. */
record OutputPath(Path path, Kind kind) {
    private static final int MOST_LINKS = 40;
    private static final Pattern DESCRIPTOR_FOLDER = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

    enum Kind {
        STANDARD_OUTPUT,

        /** A pipe, a device or an open descriptor. It cannot be replaced, only written to. */
        STREAM,

        /** A regular file, or a name that is free. */
        FILE
    }

    static OutputPath of(Path given) throws IOException {
        Path path = given.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path parent = path.getParent();
            if (parent == null || Files.isDirectory(path)) {
                throw new FileSystemException(null, null, "it is a folder; name a file in it");
            }
            Path folder = parent.toRealPath();
            path = folder.resolve(path.getFileName());
            // A descriptor may be a link to a regular file, which the shell holds open and so must not be replaced.
            if (DESCRIPTOR_FOLDER.matcher(folder.toString()).matches()) {
                return new OutputPath(path, path.endsWith("1") ? Kind.STANDARD_OUTPUT : Kind.STREAM);
            }
            if (!Files.isSymbolicLink(path)) {
                return new OutputPath(path, kindOf(path));
            }
            path = folder.resolve(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(null, null, "its symbolic links form a loop");
    }

    private static Kind kindOf(Path path) throws IOException {
        if (!Files.exists(path)) {
            return Kind.FILE;
        }
        if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        return Files.isRegularFile(path) ? Kind.FILE : Kind.STREAM;
    }
}
