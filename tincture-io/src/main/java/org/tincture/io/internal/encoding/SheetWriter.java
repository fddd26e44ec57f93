package org.tincture.io.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tincture.io.internal.scan.Text;

/** Writes a table as the content of a worksheet, below bold headings that stay in view. */
final class SheetWriter {
    private static final int WIDEST_COLUMN = 72;

    private final Table table;
    private final Map<String, Integer> strings;

    /** The characters in the longest cell of each column. */
    private final List<Integer> longest = new ArrayList<>();

    /** Measures the table, since a sheet states its size first. Its texts will be added to those of the workbook. */
    SheetWriter(Table table, Map<String, Integer> strings) {
        this.table = table;
        this.strings = strings;
        for (int row = 0; row <= table.size(); row++) {
            List<?> cells = cells(row);
            XlsxWriter.requireRoom(table.title(), table.size(), cells.size());
            for (int column = 0; column < cells.size(); column++) {
                int length = Table.text(cells.get(column)).length();
                XlsxWriter.requireAtMost(table.title(), length, XlsxWriter.LONGEST_CELL, "characters in a cell");
                if (column == longest.size()) {
                    longest.add(0);
                }
                longest.set(column, Math.max(longest.get(column), length));
            }
        }
    }

    void write(Utf8Output out) {
        out.text("<dimension ref=\"A1:" + Text.columnLetters(longest.size() - 1) + (table.size() + 1) + "\"/>");
        out.text(
                "<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int column = 1; column <= longest.size(); column++) {
            int width = Math.min(WIDEST_COLUMN, 11 * longest.get(column - 1) / 10 + 4);
            out.text("<col min=\"" + column + "\" max=\"" + column + "\" width=\"" + width + "\" customWidth=\"1\"/>");
        }
        out.text("</cols><sheetData>");
        for (int row = 0; row <= table.size(); row++) {
            writeRow(row, out);
        }
        out.text("</sheetData>");
    }

    private void writeRow(int row, Utf8Output out) {
        out.text("<row r=\"").number(row + 1L).text("\">");
        List<?> cells = cells(row);
        for (int column = 0; column < cells.size(); column++) {
            String text = Table.text(cells.get(column));
            if (!text.isEmpty()) {
                out.text("<c r=\"")
                        .text(Text.columnLetters(column))
                        .number(row + 1L)
                        .text(row == 0 ? "\" s=\"1\"" : "\"");
                if (cells.get(column) instanceof Number) {
                    out.text("><v>").text(text);
                } else {
                    out.text(" t=\"s\"><v>").number(strings.computeIfAbsent(text, absent -> strings.size()));
                }
                out.text("</v></c>");
            }
        }
        out.text("</row>");
    }

    private List<?> cells(int row) {
        return row == 0 ? table.headings() : table.rows().apply(row - 1);
    }
}
