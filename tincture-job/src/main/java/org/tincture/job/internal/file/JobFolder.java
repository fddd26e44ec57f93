package org.tincture.job.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.tincture.Diagnostic;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;

/** The folder of a job file on a disk, from which its paths lead. */
public final class JobFolder {
    private final Path folder;

    private JobFolder(Path folder) {
        this.folder = folder;
    }

    /** The folder of a file, which need not exist yet. That of a link is where the link leads. */
    public static JobFolder of(Path jobFile) throws IOException {
        Path file = Files.isSymbolicLink(jobFile) && Files.isRegularFile(jobFile) ? jobFile.toRealPath() : jobFile;
        // A pipe has no folder to speak of, so its paths lead from the current one.
        Path parent = Files.exists(file) && !Files.isRegularFile(file) ? null : file.getParent();
        return new JobFolder(parent == null ? Path.of("") : parent);
    }

    /** Where a path of the job leads. */
    public Path resolve(String path) throws InputException {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException malformed) {
            throw refusal(path, "this is no path: " + malformed.getReason());
        }
    }

    public boolean has(String path) {
        try {
            return Files.exists(resolve(path));
        } catch (InputException noPath) {
            return false;
        }
    }

    /** The file at a path of the job. A job comes from other people, so it may not name a device or a pipe. */
    public ByteSource source(String path) throws InputException {
        Path file = resolve(path);
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw refusal(file.toString(), "a job reads only ordinary files, and this is a device or a pipe");
        }
        // Under the job's name for it, so that a result which cites it is the same from any folder.
        return Files.exists(file) ? new Renamed(path, ByteSource.of(file)) : ByteSource.of(file);
    }

    /** The path from this folder to a file that exists, as every system reads it. */
    public String pathTo(Path file) throws IOException {
        // Through real folders, since ".." leads out of a link's target and not out of the link.
        Path target = Objects.requireNonNull(file.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(file.getFileName());
        Path from = folder.toAbsolutePath().toRealPath();
        Path way = Objects.equals(from.getRoot(), target.getRoot()) ? from.relativize(target) : target;
        return way.toString().replace(way.getFileSystem().getSeparator(), "/");
    }

    private record Renamed(String name, ByteSource file) implements ByteSource {
        @Override
        public InputStream open() throws IOException {
            return file.open();
        }

        @Override
        public OptionalLong size() throws IOException {
            return file.size();
        }

        @Override
        public Optional<ByteSource> companion(String extension) throws IOException {
            return file.companion(extension);
        }
    }

    private static InputException refusal(String path, String why) {
        return new InputException(Diagnostic.error("bad-path", why).at(Diagnostic.Place.in(path, 0)));
    }
}
