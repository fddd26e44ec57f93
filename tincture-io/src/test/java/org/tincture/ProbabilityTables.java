package org.tincture;

import java.math.BigInteger;
import java.util.List;
import org.tincture.ProbabilityTable.Source;

/** Lets the tests of the writers make tables with known numbers. */
public final class ProbabilityTables {
    private ProbabilityTables() {}

    public static ProbabilityTable.Row exactRow(int first, int second, long favorable, long all) {
        return ProbabilityTable.Row.exact(first, second, BigInteger.valueOf(favorable), BigInteger.valueOf(all));
    }

    public static ProbabilityTable exact(boolean ofPairs, List<ProbabilityTable.Row> rows) {
        return new ProbabilityTable(ofPairs, Source.COUNTS, 0, 0, rows, List.of());
    }

    public static ProbabilityTable.Row exactRow(BigInteger favorable, BigInteger all) {
        return ProbabilityTable.Row.exact(0, 1, favorable, all);
    }

    /** An estimate of the chance that the first two vertices share a color. */
    public static ProbabilityTable estimated(long samples, boolean chain, double probability, double low, double high) {
        return new ProbabilityTable(
                true,
                chain ? Source.CHAIN : Source.EXACT_SAMPLES,
                samples,
                chain ? samples / 2 : samples,
                List.of(ProbabilityTable.Row.estimated(0, 1, probability, low, high)),
                List.of());
    }
}
