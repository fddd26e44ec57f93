package org.tincture.io.internal.rows;

import java.util.BitSet;

/**
 * Which lines of a table are no more than two names, so that any thread can split them.
 *
 * @param delimiter what parts the cells
 * @param width the most cells in a line
 * @param source the column of the first name
 * @param target the column of the second
 * @param measures the columns that must hold numbers; all others may hold any text
 * @param numeric whether the names must be digits
 * @param heading a first name that may be the header again
 * @param taker who gets the names, in the order of the file
 */
public record PlainPairs(
        char delimiter,
        int width,
        int source,
        int target,
        BitSet measures,
        boolean numeric,
        String heading,
        Taker taker) {

    /** Takes the names of consecutive lines, of which the first has this number. */
    public interface Taker {
        void take(PairBatch names, long line);
    }
}
