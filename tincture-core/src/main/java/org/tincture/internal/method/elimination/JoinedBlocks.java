package org.tincture.internal.method.elimination;

/**
 * A partition of a bag into joined blocks, none of which holds both ends of an edge. Such a block is never needed: with
 * and without that edge the blocks are the same and the signs opposite, so the two cancel.
 */
final class JoinedBlocks {
    /** By position: the first position of its block. */
    final long[] labels = new long[Bag.CAPACITY];

    private final Bag bag;
    private final long[] members = new long[Bag.CAPACITY]; // by label

    JoinedBlocks(Bag bag) {
        this.bag = bag;
    }

    /** Becomes the partition of an entry, in a table over the whole bag. */
    void load(SignedTable table, int entry) {
        table.readLabels(entry, labels);
        for (int position = 0; position < bag.size(); position++) {
            members[position] = 0;
            members[(int) labels[position]] |= 1L << position;
        }
    }

    /** The set of positions in the block of this one. */
    long blockOf(int position) {
        return members[(int) labels[position]];
    }

    /** The set of positions next to any of these. */
    long neighborsOf(long positions) {
        long neighbors = 0;
        for (long rest = positions; rest != 0; rest &= rest - 1) {
            neighbors |= bag.neighbors(Long.numberOfTrailingZeros(rest));
        }
        return neighbors;
    }

    /** Joins the blocks of two positions, or returns false if an edge runs between them. */
    boolean join(int first, int second) {
        if (labels[first] == labels[second]) {
            return true;
        }
        if ((neighborsOf(blockOf(first)) & blockOf(second)) != 0) {
            return false;
        }
        long both = blockOf(first) | blockOf(second);
        members[Long.numberOfTrailingZeros(both)] = both;
        label(both, labels);
        return true;
    }

    /** Gives a set of positions the label of one block. */
    static void label(long block, long[] labels) {
        for (long rest = block; rest != 0; rest &= rest - 1) {
            labels[Long.numberOfTrailingZeros(rest)] = Long.numberOfTrailingZeros(block);
        }
    }
}
