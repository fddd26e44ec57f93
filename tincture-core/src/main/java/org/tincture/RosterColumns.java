package org.tincture;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a roster, read for rules, by the numbers that its rows have as items. */
final class RosterColumns {
    final Roster roster;
    final Set<Diagnostic> notes;

    private final int[] itemOfRow;
    private final Map<String, RosterColumn> opened = new LinkedHashMap<>();
    private @Nullable RowNames names;

    RosterColumns(Roster roster, Graph graph, Set<Diagnostic> notes) {
        this.roster = roster;
        this.notes = notes;
        itemOfRow = IntStream.range(0, roster.size())
                .map(row -> graph.indexOf(roster.name(row)))
                .toArray();
    }

    int size() {
        return roster.size();
    }

    int item(int row) {
        return itemOfRow[row];
    }

    /** Throws {@link RefusedException} unless just one column has this heading, and none of its cells is an error. */
    RosterColumn named(String heading) {
        return opened.computeIfAbsent(heading, any -> new RosterColumn(this, heading));
    }

    RowNames names() {
        if (names == null) {
            names = new RowNames(roster);
        }
        return names;
    }

    /** For each item whose cells in these columns name other rows, in the order of the rows, their items. */
    Map<Integer, int[]> namedRows(List<String> headings) {
        List<RosterColumn> columns = headings.stream().map(this::named).toList();
        Map<Integer, int[]> named = new LinkedHashMap<>();
        for (int row = 0; row < size(); row++) {
            Set<Integer> others = new LinkedHashSet<>();
            for (RosterColumn column : columns) {
                others.addAll(rowsIn(column, row));
            }
            if (!others.isEmpty()) {
                named.put(item(row), others.stream().mapToInt(this::item).toArray());
            }
        }
        return named;
    }

    private Set<Integer> rowsIn(RosterColumn column, int row) {
        Set<Integer> rows = new LinkedHashSet<>();
        for (String name : names().split(column.text(row), column.values(row))) {
            int other = names().row(name);
            if (other == RowNames.UNKNOWN) {
                throw column.refusal("unknown-name", row, name, ", which is the name of no row", names().nearest(name));
            } else if (other == RowNames.LEFT_OUT) {
                notes.add(
                        column.about(row, name, Diagnostic.note("left-out", ", which is left out, and so is skipped")));
            } else if (other == row) {
                notes.add(column.about(
                        row, name, Diagnostic.warning("own-name", ", which is its own name, and so is skipped")));
            } else {
                rows.add(other);
            }
        }
        return rows;
    }
}
