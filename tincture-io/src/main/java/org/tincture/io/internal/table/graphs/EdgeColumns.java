package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.any;
import static org.tincture.io.internal.table.Columns.count;
import static org.tincture.io.internal.table.Columns.most;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/**
 * Two columns that may hold the ends of the edges, and what the first rows say about them.
 *
 * @param body the first rows that have several cells
 */
record EdgeColumns(InputTable table, @Nullable Row header, Columns body, int source, int target) {
    private static final int MOST_COMPARED = 12;

    EdgeColumns at(int first, int second) {
        return new EdgeColumns(table, header, body, first, second);
    }

    /** The setting that picks these columns. */
    Remedy remedy() {
        return table.pair(Settings.COLUMNS, source, target);
    }

    boolean holdNumbers() {
        return body.holdsIntegers(source) && body.holdsIntegers(target);
    }

    /** The share of the names that stand at both ends. */
    double overlap() {
        return body.overlap(source, target);
    }

    /** A further column may hold any text if it has a heading, or if its words are plainly no names. */
    Role role(int column) {
        if (column == source || column == target) {
            return column == source ? Role.VERTEX : Role.OTHER_END;
        } else if (column == 1 && hasArrows()) {
            return Role.ARROW;
        }
        boolean free = header != null
                ? column < header.size() || (table.isTyped() && body.holdsText(column))
                : body.holdsText(column);
        return free || table.options.choosesColumns() ? Role.DETAIL : Role.MEASURE;
    }

    boolean hasArrows() {
        return body.width > 2 && all(body.rows, row -> Headings.isArrow(row.cell(1)));
    }

    /** Whether more than this share of a column names the ends of other rows; a winner names one of its own row. */
    boolean drawsOnEnds(int column, double share) {
        Predicate<Row> ownEnd =
                row -> List.of(row.cell(source), row.cell(target)).contains(row.cell(column));
        int names = count(body.rows, row -> body.has(row.cell(column), source, target) && !ownEnd.test(row));
        return names > share * count(body.rows, row -> !row.cell(column).isEmpty());
    }

    BadInput unclear(String reason) {
        List<Integer> best = bestPair();
        // The pair is suggested only if it leaves out no column of the same names.
        int first = best.get(0);
        int second = best.get(1);
        IntPredicate shares = c -> body.holdsText(c) && body.overlap(c, first) + body.overlap(c, second) > 0;
        boolean tried = body.overlap(first, second) > 0
                && body.width > 2
                && (hasArrows() || !any(body.values(1), Headings::isArrow))
                && !areCounts()
                && !any(Math.min(body.width, MOST_COMPARED), column -> !best.contains(column) && shares.test(column));
        Object example = tried ? Message.of(", such as ", at(first, second).remedy()) : "";
        BadInput fault = new BadInput(
                header == null ? body.rows.get(0).line() : header.line(),
                "unclear-columns",
                "it is unclear which columns hold the ends of the edges, as " + reason,
                "pick them with ",
                Remedy.give(Settings.COLUMNS, "A,B"),
                " (names or numbers)",
                example);
        return header == null
                ? fault
                : fault.and(
                        "if those in column B that share a value in A must differ, use ",
                        Remedy.give(Settings.GROUPS, "A,B"));
    }

    List<Integer> bestPair() {
        List<Integer> best = List.of(source, target);
        for (int second = 1; second < Math.min(body.width, MOST_COMPARED); second++) {
            for (int first = 0; first < second; first++) {
                if (body.overlap(first, second) > body.overlap(best.get(0), best.get(1))
                        && couldBeEnd(first)
                        && couldBeEnd(second)) {
                    best = List.of(first, second);
                }
            }
        }
        return best;
    }

    /** Beside names, a column of numbers with no heading is a weight. */
    private boolean couldBeEnd(int column) {
        return !isNoVertex(column)
                && !heading(column).startsWith("Unnamed: ")
                && !body.holdsFractions(column)
                && (header != null || body.holdsIntegers(0) || !body.holdsIntegers(column));
    }

    boolean isMeasure(int column) {
        return Headings.namesMeasure(heading(column));
    }

    String heading(int column) {
        return header == null ? "" : header.cell(column);
    }

    boolean isNoVertex(int column) {
        return isMeasure(column) || Headings.namesPartOfName(heading(column));
    }

    /** Whether one column names the rows, and the others are mostly small counts under the names of other things. */
    boolean areCounts() {
        int counts = 0;
        boolean rowNames = false;
        for (int column = 0; column < body.width; column++) {
            boolean small = holdsSmallCounts(column);
            counts += small && !Headings.isUsual(heading(column)) ? 1 : 0;
            rowNames |= !small
                    && body.holdsText(column)
                    && body.values(column).size() >= body.rows.size() - 1
                    && (column == 0 || heading(column).isEmpty());
        }
        return rowNames
                && header != null
                && counts >= (heading(0).isEmpty() ? 2 : 3)
                && !(body.holdsText(1) && body.overlap(0, 1) > 0);
    }

    private boolean holdsSmallCounts(int column) {
        return most(body.rows, row -> row.cell(column).length() < 2 && !Double.isNaN(Numbers.tick(row.cell(column))));
    }
}
