package org.tincture.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.tincture.io.internal.scan.Cursor;

/**
 * Reads a graph in any {@link InputFormat}, gzipped or not.
 *
 * <pre>{@code
 * GraphFile file = GraphReader.create().read(Path.of("borders.csv"));
 * file.notes().forEach(System.err::println);
 * Graph graph = file.graph();
 * }</pre>
 *
 * <p>Content decides the format, and the file's name breaks ties. Direction is ignored, repeated edges merge, and names
 * are compared as text. Where a file is ambiguous, the reader either says what it guessed in {@link GraphFile#notes()}
 * or refuses. Its messages name command-line flags, each of which has a method here.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class GraphReader {
    /** What to do with an edge from a vertex to itself. The diagonal of a matrix is always dropped in silence. */
    public enum Loops {
        /** Leave it out, with a note. */
        DROP,
        /** Refuse the file. */
        ERROR
    }

    /** What names the vertices in a format that has both ids and labels. */
    public enum Names {
        /** The ids. */
        IDS,
        /** The labels. A vertex without one keeps its id, and labels that repeat get the id in brackets. */
        LABELS
    }

    private final ReadOptions options;

    private GraphReader(ReadOptions options) {
        this.options = options;
    }

    /** Returns a reader that works everything out from the file. */
    public static GraphReader create() {
        return new GraphReader(new ReadOptions());
    }

    /** Returns a reader that takes every file to be in this format ({@code --input-format}). */
    public GraphReader withFormat(InputFormat format) {
        ReadOptions changed = options.copy();
        changed.format = Objects.requireNonNull(format);
        return new GraphReader(changed);
    }

    /**
     * Returns a reader that finds the ends of the edges in these columns of a table ({@code --columns}), each given by
     * its heading or by its number from 1.
     */
    public GraphReader withColumns(String source, String target) {
        ReadOptions changed = options.copy();
        changed.columns = List.of(source.trim(), target.trim());
        return new GraphReader(changed);
    }

    /**
     * Returns a reader that skips a table's first row, be it headings or counts ({@code --header}), or that reads every
     * row as part of the graph and ignores counts in comments ({@code --no-header}).
     */
    public GraphReader withHeader(boolean header) {
        ReadOptions changed = options.copy();
        changed.header = header;
        return new GraphReader(changed);
    }

    /**
     * Returns a reader that splits a table's rows at this character ({@code --delimiter}). A space stands for any run
     * of blanks.
     *
     * @throws IllegalArgumentException if it is a quote, a line end or not ASCII
     */
    public GraphReader withDelimiter(char delimiter) {
        if (delimiter == '"' || delimiter > '~' || Cursor.endsLine(delimiter)) {
            throw new IllegalArgumentException("a delimiter is an ASCII character other than a quote or a line end");
        }
        ReadOptions changed = options.copy();
        changed.delimiter = delimiter;
        return new GraphReader(changed);
    }

    /** Returns a reader for text in this encoding ({@code --encoding}). A byte-order mark overrides it. */
    public GraphReader withEncoding(Charset encoding) {
        ReadOptions changed = options.copy();
        changed.encoding = Objects.requireNonNull(encoding);
        return new GraphReader(changed);
    }

    /** Returns a reader that treats self-loops so ({@code --loops}). The default is to drop them. */
    public GraphReader withLoops(Loops loops) {
        ReadOptions changed = options.copy();
        changed.refuseLoops = loops.equals(Loops.ERROR);
        return new GraphReader(changed);
    }

    /**
     * Returns a reader that names vertices so ({@code --names}). The default is labels in GEXF, GML and Pajek, if they
     * are distinct, and otherwise ids.
     */
    public GraphReader withNames(Names names) {
        ReadOptions changed = options.copy();
        changed.labels = names.equals(Names.LABELS);
        return new GraphReader(changed);
    }

    /**
     * Returns a reader that takes this one, counted from 1, of a file's graphs ({@code --graph-index}). The default is
     * the first, with a note if there are more.
     *
     * @throws IllegalArgumentException if the index is less than 1
     */
    public GraphReader withGraphIndex(int index) {
        if (index < 1) {
            throw new IllegalArgumentException("graphs are counted from 1, so there is no graph " + index);
        }
        ReadOptions changed = options.copy();
        changed.graphIndex = index;
        return new GraphReader(changed);
    }

    /**
     * Returns a reader that reports how many bytes it has taken from the file, before unpacking. The count starts again
     * if a file has to be read twice. An unchecked exception from the callback ends the reading.
     */
    public GraphReader withProgress(LongConsumer bytesRead) {
        ReadOptions changed = options.copy();
        changed.progress = Objects.requireNonNull(bytesRead);
        return new GraphReader(changed);
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is missing, malformed, too ambiguous, or past the limits or the heap
     */
    public GraphFile read(Path file) throws InputException {
        return Input.of(file, options.progress).read(new GraphReading(options));
    }

    /**
     * Reads a stream, and leaves it open. The name stands in messages, and its extension breaks ties between formats.
     *
     * @throws InputException if the content is malformed, too ambiguous, or past the limits or the heap
     */
    public GraphFile read(InputStream in, String name) throws InputException {
        return Input.of(in, name, options.progress).read(new GraphReading(options));
    }
}
