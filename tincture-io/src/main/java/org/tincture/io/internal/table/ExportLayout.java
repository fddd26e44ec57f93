package org.tincture.io.internal.table;

import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Row;

/** Tincture's own edge list, in which every name is exactly as written and nothing is guessed. */
final class ExportLayout extends TableLayout {
    ExportLayout(Table table) {
        super(table, "edges", "edgelist");
    }

    @Override
    Evidence weigh() {
        return Tables.isExport(table.head) ? Evidence.MARKED : Evidence.NONE;
    }

    @Override
    void take(Row row) throws BadInput {
        if (row.size() > 2) {
            throw EdgeLayout.tooManyNames(row, "");
        }
        int first = sink.vertex(sided(row.cell(0), true));
        if (row.size() == 2) {
            sink.edge(first, sink.vertex(sided(row.cell(1), false)));
        }
    }
}
