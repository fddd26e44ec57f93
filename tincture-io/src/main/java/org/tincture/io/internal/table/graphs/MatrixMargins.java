package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.count;

import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Row;
import org.tincture.io.internal.table.graphs.Layout.Evidence;

/** Finds the names around a matrix, and weighs whether the rows are one at all. */
final class MatrixMargins {
    /** The columns of an edge with a weight and a time. */
    private static final int WIDEST_EDGE = 4;

    /** The vertices of the columns. */
    List<String> headings = List.of();
    /** 1 if a first column names the rows. */
    int margin;
    /** Whether the rows are other vertices than the columns. */
    boolean twoSided;
    /** The first rows of numbers. */
    List<Row> body = List.of();

    /** Null if the rows are no matrix. */
    final @Nullable Evidence evidence;

    private final InputTable table;

    MatrixMargins(InputTable table, List<Row> rows, boolean mayHaveNames) {
        this.table = table;
        evidence = mayHaveNames && findRowNames(rows) ? weighNamed(rows.get(0)) : weighBare(rows);
    }

    /** R leaves out the corner above the names of the rows. */
    private boolean findRowNames(List<Row> rows) {
        Row first = rows.get(0);
        body = rows.subList(1, rows.size());
        boolean cornerless = !body.isEmpty() && all(body, row -> row.size() == first.size() + 1);
        headings = first.from(cornerless ? 0 : 1);
        boolean names = count(body, row -> Double.isNaN(Numbers.tick(row.cell(0)))) > 0
                || (!Numbers.isDecimal(first.cell(0)) && all(body, row -> headings.contains(row.cell(0))));
        margin = (cornerless && (first.size() > 2 || names)) || first.cell(0).isEmpty() || names ? 1 : 0;
        return margin > 0;
    }

    private @Nullable Evidence weighNamed(Row header) {
        Set<String> names = new Columns(body).values(0);
        boolean bare = 2 * count(body, row -> row.size() > 1) <= body.size() && !headings.containsAll(names);
        boolean blank = !header.cell(0).isEmpty()
                && all(body, row -> row.size() < header.size() && Numbers.tick(row.cell(row.size() - 1)) == 0);
        if (body.isEmpty() || bare || blank || names.size() < body.size() || !all(body, this::isNumbers)) {
            return null;
        }
        boolean square = table.whole ? body.size() == headings.size() : body.size() <= headings.size();
        boolean shared = count(names, name -> headings.contains(name) && !Headings.isTotal(name)) > 0;
        // R turns the headings "1" and "New York" into "X1" or "V1", and "New.York".
        boolean alike = square
                && IntStream.range(0, body.size())
                        .allMatch(i -> bare(body.get(i).cell(0)).equals(bare(headings.get(i))));
        twoSided = table.options.sides || !(shared || alike || (square && isSymmetric() && isHollow()));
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
        boolean sparse = count(
                        body,
                        row -> IntStream.rangeClosed(1, headings.size()).anyMatch(c -> Numbers.tick(row.cell(c)) == 0))
                > body.size() / 2;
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

    static String bare(String name) {
        return name.replaceAll("^[XV](?=\\d)|[^\\p{L}\\p{N}]", "");
    }

    /** Weighs rows that have no names at their left. */
    private @Nullable Evidence weighBare(List<Row> rows) {
        Row first = rows.get(0);
        boolean numbered = rows.size() != first.size()
                && IntStream.range(0, first.size()).allMatch(i -> Numbers.natural(first.cell(i)) == i);
        boolean headed =
                (numbered && first.size() > 2) || !isNumbers(first) || Boolean.TRUE.equals(table.options.header);
        body = rows.subList(headed ? 1 : 0, rows.size());
        headings = headed
                ? first.cells()
                : IntStream.rangeClosed(1, first.size())
                        .mapToObj(Integer::toString)
                        .toList();
        twoSided = table.options.sides;
        int size = first.size();
        if (body.isEmpty()
                || !all(body, row -> row.size() == size && Headings.allNumbers(row.cells()))
                || !table.options.format.isEmpty()) {
            return null;
        }
        boolean square = table.whole ? body.size() == size : body.size() <= size;
        boolean hollow = square && isHollow() && (!headed || size > 3);
        boolean zeros = count(body, row -> row.cells().stream().anyMatch(cell -> Numbers.decimal(cell) == 0)) > 1;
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
    boolean repeatsHeadings() {
        return margin > 0
                && IntStream.range(0, Math.min(body.size(), headings.size()))
                        .anyMatch(i -> i == 0
                                ? headings.contains(body.get(0).cell(0))
                                : headings.get(i).equals(body.get(i).cell(0)));
    }

    /** Whether the last column is headed as a total, and is one. */
    boolean hasTotals() {
        int last = headings.size() - 1;
        return last > 0
                && Headings.isTotal(headings.get(last))
                && IntStream.range(0, body.size())
                        .allMatch(i -> value(i, last)
                                == IntStream.range(0, last)
                                        .mapToDouble(j -> value(i, j))
                                        .sum());
    }

    boolean isHollow() {
        return IntStream.range(0, body.size()).allMatch(i -> value(i, i) == 0);
    }

    boolean isSymmetric() {
        return IntStream.range(0, body.size())
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> value(i, j) == value(j, i)));
    }

    private double value(int row, int column) {
        return Numbers.tick(body.get(row).cell(margin + column));
    }
}
