package org.tincture.internal.method.dealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Quota;

/** The last labels of a state: for each quota on blocks, the loads of the blocks that are partly filled. For one thread. */
final class BlockLoads {
    /** The quotas that are on blocks. */
    final int[] quotas;

    /** The number of labels in a state. */
    final int width;

    /** By quota and block, the colors left in the state that is open; null for a quota on single colors. */
    final int[][] openColors;

    private final Quota[] all;

    /** By quota: where its loads are in a state, and what they are raised by so as not to be negative. */
    private final int[] loadsAt;

    private final long[] offset;

    BlockLoads(Kinds kinds) {
        all = kinds.quotas;
        quotas = IntStream.range(0, all.length)
                .filter(q -> all[q].blockOf() != null)
                .toArray();
        loadsAt = new int[all.length];
        offset = new long[all.length];
        openColors = new int[all.length][];
        int end = kinds.members.length + kinds.classes.length;
        for (int q : quotas) {
            loadsAt[q] = end;
            offset[q] = -all[q].negativeWeight();
            openColors[q] = new int[all[q].blocks(kinds.colors)];
            end += openColors[q].length;
        }
        width = end;
    }

    /** Empties every block, and returns the largest label that one can get. */
    long start(long[] labels) {
        long largest = 0;
        for (int q : quotas) {
            Arrays.fill(labels, loadsAt[q], loadsAt[q] + openColors[q].length, offset[q]);
            largest = Math.max(largest, offset[q] + all[q].positiveWeight());
        }
        return largest;
    }

    long load(long[] labels, int q, int block) {
        return labels[loadsAt[q] + block] - offset[q];
    }

    /**
     * Adds a hand's load to the block of its color, and forgets the loads that can no longer change. Returns false if one
     * of those breaks the quota.
     */
    boolean settle(long[] labels, int q, int color, long added, boolean hasNoMemberLeft) {
        int own = all[q].block(color);
        labels[loadsAt[q] + own] += added;
        for (int block = 0; block < openColors[q].length; block++) {
            if (openColors[q][block] > 0 && (hasNoMemberLeft || (block == own && openColors[q][block] == 1))) {
                long load = load(labels, q, block);
                if (load < all[q].low(block) || load > all[q].high(block)) {
                    return false;
                }
                labels[loadsAt[q] + block] = offset[q];
            }
        }
        return true;
    }
}
