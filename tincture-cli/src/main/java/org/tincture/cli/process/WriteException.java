package org.tincture.cli.process;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** The results could not be written. The message names the place and the cause. */
final class WriteException extends IOException {
    private static final long serialVersionUID = 1;

    private final String reason;

    WriteException(String place, IOException cause) {
        super("cannot write " + place + ": " + reason(cause), cause);
        this.reason = reason(cause);
    }

    /** Whether the reader of a pipe went away, as {@code head} does when it has seen enough. */
    boolean isClosedPipe() {
        // Java gives no error number, and the text is in the user's language: provoke the same error to compare.
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return reason(closedPipe).equals(reason);
        }
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        String text = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(text, "the system gave no reason");
    }
}
