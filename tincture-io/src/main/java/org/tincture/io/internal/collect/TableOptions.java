package org.tincture.io.internal.collect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. Null or empty leaves a matter to the reader.
 *
 * @param columns the columns with the names, by heading or by number from 1
 * @param groups pairs of columns: a resource, then the vertices that must differ if they share it
 * @param sides whether the two ends of an edge are different kinds of thing
 */
public record TableOptions(
        @Nullable Boolean header,
        @Nullable Character delimiter,
        List<String> columns,
        List<String> groups,
        boolean sides) {
    public static final TableOptions DEFAULT = new TableOptions(null, null, List.of(), List.of(), false);

    /** Whether the user says which columns to read. */
    public boolean choosesColumns() {
        return !columns.isEmpty() || !groups.isEmpty();
    }

    public TableOptions withHeader(@Nullable Boolean header) {
        return new TableOptions(header, delimiter, columns, groups, sides);
    }

    public TableOptions withDelimiter(@Nullable Character delimiter) {
        return new TableOptions(header, delimiter, columns, groups, sides);
    }

    public TableOptions withColumns(List<String> columns) {
        return new TableOptions(header, delimiter, columns, groups, sides);
    }

    public TableOptions withGroups(List<String> groups) {
        return new TableOptions(header, delimiter, columns, groups, sides);
    }

    public TableOptions withSides(boolean sides) {
        return new TableOptions(header, delimiter, columns, groups, sides);
    }
}
