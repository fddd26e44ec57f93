package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tincture.ProgressListener;
import org.tincture.cli.process.Session;

/** An input as the command line names it: a path, or - for standard input. */
public record InputName(Path path) {
    public static InputName of(String argument) {
        if (argument.isEmpty()) {
            throw new IllegalArgumentException("an empty argument stands where a file should be named");
        }
        return new InputName(Path.of(argument));
    }

    public boolean isStandardInput() {
        return path.toString().equals("-");
    }

    public String name() {
        return isStandardInput() ? "standard input" : path.toString();
    }

    /** Whether it is the regular file at this path, under any name. */
    boolean isFile(Path other) throws IOException {
        Path own = isStandardInput() ? Path.of("/dev/stdin") : path;
        return Files.isRegularFile(own) && Files.exists(other) && Files.isSameFile(own, other);
    }

    /** Shows that this input is being read, unless that would draw over what the user types. */
    public ProgressListener startReading(Session session) {
        ProgressListener bar = session.stage("Reading");
        if (isStandardInput() && session.streams().inIsTerminal()) {
            session.console().endStage();
            session.console().note("reading standard input; end it with Ctrl-D");
        }
        return bar;
    }
}
