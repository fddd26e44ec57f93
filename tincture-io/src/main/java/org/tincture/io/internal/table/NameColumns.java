package org.tincture.io.internal.table;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;

/** Finds the columns that hold a roster's names: one, or several such as "First,Last", whose cells are joined. */
public final class NameColumns {
    private NameColumns() {}

    /** The columns that the user's one setting lists, if it lists several and the header has them all; else none. */
    public static List<Integer> several(List<String> asked, @Nullable Row header) {
        try {
            List<String> parts = asked.isEmpty() ? asked : parts(asked.get(0), header);
            return header == null || parts.size() < 2 ? List.of() : Columns.resolve(parts, header, header.size());
        } catch (BadInput lacking) {
            return List.of();
        }
    }

    /** The headings or numbers in the setting. A heading that has a comma itself comes first. */
    static List<String> parts(String asked, @Nullable Row header) {
        return header != null && header.find(asked) >= 0
                ? List.of(asked)
                : Stream.of(asked.split(",", -1)).map(String::strip).toList();
    }

    /** These cells of a row with a space between them. An empty one is left out, as not everybody has two names. */
    public static String join(Row row, List<Integer> columns, UnaryOperator<String> restore) {
        StringBuilder name = new StringBuilder();
        for (int column : columns) {
            String part = restore.apply(row.cell(column)).trim();
            name.append(part.isEmpty() || name.length() == 0 ? "" : " ").append(part);
        }
        return name.toString();
    }
}
