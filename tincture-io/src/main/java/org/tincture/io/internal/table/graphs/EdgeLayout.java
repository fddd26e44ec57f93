package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.all;
import static org.tincture.io.internal.table.Columns.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.RosterTable;
import org.tincture.io.internal.table.Row;

/** A row is an edge, or a vertex if it has one name. Its other cells are plainly something else. */
final class EdgeLayout extends Layout {
    EdgeLayout() {
        super("edges", "edgelist");
    }

    @Override
    Proposal propose(InputTable table) throws IOException {
        Plan top = Top.find(table, table.options.columns, Role.MEASURE);
        Row header = top.header();
        List<Row> pairs = new ArrayList<>();
        for (Row row : top.body()) {
            if (row.size() > 1 && !(header != null && row.line() == header.line() + 1 && Headings.isRule(row))) {
                pairs.add(withoutAnnotation(row, 2, table));
            }
        }
        Columns body = new Columns(pairs);
        if (header != null && lacksRowNames(header, body)) {
            header = header.indented(1);
            top = top.below(header, false);
        }
        refuseSecondTable(table, pairs, header);
        EdgeColumns columns = new EdgeColumns(body, header, table);
        int width = Math.max(
                Math.max(columns.source, columns.target) + 1, Math.max(body.width, header == null ? 0 : header.size()));
        Plan plan = top.with(width, columns::role).forcedBy(columns.flag());
        if ((NameListLayout.areFullNames(table)
                        || (RosterTable.areInverted(table)
                                && body.rows.size() > 2
                                && body.overlap(0, 1) == 0
                                && header == null))
                && !table.isLiteral()
                && table.options.header == null) {
            plan = plan.noting(0, "each row was read as a pair; if it is one name, use --delimiter tab");
        }
        boolean doubtful =
                (columns.doubtful && !isRaggedByCounts(table)) || (header == null && givesEachNameARow(table, body));
        Evidence evidence =
                DeclaredSize.isKonect(table) ? Evidence.MARKED : doubtful ? Evidence.POSSIBLE : Evidence.FITS;
        return new Proposal(evidence, plan, (chosen, sink) -> new EdgeReader(chosen, sink, body));
    }

    /** From this column on, a word may start a comment, or networkx's dictionary of attributes. */
    static Row withoutAnnotation(Row row, int from, InputTable table) {
        for (int size = from; size < row.size(); size++) {
            String word = row.cell(size);
            boolean comment = word.startsWith("#") || word.startsWith("%") || word.startsWith("//");
            if (word.startsWith("{") || (comment && table.hasBlanks())) {
                return row.with(row.cells().subList(0, size));
            }
        }
        return row;
    }

    /** R's write.table gives the column of row names no heading. */
    private static boolean lacksRowNames(Row header, Columns body) {
        return body.narrowest == header.size() + 1
                && body.countsRows()
                && (!body.holdsIntegers(1)
                        || body.rows.size() > 5
                        || header.cell(0).equals("V1"));
    }

    private static void refuseSecondTable(InputTable table, List<Row> pairs, @Nullable Row header) throws BadInput {
        for (int i = 1; i < pairs.size() && table.options.header == null; i++) {
            Row row = pairs.get(i);
            boolean headings = row.line() > pairs.get(i - 1).line() + 1
                    && (header == null || !row.cells().equals(header.cells()))
                    && all(row.cells(), cell -> cell.matches("\\D{2,}") && Headings.isUsual(cell));
            if (headings && count(pairs, other -> !Collections.disjoint(other.cells(), row.cells())) == 1) {
                throw row.fault(
                        "looks like the header of a second table",
                        "keep one table in the file, or read every row as an edge with --no-header");
            }
        }
    }

    /** Whether all rows are alike but for a first one that counts them. */
    private static boolean isRaggedByCounts(InputTable table) {
        DeclaredSize size = DeclaredSize.inFirstRows(table);
        Columns rest = new Columns(table.below(1));
        int listed = rest.rows.size();
        return size != null
                && rest.narrowest == rest.width
                && (table.whole ? size.edges() == listed || 2 * size.edges() == listed : size.edges() > listed);
    }

    /** "0 1 2" is no weighted edge if 1 and 2 have a row each, as they have in a list of neighbors. */
    private static boolean givesEachNameARow(InputTable table, Columns body) {
        if (body.width < 3 || body.rows.size() == table.rows.size() || !table.options.columns.isEmpty()) {
            return false;
        }
        Set<String> firsts = new Columns(table.rows).values(0);
        return firsts.size() == table.rows.size() && all(body.rows, row -> firsts.containsAll(row.cells()));
    }
}
