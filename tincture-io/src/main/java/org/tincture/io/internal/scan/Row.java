package org.tincture.io.internal.scan;

import java.util.List;

/** A row of a table, kept for a closer look. */
public record Row(long line, List<String> cells) {

    public int size() {
        return cells.size();
    }

    /** A cell, which is empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The row, fit to stand in a message. */
    public String quoted() {
        return Notes.quote(String.join(" ", cells));
    }
}
