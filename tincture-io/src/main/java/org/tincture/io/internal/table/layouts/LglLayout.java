package org.tincture.io.internal.table.layouts;

import java.util.List;
import java.util.Set;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.rows.Rows;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** LGL, as igraph writes it: "# a" names a vertex, and each row below has a neighbor and perhaps a weight. */
final class LglLayout extends TableLayout {
    private int vertex = -1;

    LglLayout(TableView table) {
        super(table, "lists of neighbors in LGL", "");
    }

    @Override
    public Evidence weigh() {
        List<String> lines = table.head.text().startsWith("# ") ? table.head.lines("", 300) : List.of();
        Set<String> firsts = new Columns(table.rows).values(0);
        List<String> marks = lines.stream().filter(line -> line.startsWith("#")).toList();
        boolean shaped = !marks.isEmpty()
                && table.delimiter == Rows.BLANKS
                && TableView.all(marks, line -> line.matches("# \\S+"))
                && TableView.all(table.rows, LglLayout::isNeighbor);
        if (!shaped || table.extension.equals("lgl")) {
            return shaped ? Evidence.MARKED : Evidence.NONE;
        }
        boolean named = TableView.count(marks, line -> firsts.contains(line.substring(2))) > 0;
        boolean pairs = TableView.count(table.rows, row -> Numbers.isDigits(row.cell(1))) > 0;
        return pairs
                ? (named ? Evidence.FITS : Evidence.NONE)
                : named || marks.size() > 1 ? Evidence.MARKED : Evidence.NONE;
    }

    private static boolean isNeighbor(Row row) {
        return row.size() == 1 || (row.size() == 2 && Numbers.isDecimal(row.cell(1)));
    }

    @Override
    public String flag() {
        return "the extension .lgl";
    }

    @Override
    public boolean takeComment(Row words) throws BadInput {
        if (words.size() != 2) {
            throw new BadInput(words.line(), words.quoted() + " does not name one vertex", "correct the row");
        }
        vertex = sink.vertex(words.cell(1));
        return true;
    }

    @Override
    public void take(Row row) throws BadInput {
        if (!isNeighbor(row) || vertex < 0) {
            throw new BadInput(row.line(), row.quoted() + " is not a neighbor and a weight", "correct the row");
        }
        sink.edge(vertex, sink.vertex(row.cell(0)));
    }
}
