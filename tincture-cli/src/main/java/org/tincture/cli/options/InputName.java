package org.tincture.cli.options;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.List;
import org.tincture.ProgressListener;
import org.tincture.cli.process.RunRecord;
import org.tincture.cli.process.Session;

/** An input as the command line names it: a path, or - for standard input. */
public record InputName(Path path) {
    public interface FileReading<T> {
        T read(Path file) throws IOException;
    }

    public interface StreamReading<T> {
        T read(InputStream in, String name) throws IOException;
    }

    public static InputName of(String argument) {
        if (argument.isEmpty()) {
            throw new IllegalArgumentException("an empty argument stands where a file should be named");
        }
        return new InputName(Path.of(argument));
    }

    static void requireOneStandardInput(List<InputName> inputs) {
        if (inputs.stream().filter(InputName::isStandardInput).count() > 1) {
            throw new IllegalArgumentException("only one input can be - (standard input); put the other in a file");
        }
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

    /** Reads the input in one of two ways, and adds it to the run's record if one is kept. */
    public <T> T read(Session session, FileReading<T> fromFile, StreamReading<T> fromStream) throws IOException {
        RunRecord record = session.record().orElse(null);
        if (record == null) {
            return isStandardInput() ? fromStream.read(session.streams().in(), name()) : fromFile.read(path);
        }
        if (!isStandardInput() && (!Files.isReadable(path) || Files.isRegularFile(path) || Files.isDirectory(path))) {
            T result = fromFile.read(path);
            record.add(path);
            return result;
        }
        // A pipe can be read only once, so its checksum is taken on the way.
        try (DigestInputStream in =
                RunRecord.watch(isStandardInput() ? session.streams().in() : new FileInputStream(path.toFile()))) {
            T result = fromStream.read(in, name());
            record.add(name(), in);
            return result;
        }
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
