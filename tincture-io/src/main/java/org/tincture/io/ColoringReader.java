package org.tincture.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.table.colors.ColorOptions;
import org.tincture.io.internal.table.colors.ColoringsParser;
import org.tincture.io.internal.table.colors.Colors;
import org.tincture.io.internal.table.colors.GridParser;

/**
 * Streams the colorings in a file of any {@link OutputFormat} that is no graph, picture or summary, and tells the format by
 * content. A table may lack its header or its column of sample numbers. Encodings, delimiters and gzip are handled as
 * by {@link GraphReader}. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * ColoringReader.of(problem).read(file, entry ->
 *         entry.fault().or(() -> problem.findFault(entry.colors())).ifPresent(System.out::println));
 * }</pre>
 */
public final class ColoringReader {
    private final ColoringProblem problem;
    private final ReadOptions options;
    private final ColorOptions colors;

    private ColoringReader(ColoringProblem problem, ReadOptions options, ColorOptions colors) {
        this.problem = problem;
        this.options = options;
        this.colors = colors;
    }

    /** Returns a reader of colorings for this problem. */
    public static ColoringReader of(ColoringProblem problem) {
        return new ColoringReader(
                Objects.requireNonNull(problem), ReadOptions.of(InputKind.COLORINGS), ColorOptions.DEFAULT);
    }

    /**
     * Returns a reader that knows the colors 1 to k by these names.
     *
     * @throws IllegalArgumentException unless there is a distinct name for each color
     */
    public ColoringReader withColorNames(List<String> names) {
        return with(colors.withNames(Colors.checkedNames(names, problem.colors())));
    }

    /** Returns a reader for text in this encoding. A byte-order mark overrides it. */
    public ColoringReader withEncoding(Charset encoding) {
        return new ColoringReader(problem, options.withEncoding(encoding), colors);
    }

    /** Returns a reader that takes this sheet of a workbook, by its name or its number from 1, and not the first. */
    public ColoringReader withSheet(String name) {
        return new ColoringReader(problem, options.withSheet(name), colors);
    }

    /**
     * Returns a reader that also takes the format {@code grid}, in which the vertices stand row by row.
     *
     * @throws IllegalArgumentException unless there is one cell for each vertex
     */
    public ColoringReader withGrid(int rows, int columns) {
        return with(colors.withGridRows(GridParser.checkedRows(rows, columns, problem.graph())));
    }

    /** Returns a reader that finds a vertex by its name in any letter case. */
    public ColoringReader withIgnoreCase(boolean ignoreCase) {
        return with(colors.withIgnoreCase(ignoreCase));
    }

    /** Returns a reader that finds a roster's names as {@link RosterReader#withNameColumn} does. */
    public ColoringReader withNameColumn(String column) {
        return new ColoringReader(
                problem, options.withTable(options.table().withColumns(List.of(column.trim()))), colors);
    }

    /** Returns a reader that finds a roster's colors under this heading, and not under {@code color}. */
    public ColoringReader withColorColumn(String heading) {
        return with(colors.withColumn(heading.trim()));
    }

    /**
     * Hands over each coloring in a file as it is read; those with missing rows come last.
     *
     * @return the warnings and the guesses that the reader took, one line each
     * @throws InputException if the file is missing or malformed, has no coloring, or has a vertex or edge that the
     *     problem lacks
     */
    public List<String> read(Path file, Consumer<ColoringEntry> receiver) throws InputException {
        return Notes.texts(read(ByteSource.of(file), receiver));
    }

    /** Does what {@link #read(Path, Consumer)} does for a stream, which it leaves open. The name stands in messages. */
    public List<String> read(InputStream in, String name, Consumer<ColoringEntry> receiver) throws InputException {
        return Notes.texts(read(ByteSource.of(name, in), receiver));
    }

    /** Does what {@link #read(Path, Consumer)} does for bytes from anywhere, and returns the notes as data. */
    public List<Diagnostic> read(ByteSource input, Consumer<ColoringEntry> receiver) throws InputException {
        return Input.read(input, options, (source, given, notes) -> {
            new ColoringsParser(problem, colors, notes, draft -> receiver.accept(new ColoringEntry(draft)))
                    .parse(source, given);
            source.noteEncodingGuess(notes);
            return notes.toList();
        });
    }

    private ColoringReader with(ColorOptions changed) {
        return new ColoringReader(problem, options, changed);
    }
}
