package org.tincture.job.internal.question;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.tincture.Diagnostic;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.io.OutputFormat;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Run;

/** The place for a result, and what its name says of the format. */
final class Output {
    private static final String GZIP = ".gz";
    private static final int GZIP_BUFFER = 1 << 16;

    private final Host.Destination destination;
    private final boolean isCompressed;

    private Output(Host.Destination destination, boolean isCompressed) {
        this.destination = destination;
        this.isCompressed = isCompressed;
    }

    /** Call this before the work, so that a bad place costs no time. */
    static Output open(Run run) throws IOException {
        return new Output(run.host().openOutput(), isCompressed(run.host().outputName()));
    }

    static Output standard(Run run) {
        return new Output(run.host().standardOutput(), false);
    }

    /** The job's format, or else the one that the output's extension names, or else the usual one. */
    static <F> F format(Run run, Key<F> key, Function<String, Optional<F>> byFileName, F usual, String usualName) {
        String name = fileName(run.host().outputName());
        Optional<F> chosen = run.job().find(key).or(() -> byFileName.apply(name));
        if (chosen.isEmpty() && name.lastIndexOf('.') > 0) {
            noteInstead("the extension names no format that this command writes", usualName, run);
        }
        return chosen.orElse(usual);
    }

    /** For a file whose extension cannot be honored. Scripts rely on any name being accepted. */
    static void noteInstead(String reason, String format, Run run) {
        run.show(Diagnostic.note(
                "other-format",
                run.host().outputName() + ": " + reason + ", so this is " + format + "; ",
                Keys.COLORINGS_FORMAT.give(),
                " picks another"));
    }

    static boolean isPicture(OutputFormat format) {
        return format == OutputFormat.SVG || format == OutputFormat.PNG;
    }

    static void requireShowable(OutputFormat format, Run run) {
        if (format.isBinary() && run.host().isOutputStandard() && run.host().isOutputShown()) {
            throw new RefusedException(
                    "binary-output",
                    "a terminal cannot show " + format.id() + "; name a file with ",
                    Remedy.give(Host.OUTPUT));
        }
    }

    /** The last part of a path, without the ending of compression. */
    static String fileName(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.substring(0, name.length() - (isCompressed(name) ? GZIP.length() : 0));
    }

    private static boolean isCompressed(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    /** The stream to write to, and to close before the result is committed. */
    OutputStream stream() throws IOException {
        return isCompressed ? new GZIPOutputStream(destination.stream(), GZIP_BUFFER) : destination.stream();
    }

    void commit() throws IOException {
        destination.commit();
    }

    Optional<String> commitPart(String label) throws IOException {
        return destination.commitPart(label);
    }

    void writeAll(String text) throws IOException {
        try (OutputStream out = stream()) {
            out.write(text.getBytes(UTF_8));
        }
        commit();
    }
}
