package org.tincture.io.internal.source;

import java.util.List;

/** A row of a worksheet or of JSON, with its number from 1. Cell i stands in column i, and the last is not empty. */
public record TypedRow(long line, List<Cell> cells) {
    public enum Type {
        EMPTY,
        TEXT,
        NUMBER,
        DATE,
        /** A cell with no usable value, such as #N/A or a formula that was never calculated. Its text says why. */
        ERROR
    }

    /** A number's text keeps the zeros that its format shows, and a date's is ISO 8601. */
    public record Cell(Type type, String text) {
        public static final Cell EMPTY = new Cell(Type.EMPTY, "");
    }
}
