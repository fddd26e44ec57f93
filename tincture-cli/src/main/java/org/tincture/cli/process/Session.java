package org.tincture.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** One run of the program. Closing it, from any thread, erases the progress bar and removes an unfinished file. */
public final class Session implements AutoCloseable {
    private final Streams streams;
    private final Console console;
    private final Deadline deadline = new Deadline();
    private @Nullable PendingFile pending;
    private boolean closed;

    /** Starts a run, and its clock. */
    public Session(Streams streams) {
        this.streams = streams;
        this.console = new Console(streams);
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
                if (streams.outIsTerminal()) {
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
}
