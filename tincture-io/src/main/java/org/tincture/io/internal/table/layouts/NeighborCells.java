package org.tincture.io.internal.table.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.NameLists;
import org.tincture.io.internal.table.evidence.TableView;

/** One cell holds all the neighbors, as GIS programs and data frames export them. Other columns describe the vertex. */
final class NeighborCells extends Neighbors {
    private static final int MOST_COMPARED = 12;

    private int vertexColumn = -1;
    private int listColumn;
    private char separator;
    private int mostKnown = -1;
    private int width;

    NeighborCells(TableView table) {
        super(table);
    }

    @Override
    public Evidence weighForm() throws BadInput {
        Row header = table.strangeRow();
        Columns body = new Columns(table.below(header == null ? 0 : table.firstWide() + 1));
        width = Math.max(body.width, header == null ? 0 : header.size());
        List<Integer> asked = Columns.resolve(table.hints.columns(), header, width);
        boolean headed = false;
        for (int list = 0; list < width && !headed; list++) {
            headed = header != null
                    && Headings.namesLists(header.cell(list))
                    && (asked.isEmpty() || asked.get(1) == list);
            mostKnown = headed ? -1 : mostKnown;
            for (int vertex = 0; vertex < width && (headed || (list > 0 && width <= MOST_COMPARED)); vertex++) {
                if (asked.isEmpty() ? vertex != list : asked.equals(List.of(vertex, list))) {
                    consider(body, vertex, list, headed);
                }
            }
        }
        if (mostKnown < 0 || (body.width > width(header) && !headed)) {
            return Evidence.NONE;
        }
        boolean skips = header != null && (headed || table.hints.header() != null || isForeign(header, body));
        if (header != null && skips) {
            skipTo(header, !headed, "");
        }
        survey();
        if (width > 2 && asked.isEmpty()) {
            guess(
                    0,
                    "the vertices and their neighbors were read as by --columns " + (vertexColumn + 1) + ","
                            + (listColumn + 1));
        }
        boolean plain = skips || width == 2;
        return headed || (mutual && plain) || (closed && (isNamed() || !asked.isEmpty()))
                ? Evidence.MARKED
                : closed && plain ? Evidence.FITS : Evidence.NONE;
    }

    private static int width(@Nullable Row header) {
        return header == null ? 2 : Math.max(header.size(), 2);
    }

    private boolean isForeign(Row header, Columns body) {
        return Collections.disjoint(NameLists.split(header.cell(listColumn), separator), body.values(vertexColumn));
    }

    /** The vertices are in the column that the lists name most often. */
    private void consider(Columns body, int vertex, int list, boolean headed) {
        Set<String> names = new HashSet<>(body.values(vertex));
        Set<String> cells = new HashSet<>(body.values(list));
        if (names.size() < body.rows.size() || TableView.all(cells, Numbers::isDigits)) {
            return;
        }
        if (!headed) {
            names.add(table.rows.get(0).cell(vertex));
            cells.add(table.rows.get(0).cell(list));
        }
        char mark = NameLists.separatorOfLists(cells, names);
        int found = 0;
        for (String cell : cells) {
            found += TableView.count(NameLists.split(cell, mark), names::contains);
        }
        boolean lists = (headed && body.holdsText(list))
                || mark != NameLists.NONE
                || TableView.all(cells, cell -> cell.startsWith("["));
        if (lists && found > mostKnown) {
            mostKnown = found;
            vertexColumn = vertex;
            listColumn = list;
            separator = mark == NameLists.NONE ? ',' : mark;
        }
    }

    @Override
    public List<String> names(Row row) throws BadInput {
        if (row.size() > width) {
            throw new BadInput(
                    row.line(), row.quoted() + " has more cells than the rows above", "put its list in quotes");
        }
        String cell = row.cell(listColumn);
        List<String> names = new ArrayList<>(known.contains(cell) ? List.of(cell) : NameLists.split(cell, separator));
        names.add(0, row.cell(vertexColumn));
        return names;
    }
}
