package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Delimiters;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/** Finds what stands above the pairs of a table: titles, and perhaps a header. */
final class Top {
    private Top() {}

    /** A plan that starts below them, and gives all columns one role. Takes the columns that the user named. */
    static Plan find(InputTable table, List<String> columns, Role role) throws IOException {
        List<Row> rows = table.rows;
        Plan bare = Plan.of(table, role);
        int wide = table.firstWide();
        if (rows.isEmpty() || table.lacksHeader()) {
            return bare;
        }
        for (int i = 0; i < Math.min(rows.size(), InputTable.MOST_TITLES); i++) {
            Row row = rows.get(i);
            if (hasColumns(row, columns)) {
                return bare.below(row, false);
            }
            List<Integer> ends = any(row.cells(), Numbers::isDecimal) ? null : Headings.findEnds(row);
            if (ends != null && standsOut(rows, i, ends) && areTitles(rows, i)) {
                boolean plain = Headings.isPlain(row.cell(ends.get(0)));
                if (plain || i == wide) {
                    return bare.below(row, !plain);
                }
            }
        }
        if (table.options.header() != null) {
            DeclaredSize size = DeclaredSize.inFirstRows(table);
            return size != null || wide == rows.size()
                    ? bare.below(0, rows.get(size == null ? 0 : size.rows() - 1).line())
                    : bare.below(rows.get(wide), false);
        } else if (rows.size() == 1
                && rows.get(0).size() == 2
                && Headings.namesLists(rows.get(0).cell(1))) {
            return bare.below(rows.get(0), true);
        }
        Plan guess = aboveNumbers(bare, rows);
        // A row of group names may stand above the header.
        for (int below = 1; below >= 0 && guess.top() == 0; below--) {
            guess = looksLikeHeader(table, wide + below) ? bare.below(rows.get(wide + below), true) : bare;
        }
        if (guess.top() == 0 && !table.hasBlanks() && wide == 1 && isLoneTitle(rows)) {
            return bare.below(rows.get(0).line(), rows.get(0).line());
        }
        return guess.top() > 0 ? guess : bare.below(inComment(table, columns), false);
    }

    private static boolean hasColumns(Row row, List<String> columns) {
        List<String> names =
                columns.stream().filter(name -> Numbers.natural(name) < 1).toList();
        return !names.isEmpty() && all(names, name -> row.find(name) >= 0);
    }

    /** "node1,node2" is an edge, and no header, if rows such as "node2,node3" follow. */
    private static boolean standsOut(List<Row> rows, int index, List<Integer> ends) {
        Row header = rows.get(index);
        String source = header.cell(ends.get(0));
        String target = header.cell(ends.get(1));
        List<String> shapes = List.of(shape(source), shape(target));
        if (index + 1 == rows.size()) {
            return !shapes.contains("a") && Headings.isPlain(source) && !source.endsWith("1");
        }
        boolean byR = source.equals("V1")
                && target.equals("V2")
                && count(rows, row -> row.cell(0).startsWith("V") || row.cell(1).startsWith("V")) == 1;
        return byR
                || (source.equalsIgnoreCase("source") && target.equalsIgnoreCase("target"))
                || rows.stream()
                        .skip(index + 1L)
                        .filter(row -> !row.cells().equals(header.cells()) || shapes.contains("a"))
                        .noneMatch(row -> any(ends, end -> shapes.contains(shape(row.cell(end)))));
    }

    /** A name's words, where all numbers are alike, and so are all single letters. */
    private static String shape(String name) {
        return Headings.words(name).stream()
                .map(word -> Numbers.isDigits(word) ? "0" : word.length() == 1 ? "a" : word)
                .collect(Collectors.joining(" "));
    }

    /** Whether the rows before this one could be left out: none starts with a number or a name that comes again. */
    private static boolean areTitles(List<Row> rows, int count) {
        for (int i = 0; i < count; i++) {
            String first = rows.get(i).cell(0);
            if (Numbers.isDigits(first)
                    || recurs(rows, count + 1, first)
                    || recurs(rows, count + 1, rows.get(i).cell(1))) {
                return false;
            }
        }
        return true;
    }

    private static boolean recurs(List<Row> rows, int from, String name) {
        return !name.isEmpty()
                && rows.stream()
                        .skip(from)
                        .anyMatch(row -> row.cell(0).equals(name) || row.cell(1).equals(name));
    }

    /** Words above a table of numbers. */
    private static Plan aboveNumbers(Plan bare, List<Row> rows) {
        int count = 0;
        while (count < rows.size() && !Numbers.isDecimal(rows.get(count).cell(0))) {
            count++;
        }
        List<Row> body = rows.subList(count, rows.size());
        if (count == 0
                || count > Math.min(InputTable.MOST_TITLES, body.size())
                || !isNumeric(body, 0)
                || !isNumeric(body, 1)) {
            return bare;
        }
        Row last = rows.get(count - 1);
        if (last.size() < 2 || last.size() > body.get(0).size() + 1) {
            boolean header = last.size() < 2 && rows.get(0).size() > 1 && Headings.listsNeighbors(rows.get(0));
            return header ? bare : bare.below(last.line(), last.line());
        }
        boolean edge = last.cell(0).isEmpty()
                ? last.size() == 2 && Numbers.isDecimal(last.cell(1))
                : recurs(rows, count, last.cell(1))
                        && last.size() == body.get(0).size();
        return edge ? bare : bare.below(last, true);
    }

    /** The only row with a single cell, set off from the edges by a blank row. */
    private static boolean isLoneTitle(List<Row> rows) {
        return rows.size() > 1
                && rows.get(1).line() > rows.get(0).line() + 1
                && rows.stream().skip(1).allMatch(row -> row.size() > 1)
                && areTitles(rows, 1);
    }

    /** Whether a row is unlike those below it. */
    static boolean looksLikeHeader(InputTable table, int first) {
        List<Row> rows = table.rows;
        if (first + 1 >= rows.size() || first >= InputTable.MOST_TITLES || !areTitles(rows, first)) {
            return false;
        }
        Row row = rows.get(first);
        List<Row> body = rows.subList(first + 1, rows.size());
        if (Numbers.natural(row.cell(0)) > 0) {
            return false;
        }
        // pandas numbers its rows too, so those numbers come again.
        if (Headings.namesRowNumbers(row.cell(0))
                && row.cell(1).equals("0")
                && row.cell(2).equals("1")
                && new Columns(body).holdsIntegers(0)) {
            return first == table.firstWide();
        } else if (recurs(rows, first + 1, row.cell(0)) || recurs(rows, first + 1, row.cell(1))) {
            return false;
        }
        boolean words = all(row.cells(), cell -> !Numbers.isDecimal(cell) && cell.matches("(?s)#?|.*\\p{L}.*"));
        boolean overNumbers = new Columns(body).width > 1
                && any(row.size(), column -> !Numbers.isMeasure(row.cell(column)) && isNumeric(body, column));
        boolean usual = (count(row.cells(), Headings::isUsual) >= 2
                        || (!table.hasBlanks()
                                && (Headings.namesPerson(row.cell(0)) || Headings.namesPartOfName(row.cell(1)))))
                && standsOut(rows, first, List.of(0, 1));
        // pandas numbers the columns that have no names.
        boolean numbered = row.cell(0).equals("0")
                && row.cell(1).equals("1")
                && !any(body, other -> Numbers.isDecimal(other.cell(0)));
        boolean indexed =
                row.cell(0).isEmpty() && row.size() > 2 && !row.cell(1).isEmpty();
        boolean header = first == table.firstWide()
                ? numbered || indexed || (words && (overNumbers || usual))
                : words && overNumbers && !any(rows.get(first - 1).cells(), Numbers::isDecimal);
        return header && row.size() > 1;
    }

    /** As SNAP's "# FromNodeId ToNodeId". */
    private static @Nullable Row inComment(InputTable table, List<String> columns) throws IOException {
        if (table.comments.isEmpty()) {
            return null;
        }
        Row comment = table.comments.get(table.comments.size() - 1);
        List<Row> split = Delimiters.Sample.of(new Head(comment.cell(0).substring(1), true), table.delimiter)
                .rows();
        if (split.isEmpty() || split.get(0).size() != table.first().size()) {
            return null;
        }
        Row header = new Row(comment.line(), split.get(0).cells());
        // A sentence with "from" and "to" in it is no header.
        List<Integer> ends = Headings.findEnds(header);
        boolean known = ends != null && Math.abs(ends.get(0) - ends.get(1)) == 1;
        return known || hasColumns(header, columns) ? header : null;
    }

    /** Whether a column has numbers and nothing else, but for a last row that may be a total. */
    private static boolean isNumeric(List<Row> rows, int column) {
        boolean any = false;
        for (int i = 0; i < rows.size(); i++) {
            String cell = rows.get(i).cell(column);
            if (Numbers.isDecimal(cell)) {
                any = true;
            } else if (!cell.isEmpty() && (i + 1 < rows.size() || i < 3)) {
                return false;
            }
        }
        return any;
    }
}
