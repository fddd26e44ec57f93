package org.tincture.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.assign.ColoringsParser;
import org.tincture.io.internal.assign.Draft;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Source;

/**
 * Streams the colorings in a file of the format {@code csv}, {@code lines} or {@code jsonl}, which it tells by content.
 * A table may lack its header or its column of sample numbers. Encodings, delimiters and gzip are handled as by {@link
 * GraphReader}. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * ColoringReader.of(problem).read(file, entry ->
 *         entry.fault().or(() -> problem.findFault(entry.colors())).ifPresent(System.out::println));
 * }</pre>
 */
public final class ColoringReader {
    private final ColorContext context;

    private ColoringReader(ColorContext context) {
        this.context = context;
    }

    /** Returns a reader of colorings for this problem. */
    public static ColoringReader of(ColoringProblem problem) {
        return new ColoringReader(ColorContext.of(problem));
    }

    /**
     * Returns a reader that knows the colors 1 to k by these names.
     *
     * @throws IllegalArgumentException unless there is a distinct name for each color
     */
    public ColoringReader withColorNames(List<String> names) {
        return new ColoringReader(context.withColorNames(names));
    }

    /** Returns a reader for text in this encoding. A byte-order mark overrides it. */
    public ColoringReader withEncoding(Charset encoding) {
        return new ColoringReader(context.withEncoding(encoding));
    }

    /** Returns a reader that takes this sheet of a workbook, by its name or its number from 1, and not the first. */
    public ColoringReader withSheet(String name) {
        return new ColoringReader(context.withSheet(name));
    }

    /**
     * Returns a reader that also takes the format {@code grid}, in which the vertices stand row by row.
     *
     * @throws IllegalArgumentException unless there is one cell for each vertex
     */
    public ColoringReader withGrid(int rows, int columns) {
        return new ColoringReader(context.withGrid(rows, columns));
    }

    /** Returns a reader that finds a vertex by its name in any letter case ({@code --ignore-case}). */
    public ColoringReader withIgnoreCase(boolean ignoreCase) {
        return new ColoringReader(context.withIgnoreCase(ignoreCase));
    }

    /**
     * Hands over each coloring in a file as it is read; those with missing rows come last.
     *
     * @return the warnings and the guesses that the reader took, one line each
     * @throws InputException if the file is missing or malformed, has no coloring, or has a vertex or edge that the
     *     problem lacks
     */
    public List<String> read(Path file, Consumer<ColoringEntry> receiver) throws InputException {
        return read(Input.of(file, null), receiver);
    }

    /** Does what {@link #read(Path, Consumer)} does for a stream, which it leaves open. The name stands in messages. */
    public List<String> read(InputStream in, String name, Consumer<ColoringEntry> receiver) throws InputException {
        return read(Input.of(in, name, null), receiver);
    }

    private List<String> read(Input input, Consumer<ColoringEntry> receiver) throws InputException {
        return input.read((origin, name) -> {
            Notes notes = new Notes(name);
            try (Source source = new Source(origin, context.encoding(), context.sheet())) {
                Consumer<Draft> drafts = draft -> receiver.accept(new ColoringEntry(draft));
                new ColoringsParser(context.items(), context.colors(), notes, drafts).parse(source, context.grid());
                source.noteEncodingGuess(notes);
                return notes.toList();
            }
        });
    }
}
