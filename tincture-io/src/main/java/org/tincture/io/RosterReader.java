package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.tincture.Roster;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.RosterTable;

/**
 * Reads a {@link Roster}: a table with one row for each vertex, its name in one column and its attributes under
 * headings. A bare list of names will do. Encodings, delimiters, workbooks and gzip are handled as by {@link
 * GraphReader}. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Roster pupils = RosterReader.create().read(Path.of("class.csv")).roster();
 * }</pre>
 */
public final class RosterReader {
    private final ReadOptions options;

    private RosterReader(ReadOptions options) {
        this.options = options;
    }

    /** Returns a reader that finds the names in the first column. */
    public static RosterReader create() {
        return new RosterReader(ReadOptions.of(InputKind.ROSTER));
    }

    /**
     * Returns a reader that finds the names under this heading, or in the column with this number from 1. With several,
     * as in {@code "First,Last"}, a name is those cells joined by a space.
     */
    public RosterReader withNameColumn(String column) {
        return new RosterReader(options.withTable(options.table().withColumns(List.of(column.trim()))));
    }

    /** Returns a reader for text in this encoding. A byte-order mark overrides it. */
    public RosterReader withEncoding(Charset encoding) {
        return new RosterReader(options.withEncoding(encoding));
    }

    /** Returns a reader that takes this sheet of a workbook, by its name or its number from 1, and not the first. */
    public RosterReader withSheet(String name) {
        return new RosterReader(options.withSheet(name));
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is missing or malformed, a name is empty or repeated, a heading is repeated, or a row
     *     has more or fewer cells than there are headings
     */
    public RosterFile read(Path file) throws InputException {
        return read(ByteSource.of(file));
    }

    /** Does what {@link #read(Path)} does for bytes from anywhere. */
    public RosterFile read(ByteSource input) throws InputException {
        return Input.read(input, options, RosterReader::parse);
    }

    /** Does what {@link #read(Path)} does for a stream, which it leaves open. The name stands in messages. */
    public RosterFile read(InputStream in, String name) throws InputException {
        return read(ByteSource.of(name, in));
    }

    /** Returns the cells that {@link #read(ByteSource)} would take, even if a name is empty or repeated, so that it can be mended. */
    public RosterPreview preview(ByteSource input) throws InputException {
        return Input.read(input, options, (source, own, notes) -> {
            RosterTable.Cells cells = RosterTable.cells(tableOf(source, own, notes), notes);
            return new RosterPreview(
                    cells.layout().headings(),
                    cells.layout().nameColumns(),
                    cells.layout().separator(),
                    cells.rows().stream()
                            .map(row -> new RosterPreview.Row(row.line(), row.name(), row.cells()))
                            .toList());
        });
    }

    /** Returns the names of a workbook's sheets that are not hidden; none if the input is no workbook. */
    public static List<String> sheets(ByteSource input) throws InputException {
        try (InputStream in = input.open()) {
            return Source.sheetsOf(in);
        } catch (IOException unread) {
            throw InputException.of(input.name(), unread);
        }
    }

    private static RosterFile parse(Source source, ReadOptions options, Notes notes) throws IOException {
        Roster roster = RosterTable.read(tableOf(source, options, notes), notes);
        source.noteEncodingGuess(notes);
        return new RosterFile(roster, notes.toList());
    }

    private static InputTable tableOf(Source source, ReadOptions options, Notes notes) throws IOException {
        source.head().requireText(InputKind.ROSTER);
        if (source.head().isJson()) {
            throw new BadInput(0, "not-a-table", "this is JSON, and a roster is a table", "save it as CSV or .xlsx");
        }
        return InputTable.of(source, source.sheetRows(), options, notes.file(), true);
    }
}
