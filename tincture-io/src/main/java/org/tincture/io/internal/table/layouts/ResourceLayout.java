package org.tincture.io.internal.table.layouts;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Twins;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.NameLists;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;
import org.tincture.io.internal.table.evidence.Top;

/** The user's --groups: the vertices in one column must differ if they share a value in another. */
final class ResourceLayout extends TableLayout {
    /** A resource's column, then its vertices' column, and so on. */
    private List<Integer> columns = List.of();

    private final Map<Integer, Character> separators = new HashMap<>();
    /** By the resource's column and name, as room 1 is not teacher 1. */
    private final Map<List<Object>, Set<Integer>> sharers = new LinkedHashMap<>();

    private final Map<String, String> spellings = new HashMap<>();
    private @Nullable Row header;
    private int width;

    ResourceLayout(TableView table) {
        super(table, "groups by a shared value", "groups");
    }

    @Override
    public Evidence weigh() throws IOException {
        List<String> asked = table.hints.groups().stream().flatMap(List::stream).toList();
        if (asked.isEmpty()) {
            return Evidence.NONE;
        } else if (table.hints.sides() || !table.hints.columns().isEmpty()) {
            throw new BadInput(0, "--groups does not go with --columns or --sides", "leave one out");
        }
        Top top = Top.find(table, asked);
        header = top.applyTo(this, "");
        Columns body = new Columns(table.below(top.rows()));
        width = Math.max(body.width, header == null ? 0 : header.size());
        columns = Columns.resolve(asked, header, width);
        for (int column : columns) {
            char separator = NameLists.separatorOf(body.values(column), Set.of());
            if (separator > ' ' && separators.put(column, separator) == null) {
                guess(0, "the cells of column " + (column + 1) + " were read as lists, parted by '" + separator + "'");
            }
        }
        Row strange = table.strangeRow();
        if (header == null && strange != null && body.rows.size() > 1) {
            guess(strange.line(), strange.quoted() + " was read as data; if it is a header, use --header");
        }
        width = header == null ? width : header.size();
        return Evidence.MARKED;
    }

    @Override
    public void take(Row row) throws BadInput {
        if (row.size() > width) {
            throw tooManyNames(row, "");
        } else if (header != null && row.cells().equals(header.cells())) {
            return;
        }
        for (int i = 0; i < columns.size(); i += 2) {
            List<String> resources = values(row, columns.get(i));
            for (String member : values(row, columns.get(i + 1))) {
                int vertex = sink.vertex(member);
                for (String resource : resources) {
                    sharers.computeIfAbsent(
                                    List.of(columns.get(i), key(resource, row)), absent -> new LinkedHashSet<>())
                            .add(vertex);
                }
                if (resources.isEmpty()) {
                    noteOnce(
                            "empty",
                            row,
                            Notes.quote(member) + " has nothing in column " + (columns.get(i) + 1)
                                    + ", so this row ties it to no other; an empty cell does not repeat the one above");
                }
            }
        }
    }

    private List<String> values(Row row, int column) {
        String cell = row.cell(column);
        if (TableView.isMissing(cell)) {
            noteOnce("missing", row, Notes.quote(cell) + " was read as an empty cell");
        }
        Character separator = separators.get(column);
        return cell.isEmpty() || TableView.isMissing(cell)
                ? List.of()
                : separator == null ? List.of(cell) : NameLists.split(cell, separator);
    }

    /** Resources are compared as the names of vertices are. */
    private String key(String resource, Row row) {
        String plain = Twins.plain(resource);
        String first = spellings.merge(plain.toLowerCase(Locale.ROOT), plain, (earlier, later) -> earlier);
        if (!first.equals(plain) && !table.hints.ignoreCase()) {
            noteOnce(
                    "case",
                    row,
                    Notes.quote(first) + " and " + Notes.quote(plain)
                            + " differ only in case, and were kept apart; --ignore-case joins them");
        }
        return table.hints.ignoreCase() ? first : plain;
    }

    @Override
    public void finish(long lastLine) {
        sink.listsBothEnds();
        sharers.values().forEach(members -> GroupLayout.join(members, sink));
    }
}
