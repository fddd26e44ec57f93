package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Source;

/** A square table of numbers, perhaps with names above it and to its left. An entry other than 0 is an edge. */
public final class AdjacencyMatrixParser {
    /** The columns of an edge with a weight and a time. */
    private static final int WIDEST_EDGE = 4;

    private AdjacencyMatrixParser() {}

    /**
     * The margins of the table.
     *
     * @param rows how many rows stand above the numbers
     * @param columns how many columns stand to their left
     * @param names the vertices' names, if the file has them
     */
    private record Margins(int rows, int columns, List<String> names) {
        static Margins of(List<Row> rows) {
            if (rows.size() < 2) {
                return new Margins(0, 0, List.of());
            }
            Row first = rows.get(0);
            // R leaves out the corner above the names of the rows.
            boolean cornerless = first.size() > 2 && rows.get(1).size() == first.size() + 1;
            List<String> names = first.cells().subList(cornerless ? 0 : 1, first.size());
            if (names.size() > 1
                    && (cornerless || !Numbers.isDecimal(first.cell(0)))
                    && IntStream.range(1, rows.size())
                            .allMatch(i ->
                                    i <= names.size() && rows.get(i).cell(0).equals(names.get(i - 1)))) {
                return new Margins(1, 1, names);
            } else if (first.size() == 1
                    && Numbers.natural(first.cell(0)) == rows.get(1).size()) {
                return new Margins(1, 0, List.of());
            }
            boolean numbered = first.size() > 2
                    && rows.size() != first.size()
                    && IntStream.range(0, first.size()).allMatch(i -> Numbers.natural(first.cell(i)) == i);
            return numbered || first.cells().stream().noneMatch(Numbers::isDecimal)
                    ? new Margins(1, 0, first.cells())
                    : new Margins(0, 0, List.of());
        }
    }

    /** Whether the rows are numbers, and square or binary in a way that an edge list with weights is not. */
    public static boolean fits(Sample sample) {
        if (sample.rows().size() < 2
                || Math.max(sample.rows().get(0).size(), sample.rows().get(1).size()) < 3) {
            return false;
        }
        Margins margins = Margins.of(sample.rows());
        List<Row> body = sample.rows().subList(margins.rows(), sample.rows().size());
        if (margins.columns() > 0) {
            return body.size() > 1
                    && body.stream()
                            .flatMap(row -> row.cells().stream().skip(1))
                            .allMatch(cell -> cell.isEmpty() || Numbers.isDecimal(cell));
        }
        int size = body.get(0).size();
        boolean binary = true;
        boolean hollow = true;
        for (int i = 0; i < body.size(); i++) {
            for (int j = 0; j < Math.max(size, body.get(i).size()); j++) {
                double value = Numbers.decimal(body.get(i).cell(j));
                if (Double.isNaN(value) || j == size) {
                    return false;
                }
                binary &= value == 0 || value == 1;
                hollow &= i != j || value == 0;
            }
        }
        boolean square = size > 2 && (sample.whole() ? body.size() == size : body.size() <= size);
        boolean plausible =
                size > WIDEST_EDGE || binary || (hollow && (margins.names().isEmpty() || size == WIDEST_EDGE));
        return (square && plausible) || (binary && size >= WIDEST_EDGE);
    }

    public static void parse(Source source, Sample sample, GraphSink sink) throws IOException {
        Margins margins = sample.rows().isEmpty() ? new Margins(0, 0, List.of()) : Margins.of(sample.rows());
        Rows rows = new Rows(new Cursor(source.text()), sample.delimiter());
        for (int i = 0; i < margins.rows(); i++) {
            rows.next();
        }
        for (String name : margins.names()) {
            sink.vertex(name);
        }
        int row = 0;
        for (; rows.next(); row++) {
            sink.at(rows.line());
            if (sink.vertexCount() == 0) {
                sink.addNumbered(1, rows.size(), 0);
            }
            // Between names, a spreadsheet may leave the cells without an edge empty.
            int missing = sink.vertexCount() + margins.columns() - rows.size();
            if (row == sink.vertexCount()
                    || missing < 0
                    || (missing > 0 && (margins.columns() == 0 || sample.delimiter() == Rows.BLANKS))) {
                throw notSquare(rows.line());
            } else if (margins.columns() > 0
                    && sink.indexOf(rows.field(0).text().trim()) != row) {
                throw new BadInput(rows.line(), "the rows are not in the order of the columns", "sort them alike");
            }
            readRow(rows, row, margins.columns(), sink);
        }
        if (row < sink.vertexCount()) {
            throw notSquare(rows.line());
        }
    }

    private static void readRow(Rows rows, int row, int margin, GraphSink sink) throws BadInput {
        for (int column = margin; column < rows.size(); column++) {
            double value = rows.field(column).isEmpty() ? 0 : rows.field(column).decimal();
            if (Double.isNaN(value)) {
                throw new BadInput(rows.line(), rows.field(column).quoted() + " is no number", "write 0 for no edge");
            } else if (value != 0) {
                sink.entry(row, column - margin);
            }
        }
    }

    private static BadInput notSquare(long line) {
        return new BadInput(
                line,
                "the adjacency matrix is truncated, is not square or repeats a name",
                "correct it, or read the rows as edges with --columns A,B");
    }
}
