package org.tincture.io.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table whose cells have types, as those of a worksheet have. */
public interface SheetRows extends Closeable {
    enum Type {
        EMPTY,
        TEXT,
        NUMBER,
        DATE,
        /** A cell with no usable value, such as #N/A or a formula that was never calculated. Its text says why. */
        ERROR
    }

    /** A number's text keeps the zeros that its format shows, and a date's is ISO 8601. */
    record Cell(Type type, String text) {
        public static final Cell EMPTY = new Cell(Type.EMPTY, "");
    }

    /** A row with its number, from 1. Cell i stands in column i, and the last cell is not empty. */
    record TypedRow(long line, List<Cell> cells) {}

    /** The next row that is not empty, or null at the end. */
    @Nullable
    TypedRow next() throws IOException;
}
