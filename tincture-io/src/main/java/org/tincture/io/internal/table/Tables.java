package org.tincture.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.rows.Delimiters;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.source.Source;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.Promise;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableLayout.Evidence;
import org.tincture.io.internal.table.evidence.TableView;
import org.tincture.io.internal.table.layouts.Layouts;

/** Reads a table, if exactly one graph accounts for all its cells. */
public final class Tables {
    private final TableView table;

    /** Takes the file's extension and the id of the format that the user named; either may be empty. */
    public Tables(Head head, Hints hints, String extension, String stated) throws IOException {
        Character delimiter = hints.delimiter();
        delimiter = isExport(head) ? Character.valueOf(Rows.BLANKS) : head.worksheet() ? null : delimiter;
        RowSample sample = delimiter != null || stated.equals("tsv")
                ? RowSample.of(head, delimiter == null ? '\t' : delimiter)
                : Delimiters.sniff(head, TableView.DELIMITED.contains(stated.isEmpty() ? extension : stated));
        table = new TableView(head, sample, hints, extension, stated);
    }

    public static boolean isExport(Head head) {
        return TableView.isExport(head);
    }

    public List<Row> firstRows() {
        return table.rows;
    }

    /** Whether a row has the usual headings for the ends of edges. */
    public static boolean isKnownHeader(Row row) {
        return Headings.findEnds(row) != null;
    }

    /** Returns the id of the format. Throws {@link HeaderFound} if the table has to be read again. */
    public String read(Source source, GraphSink sink) throws IOException {
        TableLayout layout = choose();
        if (layout.view().delimiter == Rows.BLANKS && table.hints.delimiter() == null && !isExport(table.head)) {
            Delimiters.refuseUnclearSpaces(table.head, table.rows);
        }
        sink.setLayout(layout.name, !isExport(table.head));
        new RowFeed(layout, sink).read(source);
        if (!table.stated.isEmpty()) {
            return table.stated;
        } else if (layout.format.equals("edgelist") && !isExport(table.head)) {
            return table.extension.equals("konect") || Promise.isKonect(table) ? "konect" : table.plainFormat();
        }
        return layout.format.isEmpty() ? table.plainFormat() : layout.format;
    }

    private TableLayout choose() throws IOException {
        boolean named = !table.formatCalledFor().isEmpty();
        Map<Evidence, List<TableLayout>> claims = new EnumMap<>(Evidence.class);
        BadInput misfit = null;
        for (TableLayout layout : Layouts.of(table)) {
            try {
                Evidence evidence = named && !layout.isNamed() ? Evidence.NONE : layout.weigh();
                claims.computeIfAbsent(evidence, absent -> new ArrayList<>()).add(layout);
            } catch (BadInput fault) {
                misfit = misfit == null ? fault : misfit;
            }
        }
        List<TableLayout> offers = claims.getOrDefault(Evidence.POSSIBLE, List.of());
        List<TableLayout> rivals =
                claims.getOrDefault(Evidence.MARKED, claims.getOrDefault(Evidence.FITS, named ? offers : List.of()));
        return rivals.size() == 1 ? rivals.get(0) : new Trials(table, misfit).decide(rivals, offers);
    }
}
