package org.tincture.io.internal.assign;

import java.util.function.ToIntFunction;
import org.tincture.io.internal.scan.Numbers;

/**
 * Undoes the apostrophe that keeps a spreadsheet from running a name as a formula. Where the name exists both with and
 * without it, the file counts as defused until it shows a bare formula.
 */
final class Apostrophes {
    private boolean defused = true;

    /** Looks a field up; the table gives a negative number for a name that it lacks. */
    int find(String field, ToIntFunction<String> table) {
        int start = 0;
        while (start < field.length() && field.charAt(start) == '\'') {
            start++;
        }
        int asWritten = table.applyAsInt(field);
        if (start == field.length()
                || "=+-@\t\r".indexOf(field.charAt(start)) < 0
                || Numbers.isDecimal(field.substring(start))) {
            return asWritten;
        }
        int stripped = start == 0 ? -1 : table.applyAsInt(field.substring(1));
        defused &= stripped >= 0 || asWritten < 0;
        return stripped >= 0 && (defused || asWritten < 0) ? stripped : asWritten;
    }
}
