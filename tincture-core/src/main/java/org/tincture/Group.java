package org.tincture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Some items with weights.
 *
 * @param trait what they have, such as "pot 1", or the column that the weights are from; empty for all items
 * @param places the weights are in units of the last of so many decimal places; negative if they only count
 */
@SuppressWarnings("ArrayRecordComponent")
record Group(String trait, int[] members, long[] weights, int places) {
    static Group counted(String trait, int[] members) {
        long[] ones = new long[members.length];
        Arrays.fill(ones, 1);
        return new Group(trait, members, ones, -1);
    }

    String amount(BigInteger units) {
        return new BigDecimal(units, Math.max(0, places)).toPlainString();
    }

    /** As in "3 with pot 1". */
    String describe(long units) {
        String amount = amount(BigInteger.valueOf(units));
        return places >= 0
                ? "a total of " + amount + " in column " + trait
                : trait.isEmpty() ? "a size of " + amount : amount + " with " + trait;
    }
}
