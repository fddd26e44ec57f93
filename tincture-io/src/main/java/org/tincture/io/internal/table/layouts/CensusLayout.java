package org.tincture.io.internal.table.layouts;

import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** The US Census Bureau's county adjacency file: a name and code, blank when they repeat, then a neighbor's. */
final class CensusLayout extends TableLayout {
    private int county = -1;

    CensusLayout(TableView table) {
        super(table, "counties and their neighbors", "census-adjacency");
    }

    @Override
    public Evidence weigh() {
        boolean fits = TableView.count(table.rows, row -> row.leadingEmpty() == 2) > 0
                && Numbers.isDigits(table.rows.get(0).cell(1))
                && TableView.all(table.rows, row -> row.size() == 4 && Numbers.isDigits(row.cell(3)));
        return fits || isNamed() ? Evidence.MARKED : Evidence.NONE;
    }

    @Override
    public void take(Row row) throws BadInput {
        sink.listsBothEnds();
        if (!row.cell(1).isEmpty()) {
            county = sink.nodes().declare(row.cell(1), null, row.line());
            sink.nodes().label(county, row.cell(0));
        }
        if (row.size() != 4 || county < 0) {
            throw new BadInput(
                    row.line(),
                    "expected a county's name and code, or two empty fields, and then a neighbor's",
                    "correct the row, or get a complete copy");
        }
        int neighbor = sink.vertex(row.cell(3));
        if (neighbor == county) {
            // The published file has a county that is named only among its own neighbors.
            sink.nodes().label(county, row.cell(2));
        }
        sink.edge(county, neighbor);
    }

    @Override
    public void finish(long lastLine) {
        sink.nodes().noteUndeclared();
    }
}
