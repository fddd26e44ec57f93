package org.tincture.io.internal.table.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.Numbers;

/**
 * Numbers at the top of an edge list that may be its size, with nothing to mark them as such.
 *
 * @param rows how many rows they take
 * @param vertices the number of vertices
 * @param edges the number of edges, or -1 if there is none
 */
public record Counts(int rows, long vertices, long edges) {

    /** Finds "n m", "n n m", "n" or "n" and "m" on two lines. */
    public static @Nullable Counts atTopOf(List<Row> rows) {
        if (rows.isEmpty() || !rows.get(0).cells().stream().allMatch(cell -> count(cell) >= 0)) {
            return null;
        }
        Row first = rows.get(0);
        long vertices = count(first.cell(0));
        if (first.size() == 1) {
            long edges = rows.size() > 1 && rows.get(1).size() == 1
                    ? count(rows.get(1).cell(0))
                    : -1;
            return new Counts(edges < 0 ? 1 : 2, vertices, edges);
        }
        boolean square = first.size() == 3 && first.cell(1).equals(first.cell(0));
        return first.size() == 2 || square ? new Counts(1, vertices, count(first.cell(first.size() - 1))) : null;
    }

    /** If all names are numbers up to a count, adds those that no edge names, and returns true. */
    public static boolean addMissing(long count, long edges, GraphSink sink) {
        int first = sink.indexOf("0") >= 0 ? 0 : 1;
        for (int v = 0; v < sink.vertexCount(); v++) {
            long number = count(sink.name(v));
            if (number < first || number >= first + count) {
                return false;
            }
        }
        sink.addNumbered(first, count, edges);
        return true;
    }

    private static long count(String cell) {
        return cell.length() > 1 && cell.startsWith("0") ? -1 : Numbers.natural(cell);
    }
}
