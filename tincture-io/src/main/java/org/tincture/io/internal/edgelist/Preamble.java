package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;

/**
 * What stands above the edges of a table: titles, and perhaps a header.
 *
 * @param rows how many rows to skip
 * @param header the row that names the columns, which may be a comment
 * @param guessed whether the header is one only by the look of it
 */
record Preamble(int rows, @Nullable Row header, boolean guessed) {
    private static final int MOST_ROWS = 20;
    private static final Preamble NONE = new Preamble(0, null, false);

    static Preamble find(Sample sample, Hints hints) throws IOException {
        List<Row> rows = sample.rows();
        if (rows.isEmpty() || Boolean.FALSE.equals(hints.header())) {
            return NONE;
        }
        for (int i = 0; i < Math.min(rows.size(), MOST_ROWS); i++) {
            Row row = rows.get(i);
            if (hasColumns(row, hints.columns())) {
                return new Preamble(i + 1, row, false);
            }
            Ends ends = row.cells().stream().anyMatch(Numbers::isDecimal) ? null : HeaderWords.findEnds(row);
            if (ends != null && standsOut(rows, i, ends) && areTitles(rows, i)) {
                boolean plain = HeaderWords.isPlain(row.cell(ends.source()));
                if (plain || i == firstWideRow(rows)) {
                    return new Preamble(i + 1, row, !plain && hints.header() == null);
                }
            }
        }
        if (hints.header() != null) {
            return stated(rows);
        }
        Preamble guess = aboveNumbers(rows);
        // A row of group names may stand above the header.
        for (int below = 1; below >= 0 && guess.rows() == 0; below--) {
            guess = byLooks(rows, firstWideRow(rows) + below);
        }
        if (guess.rows() == 0 && sample.delimiter() != Rows.BLANKS && isLoneTitle(rows)) {
            guess = new Preamble(1, null, true);
        }
        return guess.rows() > 0 ? guess : inComment(sample, hints.columns());
    }

    /** The user says that there is a header: either counts, or the first row with several cells. */
    private static Preamble stated(List<Row> rows) {
        Counts counts = Counts.atTopOf(rows);
        if (counts != null && counts.rows() > 0) {
            return new Preamble(counts.rows(), null, false);
        }
        int first = firstWideRow(rows);
        return first < rows.size() ? new Preamble(first + 1, rows.get(first), false) : new Preamble(1, null, false);
    }

    private static boolean hasColumns(Row row, List<String> columns) {
        List<String> names =
                columns.stream().filter(name -> Numbers.natural(name) < 1).toList();
        return !names.isEmpty() && names.stream().allMatch(name -> Columns.find(row, name) >= 0);
    }

    /** "node1,node2" is an edge, and no header, if rows such as "node2,node3" follow. */
    private static boolean standsOut(List<Row> rows, int index, Ends ends) {
        Row header = rows.get(index);
        Set<String> shapes =
                new HashSet<>(List.of(shape(header.cell(ends.source())), shape(header.cell(ends.target()))));
        boolean sure = header.cell(ends.source()).equalsIgnoreCase("source")
                && header.cell(ends.target()).equalsIgnoreCase("target");
        if (index + 1 == rows.size()) {
            return !shapes.contains("a")
                    && HeaderWords.isPlain(header.cell(ends.source()))
                    && !header.cell(ends.source()).endsWith("1");
        }
        return sure
                || rows.stream()
                        .skip(index + 1L)
                        .filter(row -> !row.cells().equals(header.cells()) || shapes.contains("a"))
                        .noneMatch(row -> shapes.contains(shape(row.cell(ends.source())))
                                || shapes.contains(shape(row.cell(ends.target()))));
    }

    /** A name's words, where all numbers are alike, and so are all single letters. */
    private static String shape(String name) {
        return HeaderWords.words(name).stream()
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
    private static Preamble aboveNumbers(List<Row> rows) {
        int count = 0;
        while (count < rows.size() && !Numbers.isDecimal(rows.get(count).cell(0))) {
            count++;
        }
        List<Row> body = rows.subList(count, rows.size());
        if (count == 0 || count > Math.min(MOST_ROWS, body.size()) || !isNumeric(body, 0) || !isNumeric(body, 1)) {
            return NONE;
        }
        Row last = rows.get(count - 1);
        if (last.size() < 2 || last.size() > body.get(0).size() + 1) {
            return new Preamble(count, null, true);
        }
        boolean edge = last.cell(0).isEmpty()
                ? last.size() == 2 && Numbers.isDecimal(last.cell(1))
                : recurs(rows, count, last.cell(1))
                        && last.size() == body.get(0).size();
        return edge ? NONE : new Preamble(count, last, true);
    }

    /** The only row with a single cell, set off from the edges by a blank row. */
    private static boolean isLoneTitle(List<Row> rows) {
        return firstWideRow(rows) == 1
                && rows.size() > 1
                && rows.get(1).line() > rows.get(0).line() + 1
                && rows.stream().skip(1).allMatch(row -> row.size() > 1)
                && areTitles(rows, 1);
    }

    /** A row that is unlike those below it. */
    private static Preamble byLooks(List<Row> rows, int first) {
        if (first + 1 >= rows.size() || first >= MOST_ROWS || !areTitles(rows, first)) {
            return NONE;
        }
        Row row = rows.get(first);
        List<Row> body = rows.subList(first + 1, rows.size());
        if (recurs(rows, first + 1, row.cell(0)) || recurs(rows, first + 1, row.cell(1))) {
            return NONE;
        }
        boolean words = row.cells().stream().noneMatch(Numbers::isDecimal);
        boolean overNumbers = IntStream.range(0, row.size())
                .anyMatch(column -> !Numbers.isMeasure(row.cell(column)) && isNumeric(body, column));
        boolean usual = row.cells().stream().filter(Preamble::isUsualHeading).count() >= 2
                && standsOut(rows, first, Ends.FIRST_TWO);
        // pandas numbers the columns that have no names.
        boolean numbered = row.cell(0).equals("0")
                && row.cell(1).equals("1")
                && body.stream().noneMatch(other -> Numbers.isDecimal(other.cell(0)));
        boolean indexed =
                row.cell(0).isEmpty() && row.size() > 2 && !row.cell(1).isEmpty();
        boolean header = first == firstWideRow(rows)
                ? numbered || indexed || (words && (overNumbers || usual))
                : words && overNumbers && rows.get(first - 1).cells().stream().noneMatch(Numbers::isDecimal);
        return header ? new Preamble(first + 1, row, true) : NONE;
    }

    private static boolean isUsualHeading(String cell) {
        return HeaderWords.namesVertices(cell) || HeaderWords.namesMeasure(cell);
    }

    /** As SNAP's "# FromNodeId ToNodeId". */
    private static Preamble inComment(Sample sample, List<String> columns) throws IOException {
        if (sample.comments().isEmpty()) {
            return NONE;
        }
        Row comment = sample.comments().get(sample.comments().size() - 1);
        List<Row> split = Sample.of(new Head(comment.cell(0).substring(1), true), sample.delimiter())
                .rows();
        if (split.isEmpty() || split.get(0).size() != sample.rows().get(0).size()) {
            return NONE;
        }
        Row header = new Row(comment.line(), split.get(0).cells());
        // A sentence with "from" and "to" in it is no header.
        Ends ends = HeaderWords.findEnds(header);
        boolean known = ends != null && Math.abs(ends.source() - ends.target()) == 1;
        return known || hasColumns(header, columns) ? new Preamble(0, header, false) : NONE;
    }

    private static int firstWideRow(List<Row> rows) {
        int index = 0;
        while (index < rows.size() && rows.get(index).size() < 2) {
            index++;
        }
        return index;
    }

    /** Whether a column has numbers and nothing else, but for a last row that may be a total. */
    static boolean isNumeric(List<Row> rows, int column) {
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
