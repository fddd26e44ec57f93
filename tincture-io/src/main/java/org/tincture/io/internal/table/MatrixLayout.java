package org.tincture.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;

/**
 * Numbers or ticks, of which each but 0 is an edge between its row and its column. The rows and the columns are the
 * same vertices, or else two sets.
 */
final class MatrixLayout extends TableLayout {
    /** The columns of an edge with a weight and a time. */
    private static final int WIDEST_EDGE = 4;

    private List<String> headings = List.of();
    /** 1 if a first column names the rows. */
    private int margin;

    private boolean twoSided;
    /** Whether nothing parts the digits. */
    private boolean bits;

    private List<Row> body = List.of();
    private final Set<String> rowNames = new HashSet<>();

    MatrixLayout(Table table) {
        super(table, "a matrix", "matrix");
    }

    @Override
    Evidence weigh() throws BadInput {
        List<Row> rows = table.below(table.firstWide());
        bits = table.rows.size() > 2
                && table.rows.get(0).cell(0).length() >= table.rows.size()
                && Table.all(table.rows, row -> row.size() == 1 && row.cell(0).matches("[01]+"));
        if (bits) {
            guess(0, "read as matrix by the shape of its rows; --input-format names another format");
            return weighBare(table.rows.stream().map(this::inCells).toList());
        }
        if (!table.hints.columns().isEmpty()
                || rows.isEmpty()
                || (!isNamed() && (rows.size() < 2 || new Columns(rows).width < 3))) {
            return isNamed() ? Evidence.POSSIBLE : Evidence.NONE;
        }
        Row above = table.rows.get(Math.max(0, table.firstWide() - 1));
        boolean counted = Numbers.isDigits(above.cell(0)) && above.size() == 1;
        if (counted && Numbers.natural(above.cell(0)) != rows.get(0).size()) {
            return Evidence.NONE;
        }
        Evidence evidence = findRowNames(rows) ? weighNamed(rows.get(0)) : weighBare(rows);
        topLine = body.isEmpty() ? Long.MAX_VALUE : body.get(0).line() - 1;
        if (!counted && table.firstWide() > 0) {
            skipTitle(table.rows.get(0));
        }
        if (!isNamed()) {
            guess(
                    0,
                    "read as matrix" + (twoSided ? " between two sets" : "")
                            + " by the shape of its rows; --input-format names another format");
        }
        return isNamed() ? Evidence.MARKED : evidence;
    }

    private Row inCells(Row row) {
        return bits ? new Row(row.line(), List.of(String.join("", row.cells()).split("", 0))) : row;
    }

    /** R leaves out the corner above the names of the rows. */
    private boolean findRowNames(List<Row> rows) {
        Row first = rows.get(0);
        body = rows.subList(1, rows.size());
        boolean cornerless = !body.isEmpty() && Table.all(body, row -> row.size() == first.size() + 1);
        headings = first.from(cornerless ? 0 : 1).cells();
        boolean names = Table.count(body, row -> Double.isNaN(Numbers.tick(row.cell(0)))) > 0
                || (!Numbers.isDecimal(first.cell(0)) && Table.all(body, row -> headings.contains(row.cell(0))));
        margin = (cornerless && (first.size() > 2 || names)) || first.cell(0).isEmpty() || names ? 1 : 0;
        return margin > 0;
    }

    private Evidence weighNamed(Row header) {
        Set<String> names = new Columns(body).values(0);
        boolean bare = 2 * Table.count(body, row -> row.size() > 1) <= body.size() && !headings.containsAll(names);
        boolean blank = !header.cell(0).isEmpty()
                && Table.all(body, row -> row.size() < header.size() && Numbers.tick(row.cell(row.size() - 1)) == 0);
        if (body.isEmpty() || bare || blank || names.size() < body.size() || !Table.all(body, this::isNumbers)) {
            return Evidence.NONE;
        }
        boolean square = table.whole ? body.size() == headings.size() : body.size() <= headings.size();
        boolean shared = Table.count(names, name -> headings.contains(name) && !Headings.isTotal(name)) > 0;
        // R turns the headings "1" and "New York" into "X1" or "V1", and "New.York".
        boolean alike = square
                && IntStream.range(0, body.size())
                        .allMatch(i -> bare(body.get(i).cell(0)).equals(bare(headings.get(i))));
        twoSided = table.hints.sides() || !(shared || alike || (square && isSymmetric() && isHollow()));
        if (!twoSided && table.whole && (alike || (!shared && !Table.all(names, Numbers::isDigits)))) {
            headings = body.stream().map(row -> row.cell(0)).toList();
        }
        if (alike || headings.containsAll(names)) {
            return Evidence.MARKED;
        } else if (Headings.describesEdges(header)
                || (!header.cell(0).isEmpty()
                        && Headings.allNumbers(headings)
                        && new Columns(table.rows).overlap(0, 1) > 0)) {
            return Evidence.NONE;
        }
        boolean sparse = Table.count(
                        body,
                        row -> IntStream.rangeClosed(1, headings.size()).anyMatch(c -> Numbers.tick(row.cell(c)) == 0))
                > body.size() / 2;
        if (Table.all(names, Numbers::isDigits)) {
            // A data frame of edges has such a column too.
            return sparse && (!twoSided || (headings.size() > 2 && isBinary())) ? Evidence.MARKED : Evidence.POSSIBLE;
        }
        if (!Table.all(
                body,
                row -> Table.all(
                        row.from(1).cells(), cell -> Numbers.tick(cell) >= 0 && Numbers.tick(cell) % 1 == 0))) {
            return twoSided && !header.cell(0).isEmpty() ? Evidence.POSSIBLE : Evidence.FITS;
        }
        boolean words = !isNumbers(header);
        return header.cell(0).isEmpty() || header.size() < body.get(0).size() || (sparse && words)
                ? Evidence.MARKED
                : words || (sparse && headings.size() > 2) ? Evidence.FITS : Evidence.POSSIBLE;
    }

    private static String bare(String name) {
        return name.replaceAll("^[XV](?=\\d)|[^\\p{L}\\p{N}]", "");
    }

    private Evidence weighBare(List<Row> rows) {
        Row first = rows.get(0);
        boolean numbered = rows.size() != first.size()
                && IntStream.range(0, first.size()).allMatch(i -> Numbers.natural(first.cell(i)) == i);
        boolean headed =
                (numbered && first.size() > 2) || !isNumbers(first) || Boolean.TRUE.equals(table.hints.header());
        body = rows.subList(headed ? 1 : 0, rows.size());
        headings = headed
                ? first.cells()
                : IntStream.rangeClosed(1, first.size())
                        .mapToObj(Integer::toString)
                        .toList();
        twoSided = table.hints.sides();
        int size = first.size();
        if (body.isEmpty()
                || !Table.all(body, row -> row.size() == size && Headings.allNumbers(row.cells()))
                || !table.stated.isEmpty()) {
            return Evidence.NONE;
        }
        boolean square = table.whole ? body.size() == size : body.size() <= size;
        boolean hollow = square && isHollow() && (!headed || size > 3);
        boolean zeros = Table.count(body, row -> row.cells().stream().anyMatch(cell -> Numbers.decimal(cell) == 0)) > 1;
        if (hollow || (isBinary() && (square || size >= WIDEST_EDGE)) || (square && size > WIDEST_EDGE && zeros)) {
            return Evidence.MARKED;
        }
        return square && (size > WIDEST_EDGE || (zeros && isSymmetric()))
                ? Evidence.FITS
                : twoSided ? Evidence.POSSIBLE : Evidence.NONE;
    }

    private boolean isNumbers(Row row) {
        return Table.all(row.from(margin).cells(), cell -> !Double.isNaN(Numbers.tick(cell)));
    }

    private boolean isBinary() {
        return Table.all(
                body,
                row -> Table.all(row.from(margin).cells(), cell -> Numbers.tick(cell) == 0 || Numbers.tick(cell) == 1));
    }

    private boolean isHollow() {
        return IntStream.range(0, body.size()).allMatch(i -> value(i, i) == 0);
    }

    private boolean isSymmetric() {
        return IntStream.range(0, body.size())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> value(i, j) == value(j, i)));
    }

    private double value(int row, int column) {
        return Numbers.tick(body.get(row).cell(margin + column));
    }

    @Override
    void start(GraphSink target) throws BadInput {
        super.start(target);
        rowNames.clear();
        for (String heading : headings) {
            int before = sink.vertexCount();
            if (!Headings.isTotal(heading) && (heading.isEmpty() || sink.vertex(sided(heading, false)) < before)) {
                throw new BadInput(
                        topLine,
                        "the heading " + Notes.quote(heading) + " of the matrix is empty or repeated",
                        "give each column its own");
            }
        }
    }

    @Override
    void take(Row given) throws BadInput {
        Row row = inCells(given);
        if (margin > 0 && (Headings.isTotal(row.cell(0)) || Table.count(headings, Headings::isTotal) > 0)) {
            noteOnce("totals", row, "skipped the totals");
        }
        if (margin > 0 && Headings.isTotal(row.cell(0))) {
            return;
        }
        boolean byPlace =
                !twoSided && (margin == 0 || sink.indexOf(body.get(0).cell(0)) < 0 || !headings.contains(row.cell(0)));
        String own = byPlace
                ? headings.stream().skip(rowNames.size()).findFirst().orElse("")
                : margin > 0 ? row.cell(0) : Integer.toString(rowNames.size() + 1);
        // Between names, a spreadsheet may leave the cells without an edge empty.
        int missing = headings.size() + margin - row.size();
        boolean foreign = byPlace
                && margin > 0
                && headings.contains(body.get(0).cell(0))
                && !bare(own).equals(bare(row.cell(0)));
        if (own.isEmpty()
                || foreign
                || !rowNames.add(own)
                || missing < 0
                || (missing > 0 && (margin == 0 || table.delimiter == Rows.BLANKS))) {
            throw misshapen(row.line());
        }
        int vertex = sink.vertex(sided(own, true));
        if (twoSided && vertex < headings.size() && headings.contains(sided(own, true))) {
            throw misshapen(row.line());
        }
        for (int column = margin; column < row.size(); column++) {
            double value = Numbers.tick(row.cell(column));
            if (Double.isNaN(value)) {
                throw new BadInput(row.line(), Notes.quote(row.cell(column)) + " is no number", "write 0 for no edge");
            } else if (value != 0 && !Headings.isTotal(headings.get(column - margin))) {
                add(vertex, sink.vertex(sided(headings.get(column - margin), false)), value);
            }
        }
    }

    /** A whole number says how often the edge is there. */
    private void add(int row, int column, double value) {
        long times = value > 1 && value % 1 == 0 && row != column ? (long) value : 1;
        if (table.hints.keepRepeats()) {
            Limits.requireRoom(0, times);
        } else if (twoSided || row < column) {
            sink.countMerged(Math.min(times - 1, Integer.MAX_VALUE));
        }
        for (long i = table.hints.keepRepeats() ? times : 1; i > 0; i--) {
            sink.entry(row, column);
        }
    }

    @Override
    void finish(long lastLine) throws BadInput {
        if (!twoSided && rowNames.size() < sink.vertexCount()) {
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
