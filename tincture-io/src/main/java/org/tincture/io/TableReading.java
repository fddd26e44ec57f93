package org.tincture.io;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.edgelist.AdjacencyListParser;
import org.tincture.io.internal.edgelist.AdjacencyMatrixParser;
import org.tincture.io.internal.edgelist.CensusParser;
import org.tincture.io.internal.edgelist.Comments;
import org.tincture.io.internal.edgelist.EdgeTableParser;
import org.tincture.io.internal.edgelist.ExportedListParser;
import org.tincture.io.internal.edgelist.HeaderFound;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Delimiters;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Origin;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Source;

/** All that the reading of graphs knows about tables: when a file is one, and which. */
final class TableReading {
    private final Head head;
    private final GraphSink sink;
    private final Hints hints;
    private final @Nullable InputFormat stated;
    private final @Nullable InputFormat named;
    private @Nullable Sample sample;

    /** One pass over a file in any format. */
    interface Pass<T> {
        T read(Source source, GraphSink sink, String name) throws IOException;
    }

    TableReading(Head head, @Nullable InputFormat stated, @Nullable InputFormat named, GraphSink sink) {
        this.head = head;
        this.sink = sink;
        this.stated = stated;
        this.named = named;
        hints = sink.hints();
    }

    /** Opens an input, and runs the pass; twice, if only the whole of a table shows that it has a header. */
    static <T> T inPasses(Origin origin, String name, ReadOptions options, Pass<T> pass) throws IOException {
        try (Source source = new Source(origin, options.encoding)) {
            return pass.read(source, new GraphSink(hints(options, options.header), new Notes(name)), name);
        } catch (HeaderFound header) {
            if (!origin.rewind()) {
                throw header.asRefusal();
            }
            Notes notes = new Notes(name);
            header.addTo(notes);
            try (Source source = new Source(origin, options.encoding)) {
                return pass.read(source, new GraphSink(hints(options, true), notes), name);
            }
        }
    }

    private static Hints hints(ReadOptions options, @Nullable Boolean header) {
        return new Hints(
                options.columns,
                options.groups,
                header,
                options.delimiter,
                options.graphIndex,
                options.labels,
                options.loops == GraphReader.Loops.ERROR,
                options.loops == GraphReader.Loops.KEEP,
                options.keepRepeats,
                options.sides,
                options.ignoreCase);
    }

    /** Whether the file announces itself as a table. That outweighs all other signatures. */
    boolean isSigned() {
        return ExportedListParser.fits(head);
    }

    /** Whether the options or the name call for a table. That outweighs the shapes of other formats. */
    boolean isCalledFor() throws IOException {
        boolean namedAsTable = named == InputFormat.EDGELIST || isDelimited(named);
        return hasTableHints()
                || named == InputFormat.ADJLIST
                || named == InputFormat.GROUPS
                || (namedAsTable && sample().rows().stream().allMatch(row -> row.size() <= 2));
    }

    /** Whether the content is a table beyond doubt. That outweighs a name for another format. */
    boolean isPlainlyATable() throws IOException {
        List<Row> rows = sample().rows();
        if (rows.size() < 2) {
            return false;
        }
        Row first = rows.get(0);
        boolean matrixSize = first.size() == 3
                && (first.cell(0).equals(first.cell(1)) || rows.get(1).size() == 2);
        if (named == InputFormat.MTX && matrixSize) {
            return false;
        }
        return EdgeTableParser.hasKnownHeader(first)
                || rows.stream().allMatch(row -> row.cells().stream().allMatch(Numbers::isDecimal))
                || (first.size() > 1
                        && rows.stream()
                                .allMatch(row -> row.size() == first.size()
                                        && Character.isLetterOrDigit((row.cell(0) + " ").charAt(0)))
                        && rows.stream()
                                .anyMatch(row ->
                                        !row.cell(0).equals("c") && !row.cell(0).equals("e"))
                        && named != InputFormat.GML);
    }

    /** Reads the table, and tells which kind it was. */
    InputFormat read(Source source) throws IOException {
        InputFormat format = stated != null ? stated : isSigned() ? InputFormat.EDGELIST : kindOfTable();
        switch (format) {
            case ADJLIST -> AdjacencyListParser.parse(source, sample(), sink);
            case MATRIX -> AdjacencyMatrixParser.parse(source, sample(), sink);
            case CENSUS_ADJACENCY -> CensusParser.parse(source, sample(), sink);
            case GROUPS, XLSX -> throw new BadInput(0, format.id() + " cannot be read", "give an edge list");
            default -> {
                if (isSigned()) {
                    ExportedListParser.parse(source, sink);
                } else {
                    EdgeTableParser.parse(source, sample(), sink);
                }
            }
        }
        return format;
    }

    private boolean hasTableHints() {
        return !hints.columns().isEmpty() || hints.delimiter() != null || hints.header() != null;
    }

    /** The first rows of the file as a table. */
    private Sample sample() throws IOException {
        if (sample == null) {
            Character delimiter = hints.delimiter();
            if (delimiter != null || stated == InputFormat.TSV) {
                sample = Sample.of(head, delimiter == null ? '\t' : delimiter);
            } else {
                sample = Delimiters.sniff(head, isDelimited(stated == null ? named : stated));
            }
        }
        return sample;
    }

    private InputFormat kindOfTable() throws IOException {
        if ((named == InputFormat.ADJLIST && hints.columns().isEmpty())
                || (!hasTableHints() && AdjacencyListParser.fits(head))) {
            return InputFormat.ADJLIST;
        }
        Sample table = sample();
        if (CensusParser.fits(table)) {
            return InputFormat.CENSUS_ADJACENCY;
        } else if (hints.columns().isEmpty() && AdjacencyMatrixParser.fits(table)) {
            return guessed(InputFormat.MATRIX);
        } else if (named == InputFormat.KONECT || Comments.isKonect(head.firstLine(""))) {
            return InputFormat.KONECT;
        } else if (table.delimiter() == '\t') {
            boolean numbers = !table.rows().isEmpty()
                    && Numbers.isDigits(table.rows().get(0).cell(0));
            return numbers && !isDelimited(named) ? InputFormat.EDGELIST : InputFormat.TSV;
        }
        return table.delimiter() == Rows.BLANKS ? InputFormat.EDGELIST : InputFormat.CSV;
    }

    private InputFormat guessed(InputFormat format) {
        if (format != named) {
            sink.notes()
                    .add(
                            0,
                            "read as " + format.id()
                                    + " by the shape of its rows; --input-format names another format");
        }
        return format;
    }

    private static boolean isDelimited(@Nullable InputFormat format) {
        return format == InputFormat.CSV || format == InputFormat.TSV;
    }
}
