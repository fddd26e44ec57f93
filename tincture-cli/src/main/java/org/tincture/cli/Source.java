package org.tincture.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.ProgressListener;
import org.tincture.cli.process.Session;

/** An input as the command line names it: a path, or - for standard input. */
record Source(Path path) {
    static final String STANDARD_INPUT = "standard input";

    /** Refuses a command line on which two inputs would have to share standard input. */
    static void requireOneStandardInput(@Nullable Path... paths) {
        if (Arrays.stream(paths).filter(Objects::nonNull).filter(Source::isDash).count() > 1) {
            throw new IllegalArgumentException("only one input can be - (standard input); put the other in a file");
        }
    }

    static boolean isDash(Path path) {
        return path.toString().equals("-");
    }

    boolean isStandardInput() {
        return isDash(path);
    }

    /** Shows that this input is being read, unless that would draw over what the user types. */
    ProgressListener startReading(Session session) {
        ProgressListener bar = session.console().stage("Reading");
        if (isStandardInput() && session.streams().inIsTerminal()) {
            session.console().endStage();
            session.console().note("reading standard input; end it with Ctrl-D");
        }
        return bar;
    }
}
