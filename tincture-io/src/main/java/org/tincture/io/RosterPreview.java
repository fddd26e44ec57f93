package org.tincture.io;

import java.util.List;

/**
 * The cells of a roster's file, before its names are checked.
 *
 * @param nameColumns the columns whose cells make up a name, from 0
 * @param separator the sign between the cells of the file, or else a comma
 */
public record RosterPreview(List<String> headings, List<Integer> nameColumns, char separator, List<Row> rows) {
    /** A row, with its line in the file and a cell for each heading. */
    public record Row(long line, String name, List<String> cells) {}
}
