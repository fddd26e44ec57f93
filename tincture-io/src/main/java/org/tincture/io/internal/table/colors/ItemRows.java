package org.tincture.io.internal.table.colors;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.Columns;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.NameColumns;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Plan.Role;
import org.tincture.io.internal.table.Row;

/** Takes the rows of a table in which each names a vertex or an edge of a known graph. */
abstract class ItemRows implements Executor.Handler {
    final Plan plan;
    final Items items;

    /** The columns of a roster that together make a name; none if one column has it. */
    private final List<Integer> nameParts;

    ItemRows(Plan plan, Items items) {
        this.plan = plan;
        this.items = items;
        List<Integer> parts = NameColumns.several(plan.table().options.columns(), plan.header());
        boolean ofRoster = items.width() == 1
                && !parts.isEmpty()
                && plan.role(parts.get(0)) == Role.VERTEX
                && Columns.all(parts.subList(1, parts.size()), column -> plan.role(column) == Role.ATTRIBUTE);
        nameParts = ofRoster ? parts : List.of();
    }

    @Override
    public final boolean isName(String cell) {
        return items.has(cell);
    }

    @Override
    public final boolean knowsAllNames() {
        return true;
    }

    @Override
    public final boolean needsValue(Role role) {
        return role.isUsed() && role != Role.ATTRIBUTE;
    }

    final int item(Row row, Items.Repeats repeats) throws BadInput {
        return items.find(
                nameParts.isEmpty()
                        ? row.cell(plan.column(Role.VERTEX))
                        : NameColumns.join(row, nameParts, UnaryOperator.identity()),
                row.cell(plan.column(Role.OTHER_END)),
                false,
                row.line(),
                repeats);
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
