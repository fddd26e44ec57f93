package org.tincture.io.internal.scan;

import java.io.IOException;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.Message;

/** A fault in the input. The public readers add the file's name to it. */
public final class BadInput extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    /**
     * @param line 0 for a fault of the whole file
     * @param problem text or a {@link Message}
     * @param wayOut the parts of the advice
     */
    public BadInput(long line, String code, Object problem, Object... wayOut) {
        this(Diagnostic.error(code, problem, "; ").and(wayOut).at(Diagnostic.Place.in("", line)));
    }

    /** The graph outgrew a limit at this line. */
    public BadInput(long line, LimitException cause) {
        this(cause.diagnostic().at(Diagnostic.Place.in("", line)));
        initCause(cause);
    }

    private BadInput(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    /** The file ends too early. */
    public static BadInput truncated(long line, String evidence) {
        return new BadInput(line, "truncated", evidence + ", so it looks truncated", "get a complete copy");
    }

    /** A library's parser stopped, for the reason that it gives. */
    public static BadInput malformed(long line, String language, String reason) {
        return new BadInput(
                line,
                "malformed",
                "malformed or truncated " + language + ": " + Notes.printable(reason, 200),
                "correct the file");
    }

    /** The same fault, with one more remark. */
    public BadInput and(Object... remark) {
        return new BadInput(diagnostic.and("; ").and(remark));
    }

    /** The same fault, with the heading of its column and the name of its row or vertex. Either may be empty. */
    public BadInput about(String column, String name) {
        return new BadInput(
                diagnostic.at(new Diagnostic.Place("", diagnostic.place().line(), column, name)));
    }

    public String code() {
        return diagnostic.code();
    }

    public Message message() {
        return diagnostic.message();
    }

    /** The fault as one of the input with this name. */
    public Diagnostic in(String input) {
        return Notes.placedIn(input, diagnostic);
    }
}
