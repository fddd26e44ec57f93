package org.tincture.io.internal.table.layouts;

import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** Tincture's own edge list, in which every name is exactly as written and nothing is guessed. */
final class ExportLayout extends TableLayout {
    ExportLayout(TableView table) {
        super(table, "edges", "edgelist");
    }

    @Override
    public Evidence weigh() {
        return TableView.isExport(table.head) ? Evidence.MARKED : Evidence.NONE;
    }

    @Override
    public void take(Row row) throws BadInput {
        if (row.size() > 2) {
            throw tooManyNames(row, "");
        }
        int first = sink.vertex(sided(row.cell(0), true));
        if (row.size() == 2) {
            sink.edge(first, sink.vertex(sided(row.cell(1), false)));
        }
    }
}
