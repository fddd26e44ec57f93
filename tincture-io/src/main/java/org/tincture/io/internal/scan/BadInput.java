package org.tincture.io.internal.scan;

import java.io.IOException;
import org.tincture.LimitException;

/** A fault in the input. The public readers add the file's name to it. */
public final class BadInput extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;

    /** The line is 0 for a fault of the whole file. */
    public BadInput(long line, String problem, String remedy) {
        super(problem + "; " + remedy);
        this.line = line;
    }

    /** The graph outgrew a limit at this line. */
    public BadInput(long line, LimitException cause) {
        super(cause.getMessage(), cause);
        this.line = line;
    }

    /** The file ends too early. */
    public static BadInput truncated(long line, String evidence) {
        return new BadInput(line, evidence + ", so it looks truncated", "get a complete copy");
    }

    /** A library's parser stopped, for the reason that it gives. */
    public static BadInput malformed(long line, String language, String reason) {
        return new BadInput(
                line, "malformed or truncated " + language + ": " + Notes.printable(reason, 200), "correct the file");
    }

    /** The same fault, with one more remark. */
    public BadInput and(String remark) {
        return new BadInput(line, String.valueOf(getMessage()), remark);
    }

    public long line() {
        return line;
    }
}
