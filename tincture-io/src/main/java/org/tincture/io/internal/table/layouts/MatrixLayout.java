package org.tincture.io.internal.table.layouts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/**
 * Numbers or ticks, of which each but 0 is an edge between its row and its column. The rows and the columns are the
 * same vertices, or else two sets.
 */
final class MatrixLayout extends TableLayout {
    private final MatrixMargins margins;
    private final Set<String> rowNames = new HashSet<>();
    private List<String> headings = List.of();
    private boolean totals;
    /** Whether nothing parts the digits. */
    private boolean bits;

    MatrixLayout(TableView table) {
        super(table, "a matrix", "matrix");
        margins = new MatrixMargins(table);
    }

    @Override
    public Evidence weigh() {
        bits = table.rows.size() > 2
                && table.rows.get(0).cell(0).length() >= table.rows.size()
                && TableView.all(
                        table.rows, row -> row.size() == 1 && row.cell(0).matches("[01]+"));
        int top = table.firstWide() < table.rows.size() ? table.firstWide() : 0;
        List<Row> rows = bits ? table.rows.stream().map(this::inCells).toList() : table.below(top);
        if (rows.isEmpty()
                || (!isNamed()
                        && (rows.size() < 2
                                || new Columns(rows).width < 3
                                || !table.hints.columns().isEmpty()))) {
            return Evidence.NONE;
        }
        long size = top == 0 ? -1 : Numbers.natural(table.rows.get(top - 1).cell(0));
        if (size >= 0 && size != rows.get(0).size()) {
            return Evidence.NONE;
        }
        Evidence evidence = bits ? margins.weighBare(rows) : margins.weigh(rows);
        totals = evidence != Evidence.NONE && margins.hasTotals();
        headings = margins.headings.subList(0, margins.headings.size() - (totals ? 1 : 0));
        topLine = margins.body.isEmpty()
                ? rows.get(0).line()
                : margins.body.get(0).line() - 1;
        if (size < 0 && top > 0) {
            skipTitle(table.rows.get(0));
        }
        if (!isNamed()) {
            guess(
                    0,
                    "read as matrix" + (margins.twoSided ? " between two sets" : "")
                            + " by the shape of its rows; --input-format names another format");
        }
        return isNamed() ? Evidence.MARKED : evidence;
    }

    private Row inCells(Row row) {
        return bits ? new Row(row.line(), List.of(String.join("", row.cells()).split("", 0))) : row;
    }

    @Override
    public void start(GraphSink target) throws BadInput {
        super.start(target);
        rowNames.clear();
        for (String heading : headings) {
            int before = sink.vertexCount();
            if (heading.isEmpty() || sink.vertex(sided(heading, false)) < before) {
                throw new BadInput(
                        topLine,
                        "the heading " + Notes.quote(heading) + " of the matrix is empty or repeated",
                        "give each column its own");
            }
        }
    }

    @Override
    public void take(Row given) throws BadInput {
        Row row = inCells(given);
        int margin = margins.margin;
        boolean total = margin > 0 && Headings.isTotal(row.cell(0)) && !headings.contains(row.cell(0));
        if (total || totals) {
            noteOnce("totals", row, "skipped the totals");
        }
        // Between names, a spreadsheet may leave the cells without an edge empty.
        int missing = margins.headings.size() + margin - row.size();
        if (missing < 0 || (missing > 0 && (margin == 0 || table.delimiter == Rows.BLANKS))) {
            throw misshapen(row.line());
        }
        int vertex = total ? -1 : vertexOf(row);
        for (int column = 0; column < headings.size() && !total; column++) {
            double value = Numbers.tick(row.cell(margin + column));
            if (Double.isNaN(value)) {
                throw new BadInput(
                        row.line(), Notes.quote(row.cell(margin + column)) + " is no number", "write 0 for no edge");
            } else if (value != 0) {
                add(vertex, column, value);
            }
        }
    }

    /** A row of a square matrix goes by its name if that is a heading, and otherwise by its place. */
    private int vertexOf(Row row) throws BadInput {
        String own = margins.margin > 0 ? row.cell(0) : Integer.toString(rowNames.size() + 1);
        boolean named = margins.margin > 0
                && !margins.body.isEmpty()
                && headings.contains(margins.body.get(0).cell(0));
        if (!margins.twoSided && !(named && headings.contains(own))) {
            String placed = rowNames.size() < headings.size() ? headings.get(rowNames.size()) : "";
            own = named && !MatrixMargins.bare(placed).equals(MatrixMargins.bare(own)) ? "" : placed;
        }
        if (own.isEmpty()
                || !rowNames.add(own)
                || (margins.twoSided && !table.hints.sides() && headings.contains(own))) {
            throw misshapen(row.line());
        }
        return sink.vertex(sided(own, true));
    }

    /** A whole number says how often the edge is there. */
    private void add(int row, int column, double value) {
        long times = value > 1 && value % 1 == 0 && row != column ? (long) value : 1;
        if (table.hints.keepRepeats()) {
            Limits.requireRoom(0, times);
        } else if (margins.twoSided || row < column) {
            sink.countMerged(Math.min(times - 1, Integer.MAX_VALUE));
        }
        for (long i = table.hints.keepRepeats() ? times : 1; i > 0; i--) {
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
