package org.tincture.io.internal.table.layouts;

import java.util.List;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** The one list of layouts. */
public final class Layouts {
    private Layouts() {}

    /** Of those that give the same graph, the first is read. */
    public static List<TableLayout> of(TableView table) {
        return List.of(
                new ExportLayout(table),
                new ResourceLayout(table),
                new CensusLayout(table),
                new WeightsLayout(table),
                new LglLayout(table),
                new EdgeLayout(table),
                new MatrixLayout(table),
                new NeighborRows(table),
                new NeighborCells(table),
                new NeighborLines(table),
                new GroupLayout(table));
    }
}
