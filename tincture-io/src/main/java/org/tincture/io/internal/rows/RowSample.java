package org.tincture.io.internal.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;

/**
 * The first rows of a table, split at one delimiter.
 *
 * @param delimiter where the rows were split
 * @param comments the comments above the first row, each as one cell
 * @param rows the rows
 * @param whole whether the table ends there
 */
public record RowSample(char delimiter, List<Row> comments, List<Row> rows, boolean whole) {
    private static final int MOST_ROWS = 300;

    public static RowSample of(Head head, char delimiter) throws IOException {
        List<Row> comments = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        Rows table = new Rows(head.cursor(), delimiter);
        try {
            while (rows.size() < MOST_ROWS && table.nextRowOrComment()) {
                if (table.size() > 0) {
                    rows.add(table.toRow());
                } else if (rows.isEmpty()) {
                    comments.add(new Row(table.line(), List.of(table.comment())));
                }
            }
        } catch (BadInput e) {
            // The delimiter is wrong, the head ends inside quotes, or the real reading will report this.
            return new RowSample(delimiter, comments, rows, false);
        }
        return new RowSample(delimiter, comments, rows, head.whole() && rows.size() < MOST_ROWS);
    }

    /** How many rows have at least two fields. */
    int splitRows() {
        int count = 0;
        for (Row row : rows) {
            count += row.size() > 1 ? 1 : 0;
        }
        return count;
    }
}
