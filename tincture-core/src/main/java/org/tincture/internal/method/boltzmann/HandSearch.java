package org.tincture.internal.method.boltzmann;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Separable;

/**
 * Lists the <em>hands</em>: all that the kept constraints allow one color to take. A hand is a vector over the rows, with its
 * number of each kind, and a 1 for the class of its color.
 */
final class HandSearch {
    private static final int LARGEST_HAND = 64;
    private static final int MOST_HANDS = 20_000;
    private static final long MOST_WORK = 100_000_000;
    private static final int WORK_PER_VISIT = 10;

    private final Kinds kinds;
    private final List<int[][]> membersByKind;
    private final List<Bound> bounds = new ArrayList<>();
    private final List<int[]> hands = new ArrayList<>();
    private final int[] hand;
    private int[] members = new int[LARGEST_HAND];
    private long work;

    /** A quota without negative weights, which cuts the search short. */
    private static final class Bound {
        final Quota quota;
        final long[] weights;
        final int lastKind;
        long load;

        Bound(Quota quota, int[][] membersByKind) {
            this.quota = quota;
            weights = Arrays.stream(membersByKind)
                    .mapToLong(own -> Arrays.stream(own).mapToLong(quota::role).sum())
                    .toArray();
            lastKind = IntStream.range(0, weights.length)
                    .filter(kind -> weights[kind] > 0)
                    .max()
                    .orElse(0);
        }
    }

    HandSearch(Kinds kinds) {
        this.kinds = kinds;
        hand = new int[kinds.rows()];
        membersByKind = kinds.kept.stream().map(kinds::membersByKind).toList();
        for (int i = 0; i < kinds.kept.size(); i++) {
            work += (long) kinds.kindCount * kinds.kept.get(i).members().length;
            if (kinds.kept.get(i) instanceof Quota quota && quota.negativeWeight() == 0) {
                bounds.add(new Bound(quota, membersByKind.get(i)));
            }
        }
    }

    /** Every hand, or null if they are too many or too large. */
    int @Nullable [][] all() {
        long mostWork = work + MOST_WORK;
        for (int row = kinds.kindCount; row < hand.length; row++) {
            hand[row] = 1;
            if (!extend(0, 0, kinds.members[row][0] - 1, mostWork)) {
                return null;
            }
            hand[row] = 0;
        }
        return hands.toArray(int[][]::new);
    }

    long work() {
        return work;
    }

    /** Adds the hands that agree with this one before the kind. Returns false if it had to leave one out. */
    private boolean extend(int kind, int size, int block, long mostWork) {
        if (kind == kinds.kindCount) {
            if (IntStream.range(0, kinds.kept.size()).allMatch(i -> keeps(i, block))) {
                hands.add(hand.clone());
            }
            return hands.size() <= MOST_HANDS;
        }
        for (; hand[kind] <= kinds.members[kind].length; take(kind, 1)) {
            work += WORK_PER_VISIT + 3L * bounds.size();
            boolean isOver = false;
            boolean isShort = false;
            for (Bound bound : bounds) {
                isOver |= bound.load > bound.quota.high(block);
                isShort |= bound.lastKind == kind && bound.load < bound.quota.low(block);
            }
            if (isOver) {
                break;
            }
            boolean isInReach = size + hand[kind] <= LARGEST_HAND && work <= mostWork;
            if (!isInReach || (!isShort && !extend(kind + 1, size + hand[kind], block, mostWork))) {
                return false;
            }
        }
        take(kind, -hand[kind]);
        return true;
    }

    private void take(int kind, int more) {
        hand[kind] += more;
        for (Bound bound : bounds) {
            bound.load += more * bound.weights[kind];
        }
    }

    /** One vertex stands for all of its kind, since they have the same roles. */
    private boolean keeps(int constraint, int block) {
        int count = 0;
        for (int kind = 0; kind < kinds.kindCount; kind++) {
            int[] own = membersByKind.get(constraint)[kind];
            for (int i = 0; i < hand[kind] * own.length; i++) {
                members = count < members.length ? members : Arrays.copyOf(members, 2 * count);
                members[count++] = own[i % own.length];
            }
        }
        work += WORK_PER_VISIT * (1L + count) + kinds.kindCount;
        Separable rule = kinds.kept.get(constraint);
        return rule.breachesIn(block, members, count) == 0;
    }
}
