package org.tincture.cli.process;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The three standard streams, as bytes.
 *
 * @param terminals the numbers of those that are terminals, as digits: "02" is input and error
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, String terminals) {
    /** Those of this process. Java cannot tell which are terminals, so the launcher says. */
    public static Streams ofProcess() {
        // Not System.out, which hides failed writes and encodes for the locale.
        return new Streams(
                new EndingInput(new FileInputStream(FileDescriptor.in)),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getProperty("tincture.terminals", ""));
    }

    /** Whether a person types the input. */
    public boolean inIsTerminal() {
        return terminals.contains("0");
    }

    /** Whether a person sees the results as they are written. */
    public boolean outIsTerminal() {
        return terminals.contains("1");
    }

    public boolean errIsTerminal() {
        return terminals.contains("2");
    }
}
