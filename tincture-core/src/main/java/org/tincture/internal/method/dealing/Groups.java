package org.tincture.internal.method.dealing;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.PackedRows;

/**
 * Every set of vertices that a color may take, with the class of that color: its <em>groups</em>. A set is the bits of a
 * long. The vertices that are in few groups get the low bits, and the groups are in the order of their lowest bits. Immutable.
 */
final class Groups {
    private static final int MOST_GROUPS = 1 << 20;
    private static final long MOST_WORK = 3000 * MILLISECOND;
    private static final int WORK_PER_GROUP = 150;

    final Kinds kinds;

    /** By group. */
    final long[] sets;

    final int[] classes;
    final long[] costs;

    /** By bit: its vertex, and where the groups begin that have it as their lowest. */
    final int[] vertexAt;

    final int[] start;

    /** By class, whether a color may stay empty. */
    final boolean[] mayBeEmpty;

    /** What all colors may cost together; and by class, what an empty one costs. Without wishes, all costs are 0. */
    final long mostCost;

    final long[] costOfEmpty;

    /** The groups again, as a set and a class, to be looked up. */
    private final PackedRows index = new PackedRows(2, Long.SIZE);

    private Groups(Kinds kinds, PackedRows found, boolean[] mayBeEmpty, GroupCosts prices) {
        mostCost = prices.most;
        costOfEmpty = prices.ofEmpty;
        this.kinds = kinds;
        this.mayBeEmpty = mayBeEmpty;
        int n = kinds.members.length;
        long[] holding = new long[n];
        long[] row = new long[2];
        for (int group = 0; group < found.size(); group++) {
            found.copy(group, row);
            for (long rest = row[0]; rest != 0; rest &= rest - 1) {
                holding[Long.numberOfTrailingZeros(rest)]++;
            }
        }
        int[] kindAt = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingLong(kind -> holding[kind]))
                .mapToInt(kind -> kind)
                .toArray();
        vertexAt = Arrays.stream(kindAt).map(kind -> kinds.members[kind][0]).toArray();
        int[] bitOf = new int[n];
        IntStream.range(0, n).forEach(bit -> bitOf[kindAt[bit]] = bit);
        long[] moved = new long[found.size()];
        start = new int[n + 1];
        for (int group = 0; group < moved.length; group++) {
            found.copy(group, row);
            for (long rest = row[0]; rest != 0; rest &= rest - 1) {
                moved[group] |= 1L << bitOf[Long.numberOfTrailingZeros(rest)];
            }
            start[Long.numberOfTrailingZeros(moved[group]) + 1]++;
        }
        IntStream.range(0, n).forEach(bit -> start[bit + 1] += start[bit]);
        sets = new long[moved.length];
        classes = new int[moved.length];
        costs = new long[moved.length];
        int[] next = start.clone();
        for (int group = 0; group < moved.length; group++) {
            found.copy(group, row);
            int place = next[Long.numberOfTrailingZeros(moved[group])]++;
            sets[place] = moved[group];
            classes[place] = (int) row[1];
            costs[place] = prices.of(row[0], classes[place]);
        }
        for (int group = 0; group < sets.length; group++) {
            row[0] = sets[group];
            row[1] = classes[group];
            index.add(row);
        }
    }

    /** Lists them, given kinds of one vertex each, 64 at most, and no quota on blocks. */
    static Task<Groups> of(Kinds kinds, Cost cost) {
        return new Listing(kinds, new GroupCosts(kinds, cost));
    }

    /** The number of the group whose set and class this array holds, or a negative one. */
    int find(long[] setAndClass) {
        return index.find(setAndClass);
    }

    /** The hands of the first state, for one class after another. */
    private static final class Listing implements Task<Groups> {
        private final Kinds kinds;
        private final GroupCosts prices;
        private final PackedRows found = new PackedRows(2, Long.SIZE);
        private final boolean[] mayBeEmpty;
        private final long[] row = new long[2];
        private int colorClass;
        private Hands hands;

        Listing(Kinds kinds, GroupCosts prices) {
            this.prices = prices;
            this.kinds = kinds;
            mayBeEmpty = new boolean[kinds.classes.length];
            hands = handsOf(kinds, 0, kinds.work());
        }

        private static Hands handsOf(Kinds kinds, int colorClass, long workSoFar) {
            Hands hands = new Hands(kinds, new DealingTable.Order(new int[] {colorClass}, false, true));
            hands.start();
            System.arraycopy(hands.child, 0, hands.state, 0, hands.state.length);
            hands.open(0);
            hands.work += workSoFar;
            return hands;
        }

        @Override
        public Report<Groups> advance(long work, RunContext context) {
            long before = hands.work;
            do {
                context.check();
                long limit = hands.work + Math.min(work, MILLISECOND) + 1;
                while (hands.next(limit)) {
                    add();
                }
                if (found.size() > MOST_GROUPS || hands.work > MOST_WORK) {
                    return Report.unfit(hands.work - before, "there are too many groups to list");
                }
                if (hands.isOver() && ++colorClass == mayBeEmpty.length) {
                    return Report.done(hands.work - before, new Groups(kinds, found, mayBeEmpty, prices));
                }
                hands = hands.isOver() ? handsOf(kinds, colorClass, hands.work) : hands;
            } while (hands.work - before < work);
            return Report.notYet(
                    hands.work - before,
                    (double) hands.work,
                    () -> Account.of("it had listed %,d groups", found.size()));
        }

        private void add() {
            row[0] = 0;
            row[1] = colorClass;
            for (int kind = 0; kind < hands.take.length; kind++) {
                row[0] |= (long) hands.take[kind] << kind;
            }
            if (row[0] == 0) {
                mayBeEmpty[colorClass] = true;
            } else if (prices.of(row[0], colorClass) <= prices.most) {
                found.add(row);
            }
            hands.work += WORK_PER_GROUP + 2 * prices.work;
        }
    }
}
