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
    /** An edge list with a weight has three columns too. */
    private static final int SUSPICIOUS_WIDTH = 4;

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
            Row first = rows.get(0);
            if (rows.size() < 2) {
                return new Margins(0, 0, List.of());
            }
            Row second = rows.get(1);
            int size = second.size() - 1;
            List<String> names = first.cells().subList(Math.max(first.size() - size, 0), first.size());
            boolean labelled = size > 1
                    && names.size() == size
                    && first.size() <= size + 1
                    && (first.size() == size || !Numbers.isDecimal(first.cell(0)))
                    && IntStream.range(1, rows.size())
                            .allMatch(i -> i <= size && rows.get(i).cell(0).equals(names.get(i - 1)));
            if (labelled) {
                return new Margins(1, 1, names);
            } else if (first.size() == 1 && Numbers.natural(first.cell(0)) == second.size()) {
                return new Margins(1, 0, List.of());
            }
            boolean headed = !first.cells().stream().allMatch(Numbers::isDecimal)
                    || (first.size() > 2
                            && IntStream.range(0, first.size()).allMatch(i -> Numbers.natural(first.cell(i)) == i)
                            && rows.size() != first.size());
            return headed ? new Margins(1, 0, first.cells()) : new Margins(0, 0, List.of());
        }
    }

    /** Whether the rows are square, as far as they go, and have a zero diagonal or only zeros and ones. */
    public static boolean fits(Sample sample) {
        if (sample.rows().size() < 2 || sample.rows().get(1).size() < 3) {
            return false;
        }
        Margins margins = Margins.of(sample.rows());
        List<Row> body = sample.rows().subList(margins.rows(), sample.rows().size());
        int size = body.get(0).size() - margins.columns();
        boolean binary = true;
        boolean hollow = true;
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i).size() != size + margins.columns()) {
                return false;
            }
            for (int j = 0; j < size; j++) {
                double value = Numbers.decimal(body.get(i).cell(margins.columns() + j));
                if (Double.isNaN(value)) {
                    return false;
                }
                binary &= value == 0 || value == 1;
                hollow &= i != j || value == 0;
            }
        }
        boolean square = sample.whole() ? body.size() == size : body.size() <= size;
        boolean edgeHeader = margins.columns() == 0 && !margins.names().isEmpty() && size < SUSPICIOUS_WIDTH && !binary;
        return (square && (binary || hollow || margins.columns() > 0) && !edgeHeader)
                || (binary && size >= SUSPICIOUS_WIDTH);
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
            if (row == sink.vertexCount() || rows.size() - margins.columns() != sink.vertexCount()) {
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
            double value = rows.field(column).decimal();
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
