package org.tincture.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.ProgressListener;

/** One run of the program. Closing it, from any thread, erases the progress bar and removes an unfinished file. */
public final class Session implements AutoCloseable {
    private final Streams streams;
    private final Console console;
    private final Deadline deadline;
    private final boolean oneOfMany;
    private @Nullable PendingFile pending;
    private @Nullable RunRecord record;
    private boolean closed;

    /** Starts a run, and its clock. */
    public Session(Streams streams) {
        this(streams, new Console(streams), new Deadline(null), false);
    }

    private Session(Streams streams, Console console, Deadline deadline, boolean oneOfMany) {
        this.streams = streams;
        this.console = console;
        this.deadline = deadline;
        this.oneOfMany = oneOfMany;
    }

    /** The session of one graph among many. It shows no progress, and its own clock starts now. */
    public Session forOneOfMany(Optional<Duration> limit) {
        return new Session(streams, console, new Deadline(limit.orElse(null)), true);
    }

    /** Whether other graphs are worked on at the same time, so that this one should keep to its thread. */
    public boolean isOneOfMany() {
        return oneOfMany;
    }

    /** Shows what is being done now, and returns the listener for its progress. */
    public ProgressListener stage(String label) {
        return oneOfMany ? (done, total) -> {} : console.stage(label);
    }

    /** The settings with the time that is left, if there is a limit, applied by their {@code withTimeout}. */
    public <S> S limit(S settings, BiFunction<S, Duration, S> withTimeout) {
        return deadline.handOver()
                .map(time -> withTimeout.apply(settings, time))
                .orElse(settings);
    }

    /** From now on, each input that is read goes into this record. */
    public void keep(RunRecord newRecord) {
        record = newRecord;
    }

    public Optional<RunRecord> record() {
        return Optional.ofNullable(record);
    }

    public Streams streams() {
        return streams;
    }

    public Console console() {
        return console;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Writes text to standard output. */
    public void print(String text) throws IOException {
        standardOutput().write(text.getBytes(UTF_8));
    }

    /** Opens standard output. */
    public Destination standardOutput() {
        return new Destination("standard output", streams.out(), streams.out()::flush) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (length > 0 && streams.outIsTerminal()) {
                    console.endBars();
                }
                super.write(bytes, offset, length);
            }
        };
    }

    /** Opens the one output file of this run. What is there stays until the result is committed. */
    public Destination open(Path file) throws IOException {
        try {
            OutputPath output = OutputPath.of(file);
            return switch (output.kind()) {
                case STANDARD_OUTPUT -> standardOutput();
                case STREAM -> {
                    OutputStream stream = Files.newOutputStream(output.path(), StandardOpenOption.APPEND);
                    yield new Destination(file.toString(), stream, stream);
                }
                case FILE -> {
                    PendingFile draft = startDraft(output.path());
                    yield new Destination(file.toString(), draft.stream(), draft::commit);
                }
            };
        } catch (IOException failure) {
            throw new WriteException(file.toString(), failure);
        }
    }

    /** Ends a run that fell short, saying what that did to the output file. */
    public synchronized void closeShort() {
        close();
        if (pending != null) {
            new Console(streams).error(pending.fate());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        // Silence comes first: work that still runs will fail on the closed file, and must not report that.
        console.close();
        try {
            if (pending != null) {
                pending.discard();
            }
        } catch (IOException failure) {
            new Console(streams).error("could not remove the unfinished file " + failure.getMessage());
        }
    }

    private synchronized PendingFile startDraft(Path target) throws IOException {
        if (closed) {
            throw new IOException("the run has ended");
        }
        pending = new PendingFile(target);
        return pending;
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
