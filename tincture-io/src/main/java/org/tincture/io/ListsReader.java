package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.colors.ColorOptions;
import org.tincture.io.internal.table.colors.Colors;
import org.tincture.io.internal.table.colors.GridParser;
import org.tincture.io.internal.table.colors.ListsParser;

/**
 * Reads the colors that the vertices or edges of a problem are confined to. A row holds a vertex, or the two ends of an
 * edge, and then its colors; a header is optional. The CSV of one sample, with any rows deleted, is such a file.
 * A column headed {@code forbidden} forbids its colors, and ticks under the names of the colors allow them.
 * Encodings, delimiters, workbooks and gzip are handled as by {@link GraphReader}. Immutable and safe to share between threads.
 */
public final class ListsReader {
    private final ColoringProblem problem;
    private final ReadOptions options;
    private final ColorOptions colors;

    private ListsReader(ColoringProblem problem, ReadOptions options, ColorOptions colors) {
        this.problem = problem;
        this.options = options;
        this.colors = colors;
    }

    /** Returns a reader of lists for this problem. */
    public static ListsReader of(ColoringProblem problem) {
        return new ListsReader(Objects.requireNonNull(problem), ReadOptions.of(InputKind.LISTS), ColorOptions.DEFAULT);
    }

    /**
     * Returns a reader that knows the colors 1 to k by these names.
     *
     * @throws IllegalArgumentException unless there is a distinct name for each color
     */
    public ListsReader withColorNames(List<String> names) {
        return with(colors.withNames(Colors.checkedNames(names, problem.colors())));
    }

    /** Returns a reader for text in this encoding. A byte-order mark overrides it. */
    public ListsReader withEncoding(Charset encoding) {
        return new ListsReader(problem, options.withEncoding(encoding), colors);
    }

    /** Returns a reader that takes this sheet of a workbook, by its name or its number from 1, and not the first. */
    public ListsReader withSheet(String name) {
        return new ListsReader(problem, options.withSheet(name), colors);
    }

    /**
     * Returns a reader that also takes the format {@code grid}, in which the vertices stand row by row.
     *
     * @throws IllegalArgumentException unless there is one cell for each vertex
     */
    public ListsReader withGrid(int rows, int columns) {
        return with(colors.withGridRows(GridParser.checkedRows(rows, columns, problem.graph())));
    }

    /** Returns a reader that finds a vertex by its name in any letter case. */
    public ListsReader withIgnoreCase(boolean ignoreCase) {
        return with(colors.withIgnoreCase(ignoreCase));
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is missing or malformed, or has a vertex, edge or color that the problem lacks
     */
    public ListsFile read(Path file) throws InputException {
        return read(ByteSource.of(file));
    }

    /** Does what {@link #read(Path)} does for bytes from anywhere. */
    public ListsFile read(ByteSource input) throws InputException {
        return Input.read(input, options, this::parse);
    }

    /** Does what {@link #read(Path)} does for a stream, which it leaves open. The name stands in messages. */
    public ListsFile read(InputStream in, String name) throws InputException {
        return read(ByteSource.of(name, in));
    }

    private ListsFile parse(Source source, ReadOptions given, Notes notes) throws IOException {
        ColorLists lists = ListsParser.parse(source, problem, given, colors, notes);
        source.noteEncodingGuess(notes);
        return new ListsFile(lists, notes.toList());
    }

    private ListsReader with(ColorOptions changed) {
        return new ListsReader(problem, options, changed);
    }
}
