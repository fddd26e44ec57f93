package org.tincture.io.internal.encoding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringSummary;

/** A row for each color of each sample, with its size and its figures for every rule: as CSV, or as a sheet. */
public final class SummaryEncoder implements Encoder {
    /** Past this, the sheet would take longer to make than all the rest of a workbook. */
    private static final int MOST_CELLS = 2_000_000;

    private final Naming names;
    private final ColoringSummary summary;
    private final List<ColoringSummary.Column> columns;
    private final UnaryOperator<String> escape;
    private boolean hasHeader;

    public SummaryEncoder(Naming names, boolean defuses) {
        this.names = names;
        summary = ColoringSummary.of(names.problem());
        columns = summary.columns();
        escape = Fields.delimited(',', defuses);
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        if (!hasHeader) {
            Table.writeRow(headings(), ',', escape, out);
            hasHeader = true;
        }
        rows(sample, coloring).forEach(row -> Table.writeRow(row, ',', escape, out));
    }

    /** The sheet for these samples, or null if it would be too large. One sample needs no number. */
    @Nullable
    Table sheet(List<Coloring> samples) {
        List<String> headings = headings();
        if (headings.size() > XlsxWriter.MOST_COLUMNS
                || (double) samples.size() * names.problem().colors() * columns.size() > MOST_CELLS) {
            return null;
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            rows.addAll(rows(i + 1, samples.get(i)));
        }
        int from = samples.size() > 1 ? 0 : 1;
        return new Table(
                "Summary",
                headings.subList(from, headings.size()),
                rows.size(),
                row -> rows.get(row).subList(from, headings.size()));
    }

    private List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("sample", "color"));
        columns.forEach(column -> headings.add(column.heading()));
        return headings;
    }

    private List<List<Object>> rows(long sample, Coloring coloring) {
        List<List<Object>> rows = new ArrayList<>();
        summary.rows(coloring.toArray()).forEach((color, figures) -> {
            List<Object> cells = new ArrayList<>(List.of(sample, names.colorCell(color)));
            for (int i = 0; i < figures.size(); i++) {
                String figure = figures.get(i);
                cells.add(columns.get(i).isNumeric() && !figure.isEmpty() ? new BigDecimal(figure) : figure);
            }
            rows.add(cells);
        });
        return rows;
    }
}
