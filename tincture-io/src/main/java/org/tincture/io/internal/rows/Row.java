package org.tincture.io.internal.rows;

import java.util.List;
import org.tincture.io.internal.scan.Notes;

/**
 * A row of a table, kept for a closer look.
 *
 * @param startsQuoted whether the first cell stood in quotes
 */
public record Row(long line, List<String> cells, boolean startsQuoted) {
    public Row(long line, List<String> cells) {
        this(line, cells, false);
    }

    public int size() {
        return cells.size();
    }

    /** A cell, which is empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The row without the cells before this column. */
    public Row from(int column) {
        return column == 0 ? this : new Row(line, cells.subList(Math.min(column, size()), size()));
    }

    /** How many cells at the start are empty. */
    public int leadingEmpty() {
        int count = 0;
        while (count < size() && cells.get(count).isEmpty()) {
            count++;
        }
        return count;
    }

    /** Whether the row starts as a comment does. */
    public boolean startsMarked() {
        return !startsQuoted && (cell(0).startsWith("#") || cell(0).startsWith("%"));
    }

    /** The row, fit to stand in a message. */
    public String quoted() {
        return Notes.quote(String.join(" ", cells));
    }
}
