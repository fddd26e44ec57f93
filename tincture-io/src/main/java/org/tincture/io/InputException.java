package org.tincture.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.source.HeapBudget;

/** Input that cannot be read. The message has the form {@code file:line: cause; way out}. */
public final class InputException extends IOException implements Diagnostic.Source {
    private static final long serialVersionUID = 1;

    /** The name of the input. */
    private final String file;

    /** The line, or 0. */
    private final long line;

    private final transient @Nullable Diagnostic diagnostic;

    /** Creates one that says this. Its place names the input. */
    public InputException(Diagnostic diagnostic) {
        this(diagnostic, null);
    }

    private InputException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.toString(), cause);
        this.diagnostic = diagnostic;
        file = diagnostic.place().input();
        line = diagnostic.place().line();
    }

    /** Returns a failure to read the input of this name in a user's words, or the cause itself if it is one already. */
    public static InputException of(String input, IOException cause) {
        if (cause instanceof InputException worded) {
            return worded;
        } else if (cause instanceof BadInput fault) {
            return new InputException(fault.in(input), cause);
        }
        return new InputException(describe(cause).at(Diagnostic.Place.in(input, 0)), cause);
    }

    private static Diagnostic describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return Diagnostic.error("no-such-file", "there is no such file; check the path");
        } else if (cause instanceof AccessDeniedException) {
            return Diagnostic.error("access-denied", "permission to read it is denied; check its access rights");
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Diagnostic.error("unreadable", "it cannot be read: " + reason);
    }

    static InputException outOfMemory(String input) {
        return new InputException(HeapBudget.exceeded(0).in(input));
    }

    @Override
    public Diagnostic diagnostic() {
        return diagnostic != null ? diagnostic : Diagnostic.error("unreadable", String.valueOf(getMessage()));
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
