package org.tincture.job.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tincture.Coloring;
import org.tincture.Diagnostic;
import org.tincture.ProgressListener;
import org.tincture.Setting;
import org.tincture.Wording;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Description;

/**
 * What a run needs of its front end: the inputs, a place for the results, and someone to tell. It also holds the choices
 * that a job may not make for whoever runs it.
 */
public interface Host {
    /** The settings that are a front end's own, for the messages that name them. */
    Setting OUTPUT = new Setting("output", "an output");

    Setting THREADS = new Setting("threads", "threads");

    /** What becomes of the job once its seed, its rules and its inputs are known. */
    enum Saving {
        NONE,
        /** It is saved with the paths of its inputs. One that can be read only once is embedded. */
        PATHS,
        EMBEDDED
    }

    /** Where a result goes. Only {@link #commit} ends it, so that half a result never looks whole. */
    interface Destination {
        /** Closing it does nothing. */
        OutputStream stream();

        void commit() throws IOException;

        /** Keeps what was written, with this label in its name, and returns that name; nothing if it has none. */
        default Optional<String> commitPart(String label) throws IOException {
            return Optional.empty();
        }
    }

    /** Works out lines, perhaps several at once, and writes them in their order. */
    interface Lines extends Closeable {
        /** The size is that of the graph which the line holds on to. */
        void submit(long size, Supplier<String> line) throws IOException;
    }

    /** The bytes at a path of the job. */
    ByteSource source(String path) throws IOException;

    boolean exists(String path);

    /** What is equal for two paths to one file, such as a and ./a. */
    default Object identity(String path) throws IOException {
        return path;
    }

    void show(Diagnostic diagnostic);

    /** How a result that quotes a diagnostic words it. */
    Wording wording();

    /** Hears what is being done now, and returns the listener for its progress. */
    ProgressListener stage(Stage stage);

    /** The output that needs no name. */
    Destination standardOutput();

    /** The name that was given to the output, whose extension may pick the format; empty if there is none. */
    default String outputName() {
        return "";
    }

    /** Whether results go to {@link #standardOutput}, even if it was named. */
    default boolean isOutputStandard() {
        return true;
    }

    /** Whether a person reads the standard output as it is written. */
    default boolean isOutputShown() {
        return false;
    }

    /** Opens the output. It is called once, before the work, so that a bad place costs no time. */
    default Destination openOutput() throws IOException {
        return standardOutput();
    }

    /** Whether a write failed only because its reader has seen enough. */
    default boolean isClosedPipe(IOException failure) {
        return false;
    }

    /** Where the steps of the recycler go, if they are wanted. */
    default Optional<Destination> openTrace() throws IOException {
        return Optional.empty();
    }

    default Saving saving() {
        return Saving.NONE;
    }

    /** Takes the job that repeats this run, once, unless {@link #saving} is {@code NONE}. */
    default void save(Description job) throws IOException {}

    /** The words of a command that repeats this run, for a workbook's record; none if it was no command. */
    default List<String> command(OptionalLong seed) {
        return List.of();
    }

    /** Whether names are written as they are, even if a spreadsheet would run them. */
    default boolean keepsRawNames() {
        return false;
    }

    /** The threads to use, or nothing for all cores. */
    default Optional<Integer> threads() {
        return Optional.empty();
    }

    /** Who takes each coloring that is written, if anybody does. */
    default Optional<Consumer<Coloring>> colorings() {
        return Optional.empty();
    }

    /** Who takes the statistics of a draw, as a line of JSON, if anybody does. */
    default Optional<Consumer<String>> statistics() {
        return Optional.empty();
    }

    /** The lines of a run over many graphs. By default they are worked out one after another. */
    default Lines lines(OutputStream out) {
        return new Lines() {
            @Override
            public void submit(long size, Supplier<String> line) throws IOException {
                out.write((line.get() + "\n").getBytes(UTF_8));
            }

            @Override
            public void close() {}
        };
    }
}
