package org.tincture.internal.method.dealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Quota;

/**
 * How far a hand that is being built is from breaking each quota. A quota has two slacks, one against either bound.
 * Taking a vertex uses up one of them, and leaving it the other. For one thread.
 */
final class Slacks {
    private final Kinds kinds;
    private final BlockLoads blocks;

    // By quota: the weight that is left, the bounds of all that are left to fill, and the upper bound of the hand.
    private final long[] positive;
    private final long[] negative;
    private final long[] allLows;
    private final long[] allHighs;
    private final long[] high;

    /** At 2q against the upper bound, and at 2q + 1 against the lower. */
    private final long[] slack;

    /** By kind: the slacks that taking a vertex uses up, and by how much. Leaving it uses up their partners. */
    private final int[][] slackOf;

    private final long[][] costOf;

    Slacks(Kinds kinds, BlockLoads blocks) {
        this.kinds = kinds;
        this.blocks = blocks;
        int quotas = kinds.quotas.length;
        positive = new long[quotas];
        negative = new long[quotas];
        allLows = new long[quotas];
        allHighs = new long[quotas];
        high = new long[quotas];
        slack = new long[2 * quotas];
        slackOf = new int[kinds.members.length][];
        costOf = new long[kinds.members.length][];
        for (int kind = 0; kind < slackOf.length; kind++) {
            int[] own = kinds.quotasOf[kind];
            long[] weights = kinds.weightsOf[kind];
            slackOf[kind] = IntStream.range(0, own.length)
                    .map(i -> 2 * own[i] + (weights[i] < 0 ? 1 : 0))
                    .toArray();
            costOf[kind] = Arrays.stream(weights).map(Math::abs).toArray();
        }
    }

    /** Adds up what is left in a state. */
    void open(long[] state) {
        Arrays.fill(positive, 0);
        Arrays.fill(negative, 0);
        for (int kind = 0; kind < slackOf.length; kind++) {
            for (int i = 0; state[kind] > 0 && i < costOf[kind].length; i++) {
                long weight = kinds.weightsOf[kind][i];
                (weight > 0 ? positive : negative)[kinds.quotasOf[kind][i]] += weight * state[kind];
            }
        }
        for (int q = 0; q < high.length; q++) {
            sumBounds(state, q);
        }
    }

    private void sumBounds(long[] state, int q) {
        Quota quota = kinds.quotas[q];
        int[] open = blocks.openColors[q];
        allLows[q] = 0;
        allHighs[q] = 0;
        if (open != null) {
            Arrays.fill(open, 0);
        }
        for (int x = 0; x < kinds.classes.length; x++) {
            long left = state[slackOf.length + x];
            int block = quota.block(kinds.classes[x][0]);
            if (open == null) {
                allLows[q] += left * quota.low(block);
                allHighs[q] += left * quota.high(block);
            } else if (left > 0) {
                allLows[q] += open[block] > 0 ? 0 : quota.low(block) - blocks.load(state, q, block);
                allHighs[q] += open[block] > 0 ? 0 : quota.high(block) - blocks.load(state, q, block);
                open[block] += (int) left;
            }
        }
    }

    /** Begins a hand, with the color's bounds tightened by what the others can and must take. Returns false if they cross. */
    boolean set(long[] state, int color, int firstKind) {
        for (int q = 0; q < high.length; q++) {
            Quota quota = kinds.quotas[q];
            int block = quota.block(color);
            boolean isOnBlocks = blocks.openColors[q] != null;
            if (isOnBlocks && kinds.lastKind[q] < firstKind) {
                continue;
            }
            long load = isOnBlocks ? blocks.load(state, q, block) : 0;
            long ownLow = quota.low(block) - load;
            long ownHigh = quota.high(block) - load;
            long left = positive[q] + negative[q];
            boolean isLast = !isOnBlocks || blocks.openColors[q][block] == 1;
            long low = isLast ? Math.max(ownLow, left - (allHighs[q] - ownHigh)) : negative[q];
            high[q] = isLast ? Math.min(ownHigh, left - (allLows[q] - ownLow)) : ownHigh - negative[q];
            slack[2 * q] = high[q] - negative[q];
            slack[2 * q + 1] = positive[q] - low;
            if (low > high[q] || slack[2 * q] < 0 || slack[2 * q + 1] < 0) {
                return false;
            }
        }
        return true;
    }

    int mostToTake(int kind, long left) {
        return most(kind, left, 0);
    }

    int mostToLeave(int kind, long left) {
        return most(kind, left, 1);
    }

    private int most(int kind, long left, int side) {
        int[] slacks = slackOf[kind];
        long[] costs = costOf[kind];
        long most = left;
        for (int i = 0; i < slacks.length; i++) {
            long room = slack[slacks[i] ^ side];
            most = room >= most * costs[i] ? most : costs[i] == 1 ? room : room / costs[i];
        }
        return (int) most;
    }

    void use(int kind, long taken, long leftOut) {
        int[] slacks = slackOf[kind];
        long[] costs = costOf[kind];
        for (int i = 0; i < slacks.length; i++) {
            slack[slacks[i]] -= costs[i] * taken;
            slack[slacks[i] ^ 1] -= costs[i] * leftOut;
        }
    }

    /** The weight that a whole hand takes of a quota. */
    long load(int q) {
        return high[q] - slack[2 * q];
    }
}
