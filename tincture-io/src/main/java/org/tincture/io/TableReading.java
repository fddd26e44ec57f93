package org.tincture.io;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.format.json.JsonRows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.GraphTable;

/** Tells the detection of formats whether a file is a table, and reads it if it is. */
final class TableReading {
    private final Source source;
    private final @Nullable InputFormat named;
    private final GraphSink sink;
    private final ReadOptions options;
    private @Nullable InputTable table;

    TableReading(Source source, @Nullable InputFormat named, GraphSink sink) {
        this.source = source;
        this.named = named;
        this.sink = sink;
        options = sink.options();
    }

    /** Whether the file announces itself as a table. That outweighs all other signatures. */
    boolean isSigned() {
        return source.head().worksheet() || InputTable.isExport(source.head()) || isJsonOfGroups();
    }

    private boolean isJsonOfGroups() {
        return (options.format().equals("groups")
                        || (options.format().isEmpty()
                                && !options.table().groups().isEmpty()))
                && (source.head().isJson() || source.head().text().matches("(?s)\\[(\"|\\d+[,\\]]).*"));
    }

    /** Whether the options or the name call for a table. That outweighs the shapes of other formats. */
    boolean isCalledFor() throws IOException {
        boolean namedAsTable = named == InputFormat.EDGELIST || named == InputFormat.CSV || named == InputFormat.TSV;
        return options.table().choosesColumns()
                || options.table().delimiter() != null
                || options.table().header() != null
                || named == InputFormat.ADJLIST
                || named == InputFormat.GROUPS
                || (namedAsTable && new Columns(table().rows).width <= 2);
    }

    /** Whether the content is a table beyond doubt. That outweighs a name for another format. */
    boolean isPlainlyATable() throws IOException {
        List<Row> rows = table().rows;
        if (rows.size() < 2) {
            return false;
        }
        Row first = rows.get(0);
        boolean matrixSize = first.size() == 3
                && (first.cell(0).equals(first.cell(1)) || rows.get(1).size() == 2);
        boolean words = first.size() > 1
                && named != InputFormat.GML
                && Columns.all(
                        rows,
                        row -> row.size() == first.size() && Character.isLetterOrDigit((row.cell(0) + " ").charAt(0)))
                && Columns.any(
                        rows, row -> !row.cell(0).equals("c") && !row.cell(0).equals("e"));
        return !(named == InputFormat.MTX && matrixSize)
                && (words
                        || Headings.findEnds(first) != null
                        || Columns.all(rows, row -> Headings.allNumbers(row.cells())));
    }

    /** Reads the table, and tells which kind it was. */
    InputFormat read() throws IOException {
        InputFormat format = InputFormat.fromId(GraphTable.read(table(), sink));
        return source.head().worksheet() && options.format().isEmpty() ? InputFormat.XLSX : format;
    }

    private InputTable table() throws IOException {
        String name = named == InputFormat.KONECT ? ".konect" : sink.notes().file();
        if (table == null && isJsonOfGroups()) {
            JsonRows rows = JsonRows.read(source, sink.notes());
            if (rows.hasHeader() && options.table().groups().isEmpty()) {
                throw new BadInput(
                        0,
                        "json-records",
                        "this JSON is a list of records",
                        "name the keys of a group and of its members with ",
                        Remedy.give(Settings.GROUPS, "A,B"));
            }
            table = InputTable.of(
                    source,
                    rows.rows,
                    options.withTable(options.table()
                            .withHeader(rows.hasHeader())
                            .withGroups(
                                    options.table().groups().isEmpty()
                                            ? List.of("1", "2")
                                            : options.table().groups())),
                    name,
                    true);
        }
        table = table == null ? InputTable.of(source, source.sheetRows(), options, name, true) : table;
        return table;
    }
}
