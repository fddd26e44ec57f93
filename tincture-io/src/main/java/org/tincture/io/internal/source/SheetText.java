package org.tincture.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.tincture.io.internal.scan.BadInput;

/** A sheet as text: a line for each row, with tabs between its cells. */
final class SheetText {
    private SheetText() {}

    static InputStream of(SheetRows rows) throws IOException {
        StringBuilder text = new StringBuilder();
        long line = 0;
        for (SheetRows.TypedRow row = rows.next(); row != null; row = rows.next()) {
            StringJoiner cells =
                    new StringJoiner("\t", "\n".repeat((int) Math.min(row.line() - line - 1, 1 << 20)), "\n");
            for (SheetRows.Cell cell : row.cells()) {
                String value = cell.text();
                if (cell.type() == SheetRows.Type.ERROR) {
                    throw new BadInput(row.line(), value, "correct the cell");
                }
                boolean quoted = value.startsWith("sep=")
                        || value.startsWith("#")
                        || value.chars().anyMatch(c -> c < ' ' || c == '"');
                cells.add(quoted ? '"' + value.replace("\"", "\"\"") + '"' : value);
            }
            text.append(cells);
            line = row.line();
        }
        return new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
