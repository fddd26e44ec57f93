package org.tincture.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.tincture.RefusedException;
import org.tincture.io.internal.collect.GraphOptions;
import org.tincture.io.internal.collect.GraphOptions.SelfLoops;
import org.tincture.io.internal.collect.MapOptions;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.collect.TableOptions;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.InputKind;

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
 * or refuses. {@link GraphFile#diagnostics()} and {@link InputException#diagnostic()} give the same as data.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class GraphReader {
    /** What to do with an edge from a vertex to itself. The diagonal of a matrix is always dropped in silence. */
    public enum Loops {
        /** Leave it out, with a note. */
        DROP,
        /** Refuse the file. */
        ERROR,
        /** Keep it, so that the graph has no proper coloring. */
        KEEP
    }

    /** What to do with an edge that is listed again. */
    public enum Repeats {
        /** Count it once. */
        MERGE,
        /** Keep each, so that each gets a color of its own when edges are colored. */
        KEEP
    }

    /** What makes two regions of a map neighbors. */
    public enum Touch {
        /** A stretch of common border, or an overlap. */
        BORDER,
        /** Any common point. */
        POINT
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
        return new GraphReader(ReadOptions.of(InputKind.GRAPH));
    }

    /** Returns a reader that takes every file to be in this format. */
    public GraphReader withFormat(InputFormat format) {
        return new GraphReader(options.withFormat(format.id()));
    }

    /**
     * Returns a reader that finds the ends of the edges in these columns of a table, each given by
     * its heading or by its number from 1.
     */
    public GraphReader withColumns(String source, String target) {
        return with(options.table().withColumns(List.of(source.trim(), target.trim())));
    }

    /**
     * Returns a reader that skips a table's first row, be it headings or counts, or that reads every
     * row as part of the graph and ignores counts in comments.
     */
    public GraphReader withHeader(boolean header) {
        return with(options.table().withHeader(header));
    }

    /**
     * Returns a reader that splits a table's rows at this character. A space stands for any run
     * of blanks.
     *
     * @throws IllegalArgumentException if it is a quote, a line end or not ASCII
     */
    public GraphReader withDelimiter(char delimiter) {
        if (delimiter == '"' || delimiter > '~' || Cursor.endsLine(delimiter)) {
            throw new RefusedException(
                    "bad-delimiter", "a delimiter is an ASCII character other than a quote or a line end");
        }
        return with(options.table().withDelimiter(delimiter));
    }

    /** Returns a reader for text in this encoding. A byte-order mark overrides it. */
    public GraphReader withEncoding(Charset encoding) {
        return new GraphReader(options.withEncoding(encoding));
    }

    /** Returns a reader that treats self-loops so. The default is to drop them. */
    public GraphReader withLoops(Loops loops) {
        return with(options.graph()
                .withLoops(
                        switch (loops) {
                            case DROP -> SelfLoops.DROP;
                            case ERROR -> SelfLoops.REFUSE;
                            case KEEP -> SelfLoops.KEEP;
                        }));
    }

    /**
     * Returns a reader that takes its vertices from the column {@code member}, and joins those that share a value in
     * the column {@code resource}. Each is a heading or a number from 1. Call it once for each resource.
     */
    public GraphReader withGroups(String resource, String member) {
        List<String> groups = new ArrayList<>(options.table().groups());
        groups.addAll(List.of(resource.trim(), member.trim()));
        return with(options.table().withGroups(List.copyOf(groups)));
    }

    /** Returns a reader for which equal names at a table's two ends are different vertices. */
    public GraphReader withSides(boolean sides) {
        return with(options.table().withSides(sides));
    }

    /** Returns a reader that treats repeated edges so. The default is to merge them. */
    public GraphReader withRepeats(Repeats repeats) {
        return with(options.graph().withKeepRepeats(repeats.equals(Repeats.KEEP)));
    }

    /** Returns a reader for which names that differ only in case are one vertex. */
    public GraphReader withIgnoreCase(boolean ignoreCase) {
        return with(options.graph().withIgnoreCase(ignoreCase));
    }

    /** Returns a reader that takes this worksheet of a workbook. */
    public GraphReader withSheet(String sheet) {
        return new GraphReader(options.withSheet(sheet));
    }

    /** Returns a reader that joins the regions of a map so. The default is by a border. */
    public GraphReader withTouch(Touch touch) {
        return with(options.map().withPointsJoin(touch.equals(Touch.POINT)));
    }

    /**
     * Returns a reader that closes a map's gaps up to this width, in the units of its coordinates.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public GraphReader withSnap(double distance) {
        if (distance < 0 || !Double.isFinite(distance)) {
            throw new RefusedException("bad-distance", "the distance to snap must be 0 or more, not " + distance);
        }
        return with(options.map().withSnap(distance));
    }

    /** Returns a reader that names a map's regions by this property. */
    public GraphReader withNameProperty(String property) {
        return with(options.map().withNameProperty(Objects.requireNonNull(property)));
    }

    /** Returns a reader that takes this object of a TopoJSON file, or this shapefile of a zip. */
    public GraphReader withLayer(String layer) {
        return with(options.map().withLayer(Objects.requireNonNull(layer)));
    }

    /**
     * Returns a reader that names vertices so. The default is labels in GEXF, GML and Pajek, if they
     * are distinct, and otherwise ids.
     */
    public GraphReader withNames(Names names) {
        return with(options.graph().withLabels(names.equals(Names.LABELS)));
    }

    /**
     * Returns a reader that takes this one, counted from 1, of a file's graphs. The default is
     * the first, with a note if there are more.
     *
     * @throws IllegalArgumentException if the index is less than 1
     */
    public GraphReader withGraphIndex(int index) {
        if (index < 1) {
            throw new RefusedException("no-such-graph", "graphs are counted from 1, so there is no graph " + index);
        }
        return with(options.graph().withIndex(index));
    }

    /**
     * Returns a reader that reports how many bytes it has taken from the file, before unpacking. The count starts again
     * if a file has to be read twice. An unchecked exception from the callback ends the reading.
     */
    public GraphReader withProgress(LongConsumer bytesRead) {
        return new GraphReader(options.withSource(options.source().withProgress(Objects.requireNonNull(bytesRead))));
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is missing, malformed, too ambiguous, or past the limits or the heap
     */
    public GraphFile read(Path file) throws InputException {
        return read(ByteSource.of(file));
    }

    /** Does what {@link #read(Path)} does for bytes from anywhere. */
    public GraphFile read(ByteSource input) throws InputException {
        return Input.read(input, options, new GraphReading(null, null)).orElseThrow();
    }

    /**
     * Reads a stream, and leaves it open. The name stands in messages, and its extension breaks ties between formats.
     *
     * @throws InputException if the content is malformed, too ambiguous, or past the limits or the heap
     */
    public GraphFile read(InputStream in, String name) throws InputException {
        return read(ByteSource.of(name, in));
    }

    /**
     * Hands over every graph of a file in turn, in bounded memory. A faulty graph is an entry like the
     * others, if the reading can go on after it, as it can after a line of graph6. An unchecked exception from the
     * consumer ends the reading.
     *
     * @throws InputException if the file cannot be read, or not to its end
     * @throws IllegalArgumentException if this reader has a graph index
     */
    public void readEach(Path file, Consumer<GraphEntry> consumer) throws InputException {
        readEach(ByteSource.of(file), consumer);
    }

    /** Does the same for bytes from anywhere. */
    public void readEach(ByteSource input, Consumer<GraphEntry> consumer) throws InputException {
        new EachReading(options, consumer).read(input);
    }

    /** Does the same for a stream, and leaves it open. Each line of graph6 is handed over as soon as it has come. */
    public void readEach(InputStream in, String name, Consumer<GraphEntry> consumer) throws InputException {
        readEach(ByteSource.of(name, in), consumer);
    }

    private GraphReader with(TableOptions table) {
        return new GraphReader(options.withTable(table));
    }

    private GraphReader with(GraphOptions graph) {
        return new GraphReader(options.withGraph(graph));
    }

    private GraphReader with(MapOptions map) {
        return new GraphReader(options.withMap(map));
    }
}
