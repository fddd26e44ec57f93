package org.tincture.io.internal.source;

import java.util.List;

/** A row of a worksheet or of JSON, with its number from 1. Cell i stands in column i, and the last is not empty. */
public record TypedRow(long line, List<Cell> cells, Purpose purpose) {
    public TypedRow(long line, List<Cell> cells) {
        this(line, cells, Purpose.DATA);
    }

    /** What a workbook says about a row. */
    public enum Purpose {
        DATA,
        /** It is the totals of a table. */
        TOTALS,
        /** Its one cell is merged across columns that other rows use. */
        BANNER
    }

    public enum Type {
        EMPTY,
        TEXT,
        NUMBER,
        DATE,
        /** A cell with no usable value, such as #N/A or a formula that was never calculated. Its text says why. */
        ERROR,
        /** NA without quotes in a text file, which is how R writes a missing value. */
        BARE_NA
    }

    /**
     * One cell.
     *
     * @param text for a number it has the zeros and letters that its format shows, and for a date it is ISO 8601
     * @param number a number without its format; empty for the other types
     */
    public record Cell(Type type, String text, String number) {
        public static final Cell EMPTY = new Cell(Type.EMPTY, "");

        public Cell(Type type, String text) {
            this(type, text, type == Type.NUMBER ? text : "");
        }
    }
}
