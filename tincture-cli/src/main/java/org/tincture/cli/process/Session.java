package org.tincture.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.run.Host;

/** One run of the program. Closing it, from any thread, erases the progress bar and removes unfinished files. */
public final class Session implements AutoCloseable {
    /** The name of standard input and of standard output. */
    public static final Path STANDARD = Path.of("-");

    /** The flag of the file that holds the result. */
    public static final String RESULT_FLAG = "-o";

    private final Streams streams;
    private final Console console;
    private final long started = System.nanoTime();
    /** By the flag that names each. */
    private final Map<String, PendingFile> pending = new LinkedHashMap<>();

    private boolean closed;

    /** Starts a run, and its clock. */
    public Session(Streams streams) {
        this.streams = streams;
        console = new Console(streams);
    }

    public Streams streams() {
        return streams;
    }

    public Console console() {
        return console;
    }

    /** The reading of {@link System#nanoTime} at its start. */
    public long started() {
        return started;
    }

    /** The bytes of a file, or of standard input. */
    public ByteSource source(Path file) {
        if (!file.equals(STANDARD)) {
            return ByteSource.of(file);
        } else if (streams.inIsTerminal()) {
            // A bar would draw over what the user types.
            console.endStage();
            console.note("reading standard input; end it with Ctrl-D");
        }
        return ByteSource.of("standard input", streams.in());
    }

    /** Writes text to standard output. */
    public void print(String text) throws IOException {
        standardOutput().stream().write(text.getBytes(UTF_8));
    }

    /** Opens standard output. */
    public Host.Destination standardOutput() {
        return new NamedOutput("standard output", streams.out(), streams.out()::flush) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (length > 0 && streams.outIsTerminal()) {
                    console.endBars();
                }
                super.write(bytes, offset, length);
            }
        };
    }

    /** Opens the output that a flag names, which may not be one of the inputs. What is there stays until it is committed. */
    public Host.Destination open(Path file, String flag, List<Path> inputs) throws IOException {
        if (file.equals(STANDARD)) {
            return standardOutput();
        }
        for (Path input : inputs) {
            Path own = input.equals(STANDARD) ? Path.of("/dev/stdin") : input;
            if (Files.isRegularFile(own) && Files.exists(file) && Files.isSameFile(own, file)) {
                throw new IllegalArgumentException(
                        file + " is an input too, and would be lost; give " + flag + " another name");
            }
        }
        try {
            OutputPath output = OutputPath.of(file);
            return switch (output.kind()) {
                case STANDARD_OUTPUT -> standardOutput();
                case STREAM -> {
                    OutputStream stream = Files.newOutputStream(output.path(), StandardOpenOption.APPEND);
                    yield new NamedOutput(file.toString(), stream, stream);
                }
                case FILE -> {
                    PendingFile draft = startDraft(output.path(), flag);
                    yield new NamedOutput(file.toString(), draft.stream(), draft::commit) {
                        @Override
                        public Optional<String> commitPart(String label) throws IOException {
                            return Optional.of(draft.commitAs(label));
                        }
                    };
                }
            };
        } catch (IOException failure) {
            throw new WriteException(file.toString(), failure);
        }
    }

    /** Ends a run that fell short, saying what that did to the output file. */
    public synchronized void closeShort() {
        close();
        PendingFile result = pending.get(RESULT_FLAG);
        if (result != null) {
            new Console(streams).error(result.fate());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        // Silence comes first: work that still runs will fail on the closed file, and must not report that.
        console.close();
        for (PendingFile file : pending.values()) {
            try {
                file.discard();
            } catch (IOException failure) {
                new Console(streams).error("could not remove the unfinished file " + failure.getMessage());
            }
        }
    }

    private synchronized PendingFile startDraft(Path target, String flag) throws IOException {
        if (closed) {
            throw new IOException("the run has ended");
        }
        for (Map.Entry<String, PendingFile> other : pending.entrySet()) {
            if (other.getValue().replaces(target)) {
                throw new IllegalArgumentException(
                        flag + " and " + other.getKey() + " name one file; give each its own");
            }
        }
        PendingFile draft = new PendingFile(target);
        pending.put(flag, draft);
        return draft;
    }

    /** What the path after {@code -o} leads to, once its symbolic links are followed. */
    private record OutputPath(Path path, Kind kind) {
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
}
