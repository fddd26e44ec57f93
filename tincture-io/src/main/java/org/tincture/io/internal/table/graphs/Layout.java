package org.tincture.io.internal.table.graphs;

import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

/** One way in which the rows of a table may hold a graph. It has no state. */
abstract class Layout {
    /** What the rows hold, such as "groups". */
    final String name;
    /** Its id for --input-format; empty if it has none. */
    final String format;

    /** How strongly a table's first rows speak for a plan. */
    enum Evidence {
        /** It is offered in a refusal, and used if the user names it. */
        POSSIBLE,
        /** It accounts for every cell. */
        FITS,
        /** A header, a signature or the extension announces it. */
        MARKED
    }

    /** A plan, and what makes a graph of the cells that it uses. */
    record Proposal(Evidence evidence, Plan plan, Start start) {}

    interface Start {
        Reader reader(Plan plan, GraphSink sink) throws BadInput;
    }

    Layout(String name, String format) {
        this.name = name;
        this.format = format;
    }

    /** Looks at the first rows. A layout that nearly fits throws, and names the cell that it cannot explain. */
    abstract @Nullable Proposal propose(InputTable table) throws IOException;

    /** The id of the one format that the options or the extension leave; empty if they leave several. */
    static String formatCalledFor(InputTable table) {
        String stated = table.options.format;
        if (!table.options.groups.isEmpty()) {
            return "groups";
        } else if (!stated.isEmpty() || !table.options.columns.isEmpty()) {
            return Set.of("csv", "tsv", "xlsx").contains(stated) ? "" : stated.replace("konect", "edgelist");
        }
        return table.extension.equals("stu") ? "groups" : table.extension.equals("adjlist") ? "adjlist" : "";
    }

    /** Whether the user or the extension has named this layout. */
    final boolean isNamed(InputTable table) {
        return !format.isEmpty() && format.equals(formatCalledFor(table));
    }

    static String columnsFlag(InputTable table, int first, int second) {
        return "--columns " + (table.margin + first + 1) + "," + (table.margin + second + 1);
    }

    /** Adds the rows of one reading to a graph. */
    abstract static class Reader implements Executor.Handler {
        final Plan plan;
        final InputTable table;
        final GraphSink sink;
        final Notes notes;

        Reader(Plan plan, GraphSink sink) {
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
            return table.options.sides ? (first ? Sides.LEFT : Sides.RIGHT) + end : end;
        }

        /** Gives one note on a topic, at the line that is being read. */
        final void noteOnce(String topic, String text) {
            notes.addOnce(topic, sink.line(), text);
        }

        /** Whether a cell stands for no value, which is noted. */
        final boolean isMissing(String cell) {
            boolean missing = NameLists.isMissing(cell);
            if (missing) {
                noteOnce("missing", Notes.quote(cell) + " was read as an empty cell");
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
    }
}
