package org.tincture;

import java.math.BigInteger;
import java.util.List;

/** Lets the tests of the writers make tables with known numbers. */
public final class ProbabilityTables {
    private ProbabilityTables() {}

    public static ProbabilityTable.Row exactRow(int first, int second, long favorable, long all) {
        return ProbabilityTable.Row.exact(first, second, BigInteger.valueOf(favorable), BigInteger.valueOf(all));
    }

    public static ProbabilityTable exact(boolean ofPairs, List<ProbabilityTable.Row> rows) {
        return ProbabilityTable.exact(ofPairs, rows);
    }
}
