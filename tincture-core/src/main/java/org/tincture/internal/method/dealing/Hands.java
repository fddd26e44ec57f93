package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.Factors;

/**
 * Goes through the hands of one state. A <em>hand</em> says which class the next color is of, and how many vertices of
 * each kind it takes. For one thread.
 *
 * <p>A <em>state</em> is a row of labels: the vertices left of each kind, the colors left of each class, and the loads
 * of the blocks that are partly filled. Each quota has two slacks, one against either bound. Taking a vertex uses up one
 * of them and leaving it the other, so a hand is pruned kind by kind.
 */
final class Hands {
    private static final int SMALL = 60;
    private static final long[][] PASCAL = pascal();
    private static final int MOST_CACHED = 1 << 14;

    /** The labels of the state, which the caller fills, and of the state after the hand. */
    final long[] state;

    final long[] child;

    /** By kind. */
    final int[] take;

    /** The first kind that has a vertex left, and the class of the color. */
    int firstKind;

    int colorClass;

    /** How many colors the hand may go to, if it holds the first vertex left; 0 if the color is a fixed one. */
    int choices;

    long work;

    private final Kinds kinds;
    private final Quota[] quotas;
    private final DealingTable.Order order;
    private final int kindCount;

    /** By quota on blocks: where its loads are in a state, and what they are raised by so as not to be negative. */
    private final int[] onBlocks;

    private final int[] loadsAt;
    private final long[] loadOffset;

    // By quota: the weight that is left, the bounds of all that are left to fill, and the upper bound of the hand.
    private final long[] positive;
    private final long[] negative;
    private final long[] allLows;
    private final long[] allHighs;
    private final long[] high;

    /** By quota on blocks, the colors left in each block. */
    private final int[][] openColors;

    /** At 2q against the upper bound, and at 2q + 1 against the lower. */
    private final long[] slack;

    /** By kind: the slacks that taking a vertex uses up, and by how much. Leaving it uses up their partners. */
    private final int[][] slackOf;

    private final long[][] costOf;
    private final int[] groupSize;
    private final int[] active;
    private final int[] most;
    private final Map<Long, BigInteger> binomials = new HashMap<>();
    private int activeCount;
    private int level;
    private int nextClass;
    private int depth;
    private boolean isDescending;

    Hands(Kinds kinds, DealingTable.Order order) {
        this.kinds = kinds;
        this.order = order;
        quotas = kinds.quotas;
        kindCount = kinds.members.length;
        onBlocks = IntStream.range(0, quotas.length)
                .filter(q -> quotas[q].blockOf() != null)
                .toArray();
        loadsAt = new int[quotas.length];
        loadOffset = new long[quotas.length];
        openColors = new int[quotas.length][];
        int width = kindCount + kinds.classes.length;
        for (int q : onBlocks) {
            loadsAt[q] = width;
            loadOffset[q] = -quotas[q].negativeWeight();
            openColors[q] = new int[quotas[q].blocks(kinds.colors)];
            width += openColors[q].length;
        }
        state = new long[width];
        child = new long[width];
        take = new int[kindCount];
        active = new int[kindCount];
        most = new int[kindCount];
        groupSize = new int[kinds.classes.length];
        positive = new long[quotas.length];
        negative = new long[quotas.length];
        allLows = new long[quotas.length];
        allHighs = new long[quotas.length];
        high = new long[quotas.length];
        slack = new long[2 * quotas.length];
        slackOf = new int[kindCount][];
        costOf = new long[kindCount][];
        for (int kind = 0; kind < kindCount; kind++) {
            int[] own = kinds.quotasOf[kind];
            long[] weights = kinds.weightsOf[kind];
            slackOf[kind] = IntStream.range(0, own.length)
                    .map(i -> 2 * own[i] + (weights[i] < 0 ? 1 : 0))
                    .toArray();
            costOf[kind] = Arrays.stream(weights).map(Math::abs).toArray();
        }
    }

    /** Makes {@link #child} the state before any color is filled, and returns the bits that a label may need. */
    int start() {
        Arrays.setAll(
                child,
                i -> i < kindCount
                        ? kinds.members[i].length
                        : i < kindCount + kinds.classes.length ? kinds.classes[i - kindCount].length : 0);
        long largest = Arrays.stream(child).max().orElseThrow();
        for (int q : onBlocks) {
            Arrays.fill(child, loadsAt[q], loadsAt[q] + openColors[q].length, loadOffset[q]);
            largest = Math.max(largest, loadOffset[q] + quotas[q].positiveWeight());
        }
        return Long.SIZE - Long.numberOfLeadingZeros(largest);
    }

    /** Begins on {@link #state}, in which so many colors are filled. */
    void open(int filled) {
        level = filled;
        activeCount = 0;
        Arrays.fill(positive, 0);
        Arrays.fill(negative, 0);
        for (int kind = 0; kind < kindCount; kind++) {
            take[kind] = 0;
            if (state[kind] > 0) {
                active[activeCount++] = kind;
                for (int i = 0; i < costOf[kind].length; i++) {
                    long weight = kinds.weightsOf[kind][i];
                    (weight > 0 ? positive : negative)[kinds.quotasOf[kind][i]] += weight * state[kind];
                }
                work += 3L * costOf[kind].length;
            }
        }
        firstKind = activeCount == 0 ? kindCount : active[0];
        for (int q = 0; q < quotas.length; q++) {
            sumBounds(q);
        }
        countGroups(state, firstKind);
        work += 60 + 2L * state.length + 5L * quotas.length * kinds.classes.length;
        nextClass = kinds.classes.length - 1;
        depth = -1;
    }

    boolean isOver() {
        return depth < 0 && nextClass < 0;
    }

    /** Moves to the next hand and returns true; or returns false when it {@link #isOver} or its work passes the limit. */
    boolean next(long limit) {
        while (work < limit) {
            if (depth < 0) {
                if (!openNextClass()) {
                    return false;
                }
                depth = 0;
                isDescending = true;
            }
            if (depth == activeCount) {
                depth--;
                isDescending = false;
                if (makeChild()) {
                    return true;
                }
            } else {
                isDescending = isDescending ? takeFewest(active[depth]) : takeMore(active[depth]);
                depth += isDescending ? 1 : -1;
            }
        }
        return false;
    }

    /** The value times the number of ways to deal this hand. */
    BigInteger timesWays(BigInteger value) {
        BigInteger product = value;
        long small = Math.max(1, choices);
        for (int i = 0; i < activeCount && order.tellsVerticesApart(); i++) {
            int given = i == 0 && choices > 0 ? 1 : 0;
            int n = (int) state[active[i]] - given;
            int taken = take[active[i]] - given;
            if (taken == 0 || taken == n) {
                continue;
            }
            if (n <= SMALL
                    && Long.numberOfLeadingZeros(small) + Long.numberOfLeadingZeros(PASCAL[n][taken]) > Long.SIZE) {
                small *= PASCAL[n][taken];
            } else {
                BigInteger factor = binomial(n, taken);
                work += Meter.TERM * (1 + Meter.multiplicationTerms(product.bitLength(), factor.bitLength()));
                product = product.multiply(factor);
            }
        }
        work += 40 + product.bitLength() / 16;
        return small == 1 ? product : product.multiply(BigInteger.valueOf(small));
    }

    /** By class, the lowest class that a state with this first kind does not tell apart from it. */
    int[] groups(int first) {
        return kinds.alike[order.mergesColors() ? first : 0];
    }

    private void countGroups(long[] labels, int first) {
        int[] group = groups(first);
        Arrays.fill(groupSize, 0);
        for (int x = 0; x < group.length; x++) {
            groupSize[group[x]] += (int) labels[kindCount + x];
        }
    }

    private void sumBounds(int q) {
        Quota quota = quotas[q];
        int[] open = openColors[q];
        allLows[q] = 0;
        allHighs[q] = 0;
        if (open != null) {
            Arrays.fill(open, 0);
        }
        for (int x = 0; x < kinds.classes.length; x++) {
            long left = state[kindCount + x];
            int block = quota.block(kinds.classes[x][0]);
            if (open == null) {
                allLows[q] += left * quota.low(block);
                allHighs[q] += left * quota.high(block);
            } else if (left > 0) {
                allLows[q] += open[block] > 0 ? 0 : quota.low(block) - load(state, q, block);
                allHighs[q] += open[block] > 0 ? 0 : quota.high(block) - load(state, q, block);
                open[block] += (int) left;
            }
        }
    }

    private long load(long[] labels, int q, int block) {
        return labels[loadsAt[q] + block] - loadOffset[q];
    }

    private boolean openNextClass() {
        while (nextClass >= 0) {
            boolean isFixed = level < order.fixed().length;
            colorClass = isFixed ? order.fixed()[level] : nextClass;
            nextClass = isFixed ? -1 : nextClass - 1;
            // One class of each group stands for it.
            int group = groups(firstKind)[colorClass];
            if (state[kindCount + colorClass] > 0 && groupSize[group] > 0) {
                choices = isFixed || activeCount == 0 ? 0 : groupSize[group];
                groupSize[group] = 0;
                nextClass = activeCount == 0 ? -1 : nextClass;
                if (setSlacks(kinds.classes[colorClass][0])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tightens the color's bounds by what the other colors can and must take. Returns false if they cross. */
    private boolean setSlacks(int color) {
        work += 20 + 6L * quotas.length;
        for (int q = 0; q < quotas.length; q++) {
            int block = quotas[q].block(color);
            boolean isOnBlocks = openColors[q] != null;
            if (isOnBlocks && kinds.lastKind[q] < firstKind) {
                continue;
            }
            long load = isOnBlocks ? load(state, q, block) : 0;
            long ownLow = quotas[q].low(block) - load;
            long ownHigh = quotas[q].high(block) - load;
            long left = positive[q] + negative[q];
            boolean isLast = !isOnBlocks || openColors[q][block] == 1;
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

    private boolean takeFewest(int kind) {
        int[] slacks = slackOf[kind];
        long[] costs = costOf[kind];
        long left = state[kind];
        long fewest = level == kinds.colors - 1 ? left : depth == 0 && choices > 0 ? 1 : 0;
        long limit = left;
        for (int i = 0; i < slacks.length; i++) {
            long toTake = slack[slacks[i]];
            long toLeave = slack[slacks[i] ^ 1];
            limit = Math.min(limit, costs[i] == 1 ? toTake : toTake / costs[i]);
            fewest = Math.max(fewest, left - (costs[i] == 1 ? toLeave : toLeave / costs[i]));
        }
        work += 6 + 4L * slacks.length;
        if (fewest > limit) {
            return false;
        }
        take[kind] = (int) fewest;
        most[kind] = (int) limit;
        use(kind, fewest, left - fewest);
        return true;
    }

    private boolean takeMore(int kind) {
        if (take[kind] < most[kind]) {
            take[kind]++;
            use(kind, 1, -1);
            return true;
        }
        use(kind, -take[kind], take[kind] - state[kind]);
        take[kind] = 0;
        return false;
    }

    private void use(int kind, long taken, long leftOut) {
        int[] slacks = slackOf[kind];
        long[] costs = costOf[kind];
        for (int i = 0; i < slacks.length; i++) {
            slack[slacks[i]] -= costs[i] * taken;
            slack[slacks[i] ^ 1] -= costs[i] * leftOut;
        }
    }

    /** Returns false if a quota on blocks has run out of members, and is broken. */
    private boolean makeChild() {
        int first = kindCount;
        for (int kind = kindCount - 1; kind >= 0; kind--) {
            child[kind] = state[kind] - take[kind];
            first = child[kind] > 0 ? kind : first;
        }
        System.arraycopy(state, kindCount, child, kindCount, state.length - kindCount);
        child[kindCount + colorClass]--;
        work += 20 + 2L * state.length;
        for (int q : onBlocks) {
            if (kinds.lastKind[q] >= firstKind && !settleBlocks(q, kinds.lastKind[q] < first)) {
                return false;
            }
        }
        // Among classes that are now alike, the colors left count as the lowest, so that more states coincide.
        int[] group = groups(first);
        for (int x = 1; x < group.length && level >= order.fixed().length; x++) {
            for (int lower = group[x]; lower < x && child[kindCount + x] > 0; lower++) {
                long moved = group[lower] != group[x]
                        ? 0
                        : Math.min(child[kindCount + x], kinds.classes[lower].length - child[kindCount + lower]);
                child[kindCount + lower] += moved;
                child[kindCount + x] -= moved;
            }
        }
        return true;
    }

    /** Adds the hand to its block, and forgets the loads that can no longer change. */
    private boolean settleBlocks(int q, boolean isSpent) {
        int own = quotas[q].block(kinds.classes[colorClass][0]);
        child[loadsAt[q] + own] += high[q] - slack[2 * q];
        for (int block = 0; block < openColors[q].length; block++) {
            if (openColors[q][block] > 0 && (isSpent || (block == own && openColors[q][block] == 1))) {
                long load = load(child, q, block);
                if (load < quotas[q].low(block) || load > quotas[q].high(block)) {
                    return false;
                }
                child[loadsAt[q] + block] = loadOffset[q];
            }
        }
        return true;
    }

    private BigInteger binomial(int n, int taken) {
        if (binomials.size() > MOST_CACHED) {
            binomials.clear();
        }
        BigInteger below = binomials.get((long) n << 32 | (taken - 1));
        return binomials.computeIfAbsent((long) n << 32 | taken, key -> {
            int factors = below != null ? 1 : Math.min(taken, n - taken);
            BigInteger ways = below != null
                    ? below.multiply(BigInteger.valueOf(n - taken + 1L)).divide(BigInteger.valueOf(taken))
                    : Factors.between(n - factors, n).divide(Factors.factorial(factors));
            work += factors * (100 + Math.min(ways.bitLength() / 4, 5000L));
            return ways;
        });
    }

    private static long[][] pascal() {
        long[][] rows = new long[SMALL + 1][SMALL + 1];
        for (int n = 0; n <= SMALL; n++) {
            rows[n][0] = 1;
            for (int taken = 1; taken <= n; taken++) {
                rows[n][taken] = rows[n - 1][taken - 1] + rows[n - 1][taken];
            }
        }
        return rows;
    }
}
