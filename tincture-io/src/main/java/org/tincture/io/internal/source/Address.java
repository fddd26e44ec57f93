package org.tincture.io.internal.source;

import java.util.List;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Text;

/** The place of a cell in a sheet. Rows count from 1, and columns from 0. */
record Address(int row, int column) {
    private static final int LAST_COLUMN = 16_383;

    static Address of(String reference) throws BadInput {
        int column = 0;
        int at = 0;
        for (; at < Math.min(reference.length(), 3) && Character.isLetter(reference.charAt(at)); at++) {
            column = 26 * column + Character.digit(reference.charAt(at), 36) - 9;
        }
        return of(Numbers.natural(reference.substring(at)), column - 1, reference);
    }

    static Address of(long row, int column, String reference) throws BadInput {
        if (row < 1 || row >= Integer.MAX_VALUE || column < 0 || column > LAST_COLUMN) {
            throw new BadInput(
                    0, "damaged", "a sheet has no place " + Notes.quote(reference), "save the workbook again");
        }
        return new Address((int) row, column);
    }

    /** The corners of a range such as $A$1:B6, or none if it is a single cell. */
    static List<Address> corners(String range) throws BadInput {
        String[] ends = range.replace("$", "").split(":", 2);
        return ends.length < 2 || ends[0].isEmpty() ? List.of() : List.of(of(ends[0]), of(ends[1]));
    }

    @Override
    public String toString() {
        return Text.columnLetters(column) + row;
    }
}
