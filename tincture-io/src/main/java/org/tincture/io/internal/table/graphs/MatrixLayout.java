package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/**
 * Numbers or ticks, of which each but 0 is an edge between its row and its column. The rows and the columns are the
 * same vertices, or else two sets.
 */
final class MatrixLayout extends Layout {
    MatrixLayout() {
        super("a matrix", "matrix");
    }

    @Override
    @Nullable
    Proposal propose(InputTable table) {
        boolean named = isNamed(table);
        boolean bits = table.rows.size() > 2
                && table.rows.get(0).cell(0).length() >= table.rows.size()
                && all(table.rows, row -> row.size() == 1 && row.cell(0).matches("[01]+"));
        boolean sized = startsWithSizes(table);
        int top = sized ? 1 : table.firstWide() < table.rows.size() ? table.firstWide() : 0;
        List<Row> rows = bits ? table.rows.stream().map(MatrixLayout::inBits).toList() : table.below(top);
        if (rows.isEmpty()
                || (!named && (rows.size() < 2 || new Columns(rows).width < 3 || table.options.choosesColumns()))) {
            return null;
        }
        long size =
                top == 0 || sized ? -1 : Numbers.natural(table.rows.get(top - 1).cell(0));
        if (size >= 0 && size != rows.get(0).size()) {
            return null;
        }
        MatrixMargins margins = new MatrixMargins(table, rows, !bits);
        if (margins.evidence == null && !named && !sized) {
            return null;
        }
        long titles = top == 0 ? 0 : table.rows.get(top - 1).line() - (size < 0 ? 0 : 1);
        int totals =
                margins.evidence != null && margins.hasTotals() ? margins.margin + margins.headings.size() - 1 : -1;
        Role first = margins.twoSided || margins.repeatsHeadings() ? Role.VERTEX : Role.DETAIL;
        Plan plan = Plan.of(table, Role.ENTRY)
                .below(
                        titles,
                        margins.body.isEmpty()
                                ? rows.get(0).line()
                                : margins.body.get(0).line() - 1)
                .with(
                        Math.max(margins.margin, totals + 1),
                        column -> column < margins.margin ? first : column == totals ? Role.MEASURE : Role.ENTRY);
        if (!named) {
            plan = plan.noting(
                    0,
                    "read as matrix" + (margins.twoSided ? " between two sets" : "")
                            + " by the shape of its rows; --input-format names another format");
        }
        List<String> headings = margins.headings.subList(0, margins.headings.size() - (totals < 0 ? 0 : 1));
        return new Proposal(
                named || margins.evidence == null ? Evidence.MARKED : margins.evidence,
                plan,
                (chosen, sink) -> new Entries(chosen, sink, margins, headings, bits));
    }

    /** Whether a first row of numbers has, among others, the size of a matrix with an empty diagonal below it. */
    private static boolean startsWithSizes(InputTable table) {
        int size = table.rows.size() > 3 ? table.rows.get(1).size() : 0;
        List<Row> rows = table.below(1).stream().limit(size).toList();
        Row first = size > 2 ? table.rows.get(0) : null;
        if (first == null
                || first.size() < 2
                || !Headings.allNumbers(first.cells())
                || !first.cells().contains(Integer.toString(size))
                || (table.whole && rows.size() < size)
                || !all(rows, row -> row.size() == size)) {
            return false;
        }
        MatrixMargins square = new MatrixMargins(table, rows, false);
        return square.evidence == Evidence.MARKED
                && ((first.size() < size && size > 3 && table.rows.size() <= size + 1)
                        || (square.isHollow() && square.isSymmetric()));
    }

    /** Nothing separates the digits of such a row. */
    private static Row inBits(Row row) {
        return row.with(List.of(String.join("", row.cells()).split("", 0)));
    }

    private static final class Entries extends Reader {
        private final MatrixMargins margins;
        private final List<String> headings;
        private final boolean bits;
        private final boolean named;
        private final Set<String> rowNames = new HashSet<>();

        Entries(Plan plan, GraphSink sink, MatrixMargins margins, List<String> headings, boolean bits) throws BadInput {
            super(plan, sink);
            this.margins = margins;
            this.headings = headings;
            this.bits = bits;
            named = margins.repeatsHeadings();
            for (String heading : headings) {
                int before = sink.vertexCount();
                if (heading.isEmpty() || sink.vertex(sided(heading, false)) < before) {
                    throw new BadInput(
                            plan.top(),
                            "the heading " + Notes.quote(heading) + " of the matrix is empty or repeated",
                            "give each column its own");
                }
            }
        }

        @Override
        void add(Row given) throws BadInput {
            Row row = bits ? inBits(given) : given;
            // Between names, a spreadsheet may leave the cells without an edge empty.
            int missing = margins.headings.size() + margins.margin - row.size();
            if (missing < 0 || (missing > 0 && (margins.margin == 0 || table.hasBlanks()))) {
                throw misshapen(row.line());
            }
            int vertex = vertexOf(row);
            for (int column = 0; column < headings.size(); column++) {
                String cell = row.cell(margins.margin + column);
                double value = Numbers.tick(cell);
                if (Double.isNaN(value)) {
                    throw new BadInput(row.line(), Notes.quote(cell) + " is no number", "write 0 for no edge");
                } else if (value < 0 && vertex != column) {
                    notes.addOnce(
                            "negative",
                            row.line(),
                            "the negative entry " + Notes.quote(cell)
                                    + " was read as an edge, like every entry but 0; write 0 for pairs that need not differ");
                }
                if (value != 0) {
                    add(vertex, column, value);
                }
            }
        }

        /** A row of a square matrix goes by its name if that is a heading, and otherwise by its place. */
        private int vertexOf(Row row) throws BadInput {
            String own = margins.margin > 0 ? row.cell(0) : Integer.toString(rowNames.size() + 1);
            if (!margins.twoSided && !(named && headings.contains(own))) {
                String placed = rowNames.size() < headings.size() ? headings.get(rowNames.size()) : "";
                own = named && !MatrixMargins.bare(placed).equals(MatrixMargins.bare(own)) ? "" : placed;
            }
            if (own.isEmpty()
                    || !rowNames.add(own)
                    || (margins.twoSided && !table.options.sides && headings.contains(own))) {
                throw misshapen(row.line());
            }
            return sink.vertex(sided(own, true));
        }

        /** A whole number says how often the edge is there. */
        private void add(int row, int column, double value) {
            long times = value > 1 && value % 1 == 0 && row != column ? (long) value : 1;
            if (table.options.keepRepeats) {
                Limits.requireRoom(0, times);
            } else if (margins.twoSided || row < column) {
                sink.countMerged(Math.min(times - 1, Integer.MAX_VALUE));
            }
            for (long i = table.options.keepRepeats ? times : 1; i > 0; i--) {
                sink.entry(row, column);
            }
        }

        @Override
        public void finish(long lastLine) throws BadInput {
            if (!margins.twoSided && rowNames.size() < sink.vertexCount()) {
                throw misshapen(sink.line());
            }
        }

        private static BadInput misshapen(long line) {
            return new BadInput(
                    line,
                    "the matrix is truncated, is not square or repeats a name",
                    "correct it, or use --sides if its rows and columns are two sets");
        }
    }
}
