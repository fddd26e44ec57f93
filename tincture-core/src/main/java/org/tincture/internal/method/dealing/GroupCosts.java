package org.tincture.internal.method.dealing;

import java.util.Arrays;
import java.util.List;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.util.IntList;

/** What the wishes cost in one color, given its vertices. For one thread. */
final class GroupCosts {
    private static final int WORK_PER_MEMBER = 15;

    /** What all colors may cost together. */
    final long most;

    /** By class, the cost of a color that stays empty. */
    final long[] ofEmpty;

    /** The work of the last answer. */
    long work;

    private final Kinds kinds;
    private final List<Wishes.Wish> wishes;

    /** By kind, pairs of a wish and the member of it that the kind's vertex is. */
    private final IntList[] partsOf;

    /** By wish, its members in the group that is being priced; and the wishes that have some. */
    private final IntList[] inside;

    private final IntList touched = new IntList();

    /** Each kind is one vertex, no wish tells two colors of a class apart, and none is on blocks. */
    GroupCosts(Kinds kinds, Cost cost) {
        this.kinds = kinds;
        most = cost.most();
        wishes = cost.wishes().all();
        partsOf = new IntList[kinds.members.length];
        inside = new IntList[wishes.size()];
        Arrays.setAll(partsOf, kind -> new IntList());
        Arrays.setAll(inside, wish -> new IntList());
        for (int wish = 0; wish < inside.length; wish++) {
            int[] members = wishes.get(wish).constraint().members();
            for (int member = 0; member < members.length; member++) {
                partsOf[kinds.kindOf[members[member]]].add(wish);
                partsOf[kinds.kindOf[members[member]]].add(member);
            }
        }
        ofEmpty = Arrays.stream(kinds.classes)
                .mapToLong(colors -> wishes.stream()
                        .mapToLong(wish -> wish.weight() * wish.constraint().breachesIn(colors[0] - 1, new int[0], 0))
                        .sum())
                .toArray();
    }

    /** The cost of a color of this class that has the kinds whose bits are set. */
    long of(long set, int colorClass) {
        work = 0;
        for (long rest = wishes.isEmpty() ? 0 : set; rest != 0; rest &= rest - 1) {
            IntList parts = partsOf[Long.numberOfTrailingZeros(rest)];
            for (int i = 0; i < parts.size(); i += 2) {
                touched.addTimes(parts.get(i), inside[parts.get(i)].isEmpty() ? 1 : 0);
                inside[parts.get(i)].add(parts.get(i + 1));
                work += WORK_PER_MEMBER;
            }
        }
        int block = kinds.classes[colorClass][0] - 1;
        long cost = ofEmpty[colorClass];
        while (!touched.isEmpty()) {
            int wish = touched.removeLast();
            Separable constraint = wishes.get(wish).constraint();
            int[] members = inside[wish].backingArray();
            cost += wishes.get(wish).weight()
                    * (constraint.breachesIn(block, members, inside[wish].size())
                            - constraint.breachesIn(block, members, 0));
            inside[wish].clear();
        }
        return cost;
    }
}
