package org.tincture.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.source.Origin;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.Tables;
import org.tincture.io.internal.table.evidence.HeaderFound;

/** All that the reading of graphs knows about tables: when a file is one, and which. */
final class TableReading {
    private final Head head;
    private final GraphSink sink;
    private final Hints hints;
    private final @Nullable InputFormat stated;
    private final @Nullable InputFormat named;
    private final String name;
    private @Nullable Tables tables;

    /** One pass over a file in any format. */
    interface Pass<T> {
        T read(Source source, GraphSink sink, String name) throws IOException;
    }

    TableReading(Head head, @Nullable InputFormat stated, @Nullable InputFormat named, GraphSink sink) {
        name = sink.notes().file();
        this.head = head;
        this.sink = sink;
        this.stated = stated;
        this.named = named;
        hints = sink.hints();
    }

    /** Opens an input, and runs the pass; twice, if only the whole of a table shows that it has a header. */
    static <T> T inPasses(Origin origin, String name, ReadOptions options, Pass<T> pass) throws IOException {
        try (Source source = new Source(origin, options.encoding, options.sheet)) {
            return pass.read(source, new GraphSink(hints(options, options.header), new Notes(name)), name);
        } catch (HeaderFound header) {
            if (!origin.rewind()) {
                throw header.asRefusal();
            }
            Notes notes = new Notes(name);
            header.addTo(notes);
            try (Source source = new Source(origin, options.encoding, options.sheet)) {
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
        return head.worksheet() || Tables.isExport(head);
    }

    /** Whether the options or the name call for a table. That outweighs the shapes of other formats. */
    boolean isCalledFor() throws IOException {
        boolean namedAsTable = named == InputFormat.EDGELIST || named == InputFormat.CSV || named == InputFormat.TSV;
        return hasTableHints()
                || named == InputFormat.ADJLIST
                || named == InputFormat.GROUPS
                || (namedAsTable && tables().firstRows().stream().allMatch(row -> row.size() <= 2));
    }

    /** Whether the content is a table beyond doubt. That outweighs a name for another format. */
    boolean isPlainlyATable() throws IOException {
        List<Row> rows = tables().firstRows();
        if (rows.size() < 2) {
            return false;
        }
        Row first = rows.get(0);
        boolean matrixSize = first.size() == 3
                && (first.cell(0).equals(first.cell(1)) || rows.get(1).size() == 2);
        if (named == InputFormat.MTX && matrixSize) {
            return false;
        }
        return Tables.isKnownHeader(first)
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
        InputFormat format = InputFormat.fromId(tables().read(source, sink));
        return head.worksheet() && stated == null ? InputFormat.XLSX : format;
    }

    private boolean hasTableHints() {
        return !hints.columns().isEmpty()
                || !hints.groups().isEmpty()
                || hints.delimiter() != null
                || hints.header() != null;
    }

    private Tables tables() throws IOException {
        if (tables == null) {
            String extension = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
            extension = named == InputFormat.KONECT ? "konect" : extension.substring(extension.lastIndexOf('.') + 1);
            tables = new Tables(head, hints, extension, stated == null ? "" : stated.id());
        }
        return tables;
    }
}
