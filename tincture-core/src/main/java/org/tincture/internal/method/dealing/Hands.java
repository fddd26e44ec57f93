package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Goes through the hands of one state. A <em>hand</em> says which class the next color is of, and how many vertices of
 * each kind it takes. It is built kind by kind, and pruned by its {@link Slacks} and {@link HandTests}. For one thread.
 *
 * <p>A <em>state</em> is a row of labels: the vertices left of each kind, the colors left of each class, and the {@link
 * BlockLoads}.
 */
final class Hands {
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
    private final DealingTable.Order order;
    private final BlockLoads blocks;
    private final Slacks slacks;
    private final HandTests tests;
    private final Binomials binomials = new Binomials();
    private final Cursor at;

    /** Where the walk through the hands stands. */
    private static final class Cursor {
        /** The kinds that have a vertex left, and by kind the most that the hand may take. */
        final int[] active;

        final int[] most;

        /** By group of alike classes, its colors left, until it has had its turn. */
        final int[] groupSize;

        int activeCount;
        int filled;
        int nextClass;
        int depth;
        boolean isDescending;

        Cursor(int kinds, int classes) {
            active = new int[kinds];
            most = new int[kinds];
            groupSize = new int[classes];
        }
    }

    Hands(Kinds kinds, DealingTable.Order order) {
        this.kinds = kinds;
        this.order = order;
        blocks = new BlockLoads(kinds);
        slacks = new Slacks(kinds, blocks);
        tests = new HandTests(kinds);
        at = new Cursor(kinds.members.length, kinds.classes.length);
        state = new long[blocks.width];
        child = new long[blocks.width];
        take = new int[kinds.members.length];
    }

    /** Makes {@link #child} the state before any color is filled, and returns the bits that a label may need. */
    int start() {
        Arrays.fill(child, 0);
        for (int kind = 0; kind < take.length; kind++) {
            child[kind] = kinds.members[kind].length;
        }
        for (int x = 0; x < kinds.classes.length; x++) {
            child[take.length + x] = kinds.classes[x].length;
        }
        long largest = Math.max(Arrays.stream(child).max().orElseThrow(), blocks.start(child));
        return Long.SIZE - Long.numberOfLeadingZeros(largest);
    }

    /** Begins on {@link #state}, in which so many colors are filled. */
    void open(int filled) {
        at.filled = filled;
        at.activeCount = 0;
        for (int kind = 0; kind < take.length; kind++) {
            take[kind] = 0;
            if (state[kind] > 0) {
                at.active[at.activeCount++] = kind;
                work += 3L * kinds.quotasOf[kind].length;
            }
        }
        firstKind = at.activeCount == 0 ? take.length : at.active[0];
        slacks.open(state);
        int[] group = groups(firstKind);
        Arrays.fill(at.groupSize, 0);
        for (int x = 0; x < group.length; x++) {
            at.groupSize[group[x]] += (int) state[take.length + x];
        }
        work += 60 + 2L * state.length + 5L * kinds.quotas.length * kinds.classes.length;
        at.nextClass = kinds.classes.length - 1;
        at.depth = -1;
    }

    boolean isOver() {
        return at.depth < 0 && at.nextClass < 0;
    }

    /** Moves to the next hand and returns true; or returns false when it {@link #isOver} or its work passes the limit. */
    boolean next(long limit) {
        while (work < limit) {
            if (at.depth < 0) {
                if (!openNextClass()) {
                    return false;
                }
                at.depth = 0;
                at.isDescending = true;
            }
            if (at.depth == at.activeCount) {
                at.depth--;
                at.isDescending = false;
                if (makeChild()) {
                    return true;
                }
            } else {
                int kind = at.active[at.depth];
                boolean hasTaken = at.isDescending ? takeFewest(kind) : takeMore(kind);
                at.isDescending = hasTaken && passesTests(kind);
                at.depth += at.isDescending ? 1 : hasTaken ? 0 : -1;
            }
        }
        return false;
    }

    /** The value times the number of ways to deal this hand. */
    BigInteger timesWays(BigInteger value) {
        binomials.begin(value, Math.max(1, choices));
        for (int i = 0; i < at.activeCount && order.tellsVerticesApart(); i++) {
            int given = i == 0 && choices > 0 ? 1 : 0;
            binomials.multiplyBy((int) state[at.active[i]] - given, take[at.active[i]] - given);
        }
        work += binomials.work();
        return binomials.product();
    }

    /** By class, the lowest class that a state with this first kind does not tell apart from it. */
    int[] groups(int first) {
        return kinds.alike[order.mergesColors() ? first : 0];
    }

    private boolean openNextClass() {
        while (at.nextClass >= 0) {
            boolean isFixed = at.filled < order.fixed().length;
            colorClass = isFixed ? order.fixed()[at.filled] : at.nextClass;
            at.nextClass = isFixed ? -1 : at.nextClass - 1;
            // One class of each group stands for it.
            int group = groups(firstKind)[colorClass];
            if (state[take.length + colorClass] > 0 && at.groupSize[group] > 0) {
                choices = isFixed || at.activeCount == 0 ? 0 : at.groupSize[group];
                at.groupSize[group] = 0;
                at.nextClass = at.activeCount == 0 ? -1 : at.nextClass;
                work += 20 + 6L * kinds.quotas.length;
                if (slacks.set(state, kinds.classes[colorClass][0], firstKind)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean takeFewest(int kind) {
        long left = state[kind];
        long given = at.filled == kinds.colors - 1 ? left : at.depth == 0 && choices > 0 ? 1 : 0;
        long fewest = Math.max(given, left - slacks.mostToLeave(kind, left));
        long most = slacks.mostToTake(kind, left);
        work += 6 + 4L * kinds.quotasOf[kind].length;
        if (fewest > most) {
            return false;
        }
        take[kind] = (int) fewest;
        at.most[kind] = (int) most;
        slacks.use(kind, fewest, left - fewest);
        return true;
    }

    private boolean takeMore(int kind) {
        if (take[kind] < at.most[kind]) {
            take[kind]++;
            slacks.use(kind, 1, -1);
            return true;
        }
        slacks.use(kind, -take[kind], take[kind] - state[kind]);
        take[kind] = 0;
        return false;
    }

    /** Runs the tests that the kinds still to come cannot change. */
    private boolean passesTests(int kind) {
        if (tests.isEmpty()) {
            return true;
        }
        boolean passes = tests.pass(take, kind, at.depth + 1 < at.activeCount ? at.active[at.depth + 1] : take.length);
        work += tests.takeWork();
        return passes;
    }

    /** Returns false if a quota on blocks has run out of members, and is broken. */
    private boolean makeChild() {
        int kindCount = take.length;
        int first = kindCount;
        for (int kind = kindCount - 1; kind >= 0; kind--) {
            child[kind] = state[kind] - take[kind];
            first = child[kind] > 0 ? kind : first;
        }
        System.arraycopy(state, kindCount, child, kindCount, state.length - kindCount);
        child[kindCount + colorClass]--;
        work += 20 + 2L * state.length;
        for (int q : blocks.quotas) {
            if (kinds.lastKind[q] >= firstKind
                    && !blocks.settle(
                            child, q, kinds.classes[colorClass][0], slacks.load(q), kinds.lastKind[q] < first)) {
                return false;
            }
        }
        // Among classes that are now alike, the colors left count as the lowest, so that more states coincide.
        int[] group = groups(first);
        for (int x = 1; x < group.length && at.filled >= order.fixed().length; x++) {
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
}
