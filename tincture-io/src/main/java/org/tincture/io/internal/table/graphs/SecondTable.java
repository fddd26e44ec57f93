package org.tincture.io.internal.table.graphs;

import static org.tincture.io.internal.table.Columns.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.table.Headings;
import org.tincture.io.internal.table.InputTable;
import org.tincture.io.internal.table.Row;

/** Looks for the header of a second table: usual headings below a gap, which no other row names. */
final class SecondTable {
    private static final int MOST_SUSPECTS = 20;

    private final InputTable table;
    private final @Nullable Row header;
    private final List<Row> suspects = new ArrayList<>();

    /** The line of the last row with several cells, or 0. */
    private long previous;

    SecondTable(InputTable table, @Nullable Row header) {
        this.table = table;
        this.header = header;
    }

    /** Looks among the first rows, where a second table would mislead the choice of a layout. */
    static void refuseAmong(List<Row> rows, InputTable table, @Nullable Row header) throws BadInput {
        SecondTable search = new SecondTable(table, header);
        rows.forEach(search::see);
        search.refuseIf(row -> count(rows, other -> !Collections.disjoint(other.cells(), row.cells())) == 1);
    }

    void see(Row row) {
        if (row.size() < 2) {
            return;
        }
        if (previous > 0
                && row.line() > previous + 1
                && table.options.header() == null
                && suspects.size() < MOST_SUSPECTS
                && (header == null || !row.cells().equals(header.cells()))
                && Headings.areUsual(row)) {
            suspects.add(row);
        }
        previous = row.line();
    }

    /** Says that rows without a gap go on to this line. */
    void passTo(long line) {
        previous = line;
    }

    /** The test tells, once all rows are known, whether no other has a row's names. */
    void refuseIf(Predicate<Row> isStranger) throws BadInput {
        for (Row row : suspects) {
            if (isStranger.test(row)) {
                throw row.fault(
                        "second-table",
                        "looks like the header of a second table",
                        "keep one table in the file, or read every row as data with ",
                        Remedy.give(Settings.HEADER, false));
            }
        }
    }
}
