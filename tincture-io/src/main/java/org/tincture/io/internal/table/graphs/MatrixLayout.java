package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.most;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Limits;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Candidate.Evidence;

/**
 * Numbers or ticks, of which each but 0 is an edge between its row and its column. The rows and the columns are the
 * same vertices, or else two sets.
 */
final class MatrixLayout {
    /** The columns of an edge with a weight and a time. */
    private static final int WIDEST_EDGE = 4;

    /** The vertices of the columns. */
    private List<String> headings = List.of();
    /** 1 if a first column names the rows. */
    private int margin;
    /** Whether the rows are other vertices than the columns. */
    private boolean twoSided;
    /** The first rows of numbers. */
    private List<Row> body = List.of();

    /** Null if the rows are no matrix. */
    private final @Nullable Evidence evidence;

    private final InputTable table;

    /** Finds the names around a matrix, and weighs whether the rows are one at all. */
    private MatrixLayout(InputTable table, List<Row> rows, boolean mayHaveNames) {
        this.table = table;
        evidence = mayHaveNames && findRowNames(rows) ? weighNamed(rows.get(0)) : weighBare(rows);
    }

    static @Nullable Candidate propose(InputTable table) {
        boolean named = table.namedFormat().equals("matrix");
        boolean bits = table.rows.size() > 2
                && table.first().cell(0).length() >= table.rows.size()
                && all(table.rows, row -> row.size() == 1 && row.cell(0).matches("[01]+"));
        boolean sized = startsWithSizes(table);
        int top = sized ? 1 : table.firstWide() < table.rows.size() ? table.firstWide() : 0;
        List<Row> rows = bits ? table.rows.stream().map(MatrixLayout::inBits).toList() : table.below(top);
        if (rows.isEmpty()
                || (!named && (rows.size() < 2 || new Columns(rows).width < 3 || table.options.choosesColumns()))) {
            return null;
        }
        // Of the lone numbers above a matrix, one is its size.
        List<Row> above = sized ? List.of() : table.rows.subList(0, top);
        boolean counted = !above.isEmpty() && Numbers.natural(above.get(top - 1).cell(0)) >= 0;
        Predicate<Row> isSize =
                row -> Numbers.natural(row.cell(0)) == rows.get(0).size();
        if (counted && !any(above, isSize)) {
            return null;
        }
        MatrixLayout matrix = new MatrixLayout(table, rows, !bits);
        if (matrix.evidence == null && !named && !sized) {
            return null;
        }
        long titles =
                top == 0 ? 0 : table.rows.get(top - 1).line() - (counted && isSize.test(above.get(top - 1)) ? 1 : 0);
        int totals = matrix.evidence != null && matrix.hasTotals() ? matrix.margin + matrix.headings.size() - 1 : -1;
        Role first = matrix.twoSided || matrix.repeatsHeadings() ? Role.VERTEX : Role.DETAIL;
        long headed =
                matrix.body.isEmpty() ? rows.get(0).line() : matrix.body.get(0).line() - 1;
        Plan plan = Plan.of(table, Role.ENTRY).below(titles, headed).with(matrix.margin, column -> first);
        plan = totals < 0 ? plan : plan.with(totals, Role.MEASURE);
        if (!named) {
            plan = plan.noting(
                    0,
                    "layout-guessed",
                    "read as matrix" + (matrix.twoSided ? " between two sets" : "") + " by the shape of its rows; ",
                    Remedy.give(Settings.INPUT_FORMAT),
                    " names another format");
        }
        List<String> headings = matrix.headings.subList(0, matrix.headings.size() - (totals < 0 ? 0 : 1));
        return new Candidate(
                named || sized || matrix.evidence == null ? Evidence.MARKED : matrix.evidence,
                plan,
                (chosen, sink) -> matrix.new Entries(chosen, sink, headings, bits));
    }

    /** Whether a first row of numbers has, among others, the size of a matrix below it. */
    private static boolean startsWithSizes(InputTable table) {
        int size = table.rows.size() > 3 ? table.rows.get(1).size() : 0;
        List<Row> rows = table.below(1).stream().limit(size).toList();
        Row first = table.first();
        boolean sizes = (first.size() > 1 || table.rows.size() > size + 1)
                && Headings.allNumbers(first.cells())
                && first.cells().contains("" + size);
        if (size < 3 || !sizes || (table.whole && rows.size() < size) || any(rows, row -> row.size() != size)) {
            return false;
        }
        MatrixLayout square = new MatrixLayout(table, rows, false);
        boolean fills = table.rows.size() <= size + 1;
        return (square.evidence != null && square.isSymmetric() && (fills || square.isHollow()))
                || (square.evidence == Evidence.MARKED && first.size() < size && size > 3 && fills);
    }

    /** Nothing separates the digits of such a row. */
    private static Row inBits(Row row) {
        return row.with(List.of(String.join("", row.cells()).split("", 0)));
    }

    /** R leaves out the corner above the names of the rows. */
    private boolean findRowNames(List<Row> rows) {
        Row first = rows.get(0);
        body = rows.subList(1, rows.size());
        boolean cornerless = !body.isEmpty() && all(body, row -> row.size() == first.size() + 1);
        headings = first.from(cornerless ? 0 : 1);
        boolean names = any(body, row -> Double.isNaN(Numbers.tick(row.cell(0))))
                || (!Numbers.isDecimal(first.cell(0)) && all(body, row -> headings.contains(row.cell(0))));
        margin = (cornerless && (first.size() > 2 || names)) || first.cell(0).isEmpty() || names ? 1 : 0;
        return margin > 0;
    }

    private @Nullable Evidence weighNamed(Row header) {
        Set<String> names = new Columns(body).values(0);
        boolean bare = !most(body, row -> row.size() > 1) && !headings.containsAll(names);
        boolean blank = !header.cell(0).isEmpty()
                && all(body, row -> row.size() < header.size() && Numbers.tick(row.last()) == 0);
        if (header.cell(0).isEmpty() && names.size() > 2 && names.equals(Set.copyOf(headings))) {
            // Whatever the entries are, no other table has the same names above and to the left.
            twoSided = table.options.sides();
            return Evidence.MARKED;
        } else if (body.isEmpty() || bare || blank || names.size() < body.size() || !all(body, this::isNumbers)) {
            return null;
        }
        boolean square = table.whole ? body.size() == headings.size() : body.size() <= headings.size();
        boolean shared = any(names, name -> headings.contains(name) && !Headings.isTotal(name));
        // R turns the headings "1" and "New York" into "X1" or "V1", and "New.York".
        boolean alike =
                square && all(body.size(), i -> bare(body.get(i).cell(0)).equals(bare(headings.get(i))));
        twoSided = table.options.sides() || !(shared || alike || (square && isSymmetric() && isHollow()));
        if (!twoSided && table.whole && (alike || (!shared && !all(names, Numbers::isDigits)))) {
            headings = body.stream().map(row -> row.cell(0)).toList();
        }
        if (alike || headings.containsAll(names)) {
            return Evidence.MARKED;
        } else if (Headings.describesEdges(header)
                || (!header.cell(0).isEmpty()
                        && Headings.allNumbers(headings)
                        && new Columns(table.rows).overlap(0, 1) > 0)) {
            return null;
        }
        return weighTwoSets(header, names);
    }

    private Evidence weighTwoSets(Row header, Set<String> names) {
        boolean sparse = most(body, row -> any(headings.size(), column -> Numbers.tick(row.cell(column + 1)) == 0));
        if (all(names, Numbers::isDigits)) {
            // A data frame of edges has such a column too.
            return sparse && (!twoSided || (headings.size() > 2 && isBinary())) ? Evidence.MARKED : Evidence.POSSIBLE;
        }
        if (!allValues(value -> value >= 0 && value % 1 == 0)) {
            return twoSided && !header.cell(0).isEmpty() ? Evidence.POSSIBLE : Evidence.FITS;
        }
        boolean words = !isNumbers(header);
        return header.cell(0).isEmpty() || header.size() < body.get(0).size() || (sparse && words)
                ? Evidence.MARKED
                : words || (sparse && headings.size() > 2) ? Evidence.FITS : Evidence.POSSIBLE;
    }

    private static String bare(String name) {
        return name.replaceAll("^[XV](?=\\d)|[^\\p{L}\\p{Nd}\\p{Nl}\\p{No}]", "");
    }

    /** Weighs rows that have no names at their left. */
    private @Nullable Evidence weighBare(List<Row> rows) {
        Row first = rows.get(0);
        boolean numbered = rows.size() != first.size() && all(first.size(), i -> Numbers.natural(first.cell(i)) == i);
        boolean headed =
                (numbered && first.size() > 2) || !isNumbers(first) || Boolean.TRUE.equals(table.options.header());
        body = rows.subList(headed ? 1 : 0, rows.size());
        headings = headed
                ? first.cells()
                : IntStream.rangeClosed(1, first.size())
                        .mapToObj(Integer::toString)
                        .toList();
        twoSided = table.options.sides();
        int size = first.size();
        if (body.isEmpty()
                || !all(body, row -> row.size() == size && Headings.allNumbers(row.cells()))
                || !table.format.isEmpty()) {
            return null;
        }
        boolean square = table.whole ? body.size() == size : body.size() <= size;
        boolean hollow = square && isHollow() && (!headed || size > 3);
        boolean zeros = count(body, row -> any(row.cells(), cell -> Numbers.decimal(cell) == 0)) > 1;
        if (hollow || (isBinary() && (square || size >= WIDEST_EDGE)) || (square && size > WIDEST_EDGE && zeros)) {
            return Evidence.MARKED;
        }
        return square && (size > WIDEST_EDGE || (zeros && isSymmetric()))
                ? Evidence.FITS
                : twoSided ? Evidence.POSSIBLE : null;
    }

    private boolean isNumbers(Row row) {
        return all(row.from(margin), cell -> !Double.isNaN(Numbers.tick(cell)));
    }

    private boolean isBinary() {
        return allValues(value -> value == 0 || value == 1);
    }

    private boolean allValues(DoublePredicate test) {
        return all(body, row -> all(row.from(margin), cell -> test.test(Numbers.tick(cell))));
    }

    /** Whether the rows go by their names, which the headings have too, and not by their places. */
    private boolean repeatsHeadings() {
        IntPredicate inPlace =
                i -> i < headings.size() && headings.get(i).equals(body.get(i).cell(0));
        return margin > 0 && !body.isEmpty() && (headings.contains(body.get(0).cell(0)) || any(body.size(), inPlace));
    }

    /** Whether the last column is headed as a total, and is one. */
    private boolean hasTotals() {
        int last = headings.size() - 1;
        IntPredicate isSum = i -> value(i, last)
                == IntStream.range(0, last).mapToDouble(j -> value(i, j)).reduce(0, Double::sum);
        return last > 0 && Headings.isTotal(headings.get(last)) && all(body.size(), isSum);
    }

    private boolean isHollow() {
        return all(body.size(), i -> value(i, i) == 0);
    }

    private boolean isSymmetric() {
        return all(body.size(), i -> all(i, j -> value(i, j) == value(j, i)));
    }

    private double value(int row, int column) {
        return Numbers.tick(body.get(row).cell(margin + column));
    }

    private final class Entries extends GraphRows {

        private final List<String> vertices;
        private final boolean bits;
        private final boolean named;
        private final Set<String> rowNames = new LinkedHashSet<>();

        Entries(Plan plan, GraphSink sink, List<String> vertices, boolean bits) throws BadInput {
            super(plan, sink);

            this.vertices = vertices;
            this.bits = bits;
            named = repeatsHeadings();
            for (String heading : vertices) {
                int before = sink.vertexCount();
                if (heading.isEmpty() || vertex(heading, false) < before) {
                    String problem = "the heading " + Notes.quote(heading) + " of the matrix is empty or repeated";
                    throw new BadInput(plan.top(), "repeated-heading", problem, "give each column its own");
                }
            }
        }

        @Override
        void add(Row given) throws BadInput {
            Row row = bits ? inBits(given) : given;
            // Between names, a spreadsheet may leave the cells without an edge empty.
            int missing = headings.size() + margin - row.size();
            if (missing < 0 || (missing > 0 && (margin == 0 || table.hasBlanks()))) {
                throw misshapen(row.line());
            }
            int vertex = vertexOf(row);
            for (int column = 0; column < vertices.size(); column++) {
                String cell = row.cell(margin + column);
                double value = Numbers.tick(cell);
                if (Double.isNaN(value)) {
                    throw row.error(
                            "bad-entry",
                            Notes.quote(cell) + " in the matrix is no number",
                            "write 1 for an edge, and 0 for none");
                } else if (value < 0 && vertex != column) {
                    noteOnce(
                            "negative-entry",
                            cell,
                            "is negative, and was read as an edge like every entry but 0; write 0 for no edge");
                }
                if (value != 0) {
                    add(vertex, column, value);
                }
            }
        }

        /** A row of a square matrix goes by its name if that is a heading, and otherwise by its place. */
        private int vertexOf(Row row) throws BadInput {
            String own = margin > 0 ? row.cell(0) : Integer.toString(rowNames.size() + 1);
            if (!twoSided && !(named && vertices.contains(own))) {
                String placed = rowNames.size() < vertices.size() ? vertices.get(rowNames.size()) : "";
                own = named && !bare(placed).equals(bare(own)) ? "" : placed;
            }
            if (own.isEmpty() || !rowNames.add(own) || (twoSided && !table.options.sides() && vertices.contains(own))) {
                throw misshapen(row.line());
            }
            return vertex(own, true);
        }

        /** A whole number says how often the edge is there. */
        private void add(int row, int column, double value) {
            long times = value > 1 && value % 1 == 0 && row != column ? (long) value : 1;
            if (sink.options().graph().keepRepeats()) {
                Limits.requireRoom(0, times);
            } else if (twoSided || row < column) {
                sink.countMerged(Math.min(times - 1, Integer.MAX_VALUE));
            }
            for (long i = sink.options().graph().keepRepeats() ? times : 1; i > 0; i--) {
                sink.entry(row, column);
            }
        }

        @Override
        public void finish(long lastLine) throws BadInput {
            if (!twoSided && rowNames.size() < sink.vertexCount()) {
                throw misshapen(sink.line());
            }
        }

        private static BadInput misshapen(long line) {
            return new BadInput(
                    line,
                    "matrix-not-square",
                    "the matrix is truncated, is not square or repeats a name",
                    "correct it, or use ",
                    Remedy.give(Settings.SIDES, true),
                    " if its rows and columns are two sets");
        }
    }
}
