package org.tincture.io.internal.table.layouts;

import java.util.ArrayList;
import java.util.List;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Columns;
import org.tincture.io.internal.table.evidence.Headings;
import org.tincture.io.internal.table.evidence.TableView;

/** Each neighbor has a cell of its own, perhaps after a cell with their number. */
final class NeighborRows extends Neighbors {
    private boolean counted;

    NeighborRows(TableView table) {
        super(table);
    }

    @Override
    public Evidence weighForm() throws BadInput {
        int widest = new Columns(table.rows).width;
        if (widest < 3 && !isNamed() && !table.byNetworkx) {
            return Evidence.NONE;
        }
        Row header = table.byNetworkx ? null : table.strangeRow();
        boolean headed = header != null && Headings.listsNeighbors(header);
        topLine = header == null ? 0 : header.line();
        List<Row> body = table.below(header == null ? 0 : table.firstWide() + 1);
        counted = widest > 2
                && TableView.all(body, NeighborRows::countsItsNeighbors)
                && TableView.count(body, row -> row.size() < widest) > 0;
        survey();
        if (counted && !mutual) {
            counted = false;
            survey();
        }
        boolean words = header != null && TableView.count(header.cells(), Numbers::isDigits) == 0;
        if (header != null && (headed || table.hints.header() != null || (mutual && words))) {
            skipTo(header, !headed, "");
        } else if (header != null) {
            topLine = 0;
            survey();
        }
        if (isNamed() || table.byNetworkx || (headed && widest > 2)) {
            return isNamed() && !mutual ? Evidence.POSSIBLE : Evidence.MARKED;
        }
        boolean numbers = TableView.all(known, Numbers::isDigits);
        return mutual || (closed && forward && !numbers) ? Evidence.FITS : partly ? Evidence.POSSIBLE : Evidence.NONE;
    }

    private static boolean countsItsNeighbors(Row row) {
        return row.size() > 1 && Numbers.natural(row.cell(1)) == row.size() - 2;
    }

    @Override
    public List<String> names(Row row) throws BadInput {
        List<String> names = new ArrayList<>(row.cells());
        if (counted && !countsItsNeighbors(row)) {
            throw new BadInput(
                    row.line(), "the second cell is not the number of neighbors, as it is above", "correct the row");
        } else if (counted) {
            names.remove(1);
        }
        return names;
    }
}
