package org.tincture.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** Input that cannot be read. The message has the form {@code file:line: cause; way out}. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    /** The name of the input. */
    private final String file;

    /** The line, or 0. */
    private final long line;

    private InputException(String file, long line, @Nullable String problem, @Nullable Throwable cause) {
        super(Notes.located(file, line, String.valueOf(problem)), cause);
        this.file = file;
        this.line = line;
    }

    static InputException of(String file, IOException cause) {
        if (cause instanceof BadInput fault) {
            return new InputException(file, fault.line(), fault.getMessage(), cause);
        } else if (cause instanceof NoSuchFileException) {
            return new InputException(file, 0, "there is no such file; check the path", cause);
        } else if (cause instanceof AccessDeniedException) {
            return new InputException(file, 0, "permission to read it is denied; check its access rights", cause);
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return new InputException(file, 0, "it cannot be read: " + reason, cause);
    }

    static InputException outOfMemory(String file) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        return new InputException(
                file,
                0,
                "it does not fit the heap of " + heap + " MB; raise that with -Xmx (in JAVA_OPTS for the command)",
                null);
    }

    /** Returns the path of the file, or the name that was given for a stream. */
    public String file() {
        return file;
    }

    /** Returns the line, counted from 1, or 0 if the fault is not on one line. */
    public long line() {
        return line;
    }
}
