package org.tincture.io.internal.assign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.RowSample;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/** Works out the delimiter, the header and the role of each column in a table that gives colors to items. */
final class ColorColumns {
    private static final int MOST_TITLES = 20;
    private static final Set<String> VERTEX_HEADINGS = Set.of("vertex", "node");

    private final Items items;
    private final Colors colors;
    private final Notes notes;
    private final RowSample sample;
    private final List<Integer> nameColumns = new ArrayList<>();
    private final BitSet notColors = new BitSet();
    private final BitSet forbidding = new BitSet();
    private @Nullable Row header;
    private int sampleColumn = -1;

    ColorColumns(Head head, Items items, Colors colors, Notes notes) throws IOException {
        this.items = items;
        this.colors = colors;
        this.notes = notes;
        sample = NamedRows.bestSample(head, items);
        List<Row> rows = sample.rows();
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES) && !isSurelyData(rows.get(i)); i++) {
            if (ColorHeadings.hasColors(rows.get(i))
                    || ColorHeadings.hasForbidding(rows.get(i))
                    || (header == null && rows.get(i).size() > items.width())) {
                header = rows.get(i);
                if (ColorHeadings.hasColors(header) || ColorHeadings.hasForbidding(header)) {
                    break;
                }
            }
        }
        if (header != null) {
            assignByHeadings(header);
        } else if (startsWithSampleNumbers(rows)) {
            sampleColumn = 0;
            notColors.set(0);
        }
        for (int column = 0; nameColumns.size() < items.width(); column++) {
            if (!notColors.get(column)
                    && (header == null || !header.cell(column).isEmpty() || column > 0)) {
                nameColumns.add(column);
            }
            notColors.set(column);
        }
        if (header != null) {
            findForbidding(header);
        }
    }

    /** Beside a column that forbids, one that does not say that it allows is a remark, unless it holds colors. */
    private void findForbidding(Row headings) throws BadInput {
        List<Row> body = sample.rows().stream()
                .filter(row -> row.line() > headings.line())
                .toList();
        for (int column = 0; column < headings.size(); column++) {
            int at = column;
            String heading = headings.cell(column);
            List<String> cells = body.stream()
                    .map(row -> row.cell(at))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean forbids = ColorHeadings.forbids(heading);
            boolean says = forbids || ColorHeadings.allows(heading);
            if (nameColumns.contains(column) || column == sampleColumn) {
                continue;
            }
            if (says
                    && cells.stream().allMatch(Availability::isTick)
                    && cells.stream().anyMatch(cell -> colors.find(cell) <= 0)) {
                throw new BadInput(
                        headings.line(),
                        "the column " + Notes.quote(heading) + " holds ticks, not colors",
                        "list the colors there, or give each color a column under its name");
            } else if (forbids || (says && ColorHeadings.hasForbidding(headings))) {
                forbidding.set(column, forbids);
                notColors.clear(column);
            } else if (ColorHeadings.hasForbidding(headings) && !ColorHeadings.namesColors(heading)) {
                if (!ColorHeadings.hasColors(headings) && cells.stream().anyMatch(cell -> colors.find(cell) > 0)) {
                    throw new BadInput(
                            headings.line(),
                            "it is unclear whether the column " + Notes.quote(heading) + " allows or forbids",
                            "head it 'allowed' or 'forbidden', or delete it");
                }
                notColors.set(column);
            }
        }
    }

    /** A mistyped name must not pass for a header, so a row with any color or number in it is data. */
    private boolean isSurelyData(Row row) {
        if (row.cell(0).startsWith("#")
                || (row.cell(0).equals("sample") && row.size() > 2 && ColorHeadings.hasColors(row))
                || (row.size() == 1 && items.vertex(row.cell(0)) < 0)) {
            return false;
        }
        return row.cells().stream().anyMatch(cell -> Numbers.isDecimal(cell) || colors.find(cell) > 0)
                || (items.vertex(row.cell(0)) >= 0
                        && !ColorHeadings.hasColors(row)
                        && !ColorHeadings.hasForbidding(row));
    }

    private void assignByHeadings(Row headings) throws BadInput {
        List<String> lower = headings.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList();
        boolean known = ColorHeadings.hasColors(headings);
        if (!known && lower.get(0).equals("sample") && (lower.contains("vertex") || lower.contains("target"))) {
            throw new BadInput(headings.line(), "there is no column 'color'", "add it, or give it that heading");
        }
        sampleColumn = known && lower.size() > items.width() + 1 ? lower.indexOf("sample") : -1;
        boolean edges = lower.contains("source") && lower.contains("target");
        int vertex = IntStream.range(0, lower.size())
                .filter(column -> VERTEX_HEADINGS.contains(lower.get(column)))
                .findFirst()
                .orElse(-1);
        if (edges ? items.width() == 1 : known && vertex >= 0 && items.width() == 2) {
            throw items.wrongKind(headings.line());
        } else if (edges) {
            nameColumns.addAll(List.of(lower.indexOf("source"), lower.indexOf("target")));
        } else if ((known || (items.width() == 1 && ColorHeadings.hasForbidding(headings))) && vertex >= 0) {
            nameColumns.add(vertex);
        }
        for (int column = 0; known && nameColumns.size() < items.width(); column++) {
            if (column != sampleColumn
                    && !ColorHeadings.namesColors(headings.cell(column))
                    && (column > 0 || !lower.get(0).isEmpty())) {
                nameColumns.add(column);
            }
        }
        nameColumns.forEach(notColors::set);
        for (int column = 0; known && column < lower.size(); column++) {
            notColors.set(column, !ColorHeadings.namesColors(lower.get(column)));
        }
        if ((!known && !ColorHeadings.hasForbidding(headings))
                || headings.line() > sample.rows().get(0).line()) {
            notes.add(headings.line(), "took " + headings.quoted() + " for the header, and read the rows below it");
        }
    }

    /** The tool's own CSV, when its header was deleted along with some rows. */
    private boolean startsWithSampleNumbers(List<Row> rows) {
        boolean fits = !rows.isEmpty()
                && sample.delimiter() != Rows.BLANKS
                && rows.stream()
                        .allMatch(row -> row.size() == items.width() + 2
                                && Numbers.isDigits(row.cell(0))
                                && items.vertex(row.cell(1)) >= 0
                                && items.vertex(row.cell(items.width())) >= 0);
        if (!fits) {
            return false;
        }
        Row first = rows.get(0);
        boolean repeats = rows.size() > 1
                && rows.get(1).cell(0).equals(first.cell(0))
                && (items.width() == 1
                        || rows.stream().allMatch(row -> row.cell(0).equals(first.cell(0))));
        boolean numbered = repeats || items.vertex(first.cell(0)) < 0 || colors.find(first.cell(items.width())) <= 0;
        if (numbered) {
            notes.add(first.line(), "read the first column as the number of the sample; a header would settle it");
        }
        return numbered;
    }

    RowSample sample() {
        return sample;
    }

    @Nullable
    Row header() {
        return header;
    }

    boolean hasKnownHeader() {
        return header != null && ColorHeadings.hasColors(header);
    }

    /** The column with the number of the sample, or -1. */
    int sampleColumn() {
        return sampleColumn;
    }

    /** The column with a vertex, or with one end of an edge. */
    int nameColumn(int end) {
        return nameColumns.get(end);
    }

    /** A row that is longer than the header goes on as its last column does. */
    boolean forbids(int column) {
        return header != null && forbidding.get(Math.min(column, header.size() - 1));
    }

    boolean forbidsAny() {
        return !forbidding.isEmpty();
    }

    void noteComment(Row row) {
        if (notes.isNew("comment")) {
            notes.add(row.line(), "skipped " + row.quoted() + " as a comment, since the graph has no such vertex");
        }
    }

    int nextColorColumn(int from) {
        return notColors.nextClearBit(from);
    }
}
