package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Row;

/**
 * The size that an edge list gives at its top: in bare numbers, or in the comments of SNAP and KONECT.
 *
 * @param rows how many rows the bare numbers take
 * @param edges the number of edges, or -1 if there is none
 */
record DeclaredSize(int rows, long vertices, long edges) {
    private static final Set<String> KONECT_KINDS = Set.of("sym", "asym", "bip");

    /** Finds "n m", "n n m", "n", or "n" and "m" on two lines. Nothing marks them as a size. */
    static @Nullable DeclaredSize inFirstRows(InputTable table) {
        List<Row> rows = table.rows;
        if (rows.isEmpty() || !all(rows.get(0).cells(), cell -> number(cell) >= 0)) {
            return null;
        }
        Row first = rows.get(0);
        long vertices = number(first.cell(0));
        if (first.size() == 1) {
            long edges = rows.size() > 1 && rows.get(1).size() == 1
                    ? number(rows.get(1).cell(0))
                    : -1;
            return new DeclaredSize(edges < 0 ? 1 : 2, vertices, edges);
        }
        boolean square = first.size() == 3 && first.cell(1).equals(first.cell(0));
        return first.size() == 2 || square ? new DeclaredSize(1, vertices, number(first.last())) : null;
    }

    /** If all names are numbers up to a count, adds those that no edge names, and returns true. */
    static boolean addMissing(long count, long edges, GraphSink sink) {
        int first = sink.indexOf("0") >= 0 ? 0 : 1;
        for (int v = 0; v < sink.vertexCount(); v++) {
            long number = number(sink.name(v));
            if (number < first || number >= first + count) {
                return false;
            }
        }
        sink.addNumbered(first, count, edges);
        return true;
    }

    private static long number(String cell) {
        return cell.length() > 1 && cell.startsWith("0") ? -1 : Numbers.natural(cell);
    }

    /** Whether the table starts as KONECT's do, with a line such as "% sym unweighted". */
    static boolean isKonect(InputTable table) {
        String line = table.comments.isEmpty() ? "" : table.comments.get(0).cell(0);
        List<String> words = Headings.words(line);
        return line.startsWith("%") && !words.isEmpty() && words.size() <= 4 && KONECT_KINDS.contains(words.get(0));
    }

    /** Whether each column numbers its vertices on its own. */
    static boolean isBipartite(InputTable table) {
        return isKonect(table) && Headings.words(table.comments.get(0).cell(0)).contains("bip");
    }

    /** Whether a comment counts the edges, which must then be there. It may count each edge, but no loop, twice. */
    static boolean checkComments(InputTable table, long listed, int loops) throws BadInput {
        for (int i = 0; i < table.comments.size(); i++) {
            List<String> words = Headings.words(table.comments.get(i).cell(0));
            boolean snap = words.size() == 4
                    && words.get(0).equals("nodes")
                    && words.get(2).equals("edges");
            long edges = snap
                    ? Numbers.natural(words.get(3))
                    : i == 1 && words.size() == 3 && isKonect(table) ? Numbers.natural(words.get(0)) : -1;
            if (listed < edges && (edges > 2 * listed || edges < 2 * listed - loops) && !table.lacksHeader()) {
                String evidence = "the comment promises " + edges + " edges and the file lists " + listed;
                throw BadInput.truncated(table.comments.get(i).line(), evidence)
                        .and("or ignore the comment with ", Remedy.give(Settings.HEADER, false));
            } else if (edges >= 0) {
                return true;
            }
        }
        return false;
    }
}
