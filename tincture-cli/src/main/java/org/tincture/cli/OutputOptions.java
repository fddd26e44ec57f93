package org.tincture.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.Session;
import picocli.CommandLine.Option;

/** The option that sends results to a file. */
final class OutputOptions {
    private static final String GZIP = ".gz";
    private static final int GZIP_BUFFER = 1 << 16;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here. The extension picks the format, and .gz compresses."
                    + " Only a complete result replaces an existing file.")
    Path file = Path.of("-");

    boolean isStandardOutput() {
        return Source.isDash(file);
    }

    /** The format that the file's extension stands for, or else the fallback. */
    <F> F format(Function<String, Optional<F>> byFileName, F fallback, String fallbackName, Session session) {
        String name = isCompressed() ? fileName().substring(0, fileName().length() - GZIP.length()) : fileName();
        Optional<F> format = byFileName.apply(name);
        if (format.isEmpty() && name.lastIndexOf('.') > 0) {
            session.console()
                    .note(file + ": the extension names no format, so this is " + fallbackName
                            + "; --format picks another");
        }
        return format.orElse(fallback);
    }

    /** Opens the output before the work, so that a bad path costs no time. It may not be one of the inputs. */
    Destination open(Session session, @Nullable Path... inputs) throws IOException {
        if (isStandardOutput()) {
            return session.standardOutput();
        }
        for (Path input : inputs) {
            if (input != null && isOutput(Source.isDash(input) ? Path.of("/dev/stdin") : input)) {
                throw new IllegalArgumentException(file + " is an input too, and would be lost; give -o another name");
            }
        }
        return session.open(file);
    }

    /** The stream to write to, and to close before the destination is committed. */
    OutputStream encode(Destination destination) throws IOException {
        return isCompressed() ? new GZIPOutputStream(destination, GZIP_BUFFER) : destination;
    }

    private boolean isOutput(Path input) throws IOException {
        return Files.isRegularFile(input) && Files.exists(file) && Files.isSameFile(input, file);
    }

    private boolean isCompressed() {
        return fileName().toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    private String fileName() {
        return String.valueOf(file.getFileName());
    }
}
