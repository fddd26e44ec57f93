package org.tincture.cli.options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.tincture.cli.process.Console;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.RunRecord;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.OutputFormat;

/** The options that say where results go, and in which of the formats {@code F}. */
public final class OutputOptions<F> {
    private static final Path STANDARD_OUTPUT = Path.of("-");
    private static final String GZIP = ".gz";
    private static final int GZIP_BUFFER = 1 << 16;

    private final Syntax syntax;
    private final Value<Path> file;
    private final Value<F> format;
    private final F usual;
    private final String usualName;
    private final Function<String, Optional<F>> byFileName;

    /** The first of the formats is the default. */
    public OutputOptions(
            Syntax syntax, F[] formats, Function<F, String> name, Function<String, Optional<F>> byFileName) {
        this.syntax = syntax;
        file = syntax.file(
                "-o --output FILE",
                "Write here. The extension picks the format; add .gz to compress."
                        + " A run with no result leaves an existing file as it was.");
        format =
                syntax.choice("--format F", formats, name, "One of %s. The default is " + name.apply(formats[0]) + ".");
        usual = formats[0];
        usualName = name.apply(usual);
        this.byFileName = byFileName;
    }

    boolean isGiven() {
        return file.isGiven() || format.isGiven();
    }

    public void requireShowable(OutputFormat chosen, Session session) {
        if (chosen.isBinary() && isStandardOutput() && session.streams().outIsTerminal()) {
            throw new IllegalArgumentException("a terminal cannot show " + chosen.id() + "; name a file with -o");
        }
    }

    boolean isStandardOutput() {
        return path().equals(STANDARD_OUTPUT);
    }

    public F format(Console console) {
        Optional<F> chosen = format.given().or(this::byExtension);
        if (chosen.isEmpty() && unpackedName().lastIndexOf('.') > 0) {
            return instead("the extension names no format that this command writes", console);
        }
        return chosen.orElse(usual);
    }

    Optional<F> byExtension() {
        return byFileName.apply(unpackedName());
    }

    private String unpackedName() {
        return fileName().substring(0, fileName().length() - (isCompressed() ? GZIP.length() : 0));
    }

    boolean namesFormat() {
        return format.isGiven();
    }

    /** The default format, for a file whose extension cannot be honored. Scripts rely on any name being accepted. */
    F instead(String reason, Console console) {
        console.note(path() + ": " + reason + ", so this is " + usualName + "; --format picks another");
        return usual;
    }

    /** Opens the output before the work, so that a bad path costs no time. It may not be one of the inputs. */
    public Destination open(Session session, List<InputName> inputs) throws IOException {
        return open(path(), session, inputs);
    }

    static Destination open(Path path, Session session, List<InputName> inputs) throws IOException {
        if (path.equals(STANDARD_OUTPUT)) {
            return session.standardOutput();
        }
        for (InputName input : inputs) {
            if (input.isFile(path)) {
                throw new IllegalArgumentException(path + " is an input too, and would be lost; give -o another name");
            }
        }
        return session.open(path);
    }

    /**
     * Starts the record of the run, for a workbook; call it before any input is read. Its command writes another file,
     * so that an auditor who pastes it does not replace the evidence.
     */
    public RunRecord startRecord(Session session) {
        List<String> words = new ArrayList<>(syntax.arguments());
        if (!isStandardOutput()) {
            String given = file.text();
            String other = given.replaceFirst("(?i)(\\.xlsx)?(\\.gz)?$", "-repeated$0");
            words.replaceAll(word -> word.equals(given) || (word.startsWith("-") && word.endsWith(given))
                    ? word.substring(0, word.length() - given.length()) + other
                    : word);
        }
        RunRecord record = new RunRecord(words);
        session.keep(record);
        return record;
    }

    /** The stream to write to, and to close before the destination is committed. */
    public OutputStream encode(Destination destination) throws IOException {
        return isCompressed() ? new GZIPOutputStream(destination, GZIP_BUFFER) : destination;
    }

    private boolean isCompressed() {
        return fileName().toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    private String fileName() {
        return String.valueOf(path().getFileName());
    }

    private Path path() {
        return file.or(STANDARD_OUTPUT);
    }
}
