package org.tincture.internal.elimination.joined;

import java.math.BigInteger;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.elimination.orders.Bag;
import org.tincture.internal.elimination.orders.EliminationTree;
import org.tincture.internal.elimination.orders.StepPrice;

/** Guesses the price of each step as if the graph were planar. It has no bearing on any count. */
final class JoinedForecast implements StepPrice {
    /** About the share of the partitions that do not cross which keep the ends of one more edge apart. */
    private static final double KEPT_PER_EDGE = 0.74;

    /** The choices among a vertex's edges cannot be paused. */
    private static final int MOST_EDGES = 16;

    private final long bitsPerVertex;
    private final double[] entries; // by step
    private final long[] bits; // by step, the length of its table's numbers

    JoinedForecast(int vertices, BigInteger colors) {
        bitsPerVertex = Math.max(1, colors.bitLength() - 1);
        entries = new double[vertices];
        bits = new long[vertices];
    }

    @Override
    public double terms(EliminationTree plan, int step, Bag bag) {
        int edges = Long.bitCount(bag.neighbors(bag.size() - 1));
        if (edges > MOST_EDGES) {
            return Double.POSITIVE_INFINITY;
        }
        double most = uncrossed(bag, bag.size());
        double size = 1;
        double terms = 0;
        long length = 0;
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            terms += size * entries[child] * (2 + Meter.multiplicationTerms(length, bits[child]) * Long.signum(length));
            size = Math.min(most, size * entries[child]);
            length += bits[child];
        }
        length += bitsPerVertex;
        double choices = size * (1 << edges);
        entries[step] = Math.min(uncrossed(bag, bag.size() - 1), Math.max(1, choices - edges));
        bits[step] = entries[step] > 1 ? length : 0;
        return terms
                + choices * (1 + Meter.additionTerms(length))
                + size * Meter.multiplicationTerms(length, bitsPerVertex);
    }

    /** Catalan's number for the first positions of the bag, less the partitions that join neighbors. */
    private static double uncrossed(Bag bag, int positions) {
        double count = 1;
        for (int at = 0; at < positions; at++) {
            count *= (4 * at + 2) / (at + 2.0);
            for (int edge = Long.bitCount(bag.neighbors(at) & ((1L << at) - 1)); edge > 0; edge--) {
                count *= KEPT_PER_EDGE;
            }
        }
        return Math.max(1, count);
    }
}
