package org.tincture.io.internal.encoding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tincture.LimitException;

/** Writes tables as the sheets of a workbook. Text goes into text cells, which no spreadsheet runs or converts. */
public final class XlsxWriter {
    public static final int LONGEST_CELL = 32_767;
    static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1_048_576;
    private static final int ROWS_FOR_WIDTHS = 1000;
    private static final int WIDEST_COLUMN = 72;

    /** What XML cannot hold, and an underscore that would start the format's own escape for that. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    /** Refuses a table with more rows, not counting its headings, or more columns than a sheet has. */
    public static void requireRoom(String sheet, double rows, double columns) {
        requireAtMost(sheet, rows + 1, MOST_ROWS, "rows");
        requireAtMost(sheet, columns, MOST_COLUMNS, "columns");
    }

    private static void requireAtMost(String sheet, double count, int limit, String things) {
        if (count > limit) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "the sheet %s needs %,.0f %s, and xlsx holds %,d; use csv",
                    sheet,
                    count,
                    things,
                    limit));
        }
    }

    /** Writes the tables, and then the sheet Record with these entries and one more, which the data bear out. */
    public static void write(
            List<Table> tables, Map<String, String> record, Map.Entry<String, String> last, Utf8Output out) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(record.entrySet());
        entries.add(last);
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            Workbook book = new Workbook(zip, "Tincture", null);
            for (Table table : tables) {
                fill(book, table);
            }
            fill(
                    book,
                    new Table(
                            "Record",
                            List.of("key", "value"),
                            entries.size(),
                            row -> List.of(
                                    entries.get(row).getKey(), entries.get(row).getValue())));
            book.finish();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.bytes(zip.toByteArray());
    }

    private static void fill(Workbook book, Table table) throws IOException {
        requireRoom(table.title(), table.size(), table.headings().size());
        Worksheet sheet = book.newWorksheet(table.title());
        sheet.freezePane(0, 1);
        int[] widths = new int[MOST_COLUMNS];
        for (int row = 0; row <= table.size(); row++) {
            List<?> cells = row == 0 ? table.headings() : table.rows().apply(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                String text = Table.text(cells.get(column));
                requireAtMost(table.title(), text.length(), LONGEST_CELL, "characters in a cell");
                if (cells.get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (!text.isEmpty()) {
                    sheet.value(
                            row,
                            column,
                            ESCAPED.matcher(text)
                                    .replaceAll(found -> "_x"
                                            + HexFormat.of()
                                                    .withUpperCase()
                                                    .toHexDigits(found.group().charAt(0)) + "_"));
                }
                if (row == 0) {
                    sheet.style(0, column).bold().set();
                }
                if (row < ROWS_FOR_WIDTHS && text.length() > widths[column]) {
                    widths[column] = text.length();
                    sheet.width(column, Math.min(WIDEST_COLUMN, 1.1 * text.length() + 3));
                }
            }
            // The widths go out with the first rows; from then on no more than these are held as cells.
            if (row > 0 && row % ROWS_FOR_WIDTHS == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }
}
