package org.tincture.io.internal.encoding;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Rows under headings, made as they are written. A cell is a {@link Number} or text; a row may be ragged. */
public record Table(String title, List<String> headings, int size, IntFunction<List<Object>> rows) {
    /** Writes CSV or TSV. */
    public void write(char delimiter, UnaryOperator<String> escape, Utf8Output out) {
        for (int row = -1; row < size; row++) {
            writeRow(row < 0 ? headings : rows.apply(row), delimiter, escape, out);
        }
    }

    static void writeRow(List<?> cells, char delimiter, UnaryOperator<String> escape, Utf8Output out) {
        for (int i = 0; i < cells.size(); i++) {
            (i == 0 ? out : out.ascii(delimiter)).text(cells.get(i).equals("") ? "" : escape.apply(text(cells.get(i))));
        }
        out.ascii('\n');
    }

    public static String text(Object cell) {
        if (cell instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        return cell instanceof Double number ? Escapes.decimal(number) : cell.toString();
    }
}
