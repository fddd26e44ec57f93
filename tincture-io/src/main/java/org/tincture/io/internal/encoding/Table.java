package org.tincture.io.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Rows under headings, made as they are written. A cell is a {@link Number} or text; a row may be ragged. */
public record Table(String title, List<String> headings, int size, IntFunction<List<Object>> rows) {
    /** Writes CSV or TSV. */
    public void write(char delimiter, UnaryOperator<String> escape, Utf8Output out) {
        for (int row = -1; row < size; row++) {
            List<String> line = new ArrayList<>();
            for (Object cell : row < 0 ? headings : rows.apply(row)) {
                line.add(cell.equals("") ? "" : escape.apply(text(cell)));
            }
            out.text(String.join(String.valueOf(delimiter), line)).ascii('\n');
        }
    }

    public static String text(Object cell) {
        return cell instanceof Double number ? Escapes.decimal(number) : cell.toString();
    }
}
