package org.tincture.io.internal.table.graphs;

import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.table.Executor;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.NameLists;
import org.tincture.io.internal.table.Plan;
import org.tincture.io.internal.table.Row;

/** Adds the rows of one reading to a graph. */
abstract class GraphRows implements Executor.Handler {
    final Plan plan;
    final InputTable table;
    final GraphSink sink;
    final Notes notes;

    GraphRows(Plan plan, GraphSink sink) {
        this.plan = plan;
        this.sink = sink;
        table = plan.table();
        notes = sink.notes();
    }

    abstract void add(Row row) throws BadInput;

    @Override
    public final void take(Row row) throws BadInput {
        sink.at(row.line());
        add(row);
    }

    @Override
    public boolean isName(String cell) {
        return sink.indexOf(sided(cell, true)) >= 0;
    }

    /** The name of the first or the second end of an edge. */
    String sided(String end, boolean first) {
        return table.options.sides() ? (first ? Sides.LEFT : Sides.RIGHT) + end : end;
    }

    /** Says something of a cell or a row, at the line that is being read, unless it was said of another. */
    final void noteOnce(String code, String subject, String text) {
        if (notes.isNew(text)) {
            notes.add(sink.line(), code, Notes.quote(subject) + " " + text);
        }
    }

    /** Whether a cell stands for no value, which is noted. */
    final boolean isMissing(String cell) {
        boolean missing = NameLists.isMissing(cell);
        if (missing) {
            noteOnce("missing-value", cell, "was read as an empty cell");
        }
        return missing;
    }

    /** Makes all of these vertices differ. */
    final void join(Set<Integer> members) {
        Limits.requireRoom(members.size(), members.size() * (members.size() - 1L) / 2);
        int[] group = members.stream().mapToInt(Integer::intValue).toArray();
        for (int i = 0; i < group.length; i++) {
            for (int j = i + 1; j < group.length; j++) {
                sink.edge(group[i], group[j]);
            }
        }
    }

    /** The vertex at the first or the second end of an edge. */
    final int vertex(String name, boolean first) {
        return sink.vertex(sided(name, first));
    }
}
