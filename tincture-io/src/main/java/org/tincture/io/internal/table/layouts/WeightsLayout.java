package org.tincture.io.internal.table.layouts;

import java.util.List;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.table.evidence.Counts;
import org.tincture.io.internal.table.evidence.TableLayout;
import org.tincture.io.internal.table.evidence.TableView;

/** GeoDa's GWT: "0 n layer key", and then a pair of regions and a weight in each row. */
final class WeightsLayout extends TableLayout {
    private long promised;

    WeightsLayout(TableView table) {
        super(table, "spatial weights", "");
    }

    @Override
    public Evidence weigh() {
        Row first = table.rows.isEmpty() ? new Row(0, List.of()) : table.rows.get(0);
        topLine = first.line();
        boolean full =
                first.size() > 3 && first.cell(0).equals("0") && !Numbers.isMeasure(first.cell(first.size() - 1));
        promised = Numbers.natural(first.cell(full ? 1 : 0));
        boolean fits = (full || (first.size() == 1 && table.extension.equals("gwt")))
                && promised > 0
                && !Boolean.FALSE.equals(table.hints.header())
                && (table.rows.size() > 1 || table.extension.equals("gwt"))
                && TableView.all(table.below(1), WeightsLayout::isPair);
        return fits ? Evidence.MARKED : Evidence.NONE;
    }

    private static boolean isPair(Row row) {
        return row.size() == 3 && Numbers.isDecimal(row.cell(2));
    }

    @Override
    public void take(Row row) throws BadInput {
        if (!isPair(row)) {
            throw new BadInput(row.line(), row.quoted() + " is not two regions and a weight", "correct the row");
        }
        sink.entry(sink.vertex(row.cell(0)), sink.vertex(row.cell(1)));
    }

    @Override
    public void finish(long lastLine) throws BadInput {
        String sizes = "the header counts " + promised + " regions and the rows name " + sink.vertexCount();
        if (sink.vertexCount() > promised) {
            throw new BadInput(topLine, sizes, "correct it, or read it as an edge with --no-header");
        } else if (sink.vertexCount() < promised) {
            String rest = Counts.addMissing(promised, 0, sink)
                    ? "were added, without neighbors"
                    : "have no names here, and are left out";
            sink.notes().add(topLine, sizes + "; the others " + rest);
        }
    }
}
