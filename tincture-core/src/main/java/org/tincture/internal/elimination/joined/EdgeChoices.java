package org.tincture.internal.elimination.joined;

import java.math.BigInteger;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.elimination.orders.Bag;

/** Takes the last vertex out of a bag, summing over every choice among its edges to the others. */
final class EdgeChoices {
    private final Bag bag;
    private final JoinedBlocks blocks;
    private final BigInteger colors;
    private final Meter meter;
    private final long[] adjacentBlocks = new long[Bag.CAPACITY];
    private final long[] labels = new long[Bag.CAPACITY];
    private int adjacentCount;

    EdgeChoices(Bag bag, JoinedBlocks blocks, BigInteger colors, Meter meter) {
        this.bag = bag;
        this.blocks = blocks;
        this.colors = colors;
        this.meter = meter;
    }

    /**
     * Adds the terms of the partition in hand, which has this value, to the table of the separator. Several edges to one
     * block act as one, since the signs of their choices that are not empty add up to −1.
     */
    void addTerms(BigInteger value, SignedTable into) {
        int last = bag.size() - 1;
        adjacentCount = 0;
        for (long rest = bag.neighbors(last); rest != 0; rest &= ~adjacentBlocks[adjacentCount++]) {
            adjacentBlocks[adjacentCount] = blocks.blockOf(Long.numberOfTrailingZeros(rest));
        }
        long own = blocks.blockOf(last) & ~(1L << last);
        // Alone, the vertex is a finished block, or hangs on one other; all of that leaves the partition as it is.
        BigInteger ways = own == 0 ? colors.subtract(BigInteger.valueOf(adjacentCount)) : BigInteger.ONE;
        if (ways.signum() != 0) {
            into.add(blocks.labels, meter.multiply(value, ways));
        }
        joinMore(0, own, value.negate(), into);
    }

    /** Adds a term for each set of adjacent blocks, from this one on, that can be joined to those so far. */
    private void joinMore(int from, long joined, BigInteger term, SignedTable into) {
        long excluded = blocks.neighborsOf(joined);
        for (int i = from; i < adjacentCount; i++) {
            if ((adjacentBlocks[i] & excluded) == 0) {
                long larger = joined | adjacentBlocks[i];
                if (joined != 0) {
                    System.arraycopy(blocks.labels, 0, labels, 0, bag.size());
                    JoinedBlocks.label(larger, labels);
                    into.add(labels, term);
                }
                joinMore(i + 1, larger, term.negate(), into);
            }
        }
    }
}
