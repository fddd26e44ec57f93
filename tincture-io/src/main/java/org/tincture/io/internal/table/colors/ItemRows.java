package org.tincture.io.internal.table.colors;

import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/** Takes the rows of a table in which each names a vertex or an edge of a known graph. */
abstract class ItemRows implements Executor.Handler {
    final Plan plan;
    final Items items;

    ItemRows(Plan plan, Items items) {
        this.plan = plan;
        this.items = items;
    }

    @Override
    public final boolean isName(String cell) {
        return items.has(cell);
    }

    @Override
    public final boolean knowsAllNames() {
        return true;
    }

    final int item(Row row, Items.Repeats repeats) throws BadInput {
        return items.find(
                row.cell(plan.column(Role.VERTEX)), row.cell(plan.column(Role.OTHER_END)), false, row.line(), repeats);
    }

    /** It is 1 in a table with no such column. */
    final long sampleNumber(Row row) throws BadInput {
        String cell = plan.column(Role.SAMPLE) < 0 ? "1" : row.cell(plan.column(Role.SAMPLE));
        // A spreadsheet may have made 1.0 of it.
        long number = Numbers.natural(cell) < 0 && Numbers.decimal(cell) % 1 == 0
                ? (long) Numbers.decimal(cell)
                : Numbers.natural(cell);
        if (number < 0) {
            throw row.error("bad-sample-number", Notes.quote(cell) + " is no sample number", "correct it");
        }
        return number;
    }
}
