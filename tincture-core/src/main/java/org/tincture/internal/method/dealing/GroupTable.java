package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.util.BigDraws;
import org.tincture.internal.util.Draws;

/**
 * The table for few vertices of which hardly two are alike, such as a class whose pupils have named friends. It lists the
 * {@link Groups} once, and counts the ways to split the vertices into them.
 */
final class GroupTable implements Table {
    private final Groups groups;
    private final GroupStates states;
    private final BigInteger count;
    private final Aim aim;
    private final long everyone;

    /** Takes a group, and the ways to finish with it, and returns whether to go on. */
    private interface Term {
        boolean accept(int group, BigInteger ways);
    }

    GroupTable(Groups groups, GroupStates states, BigInteger count, Aim aim) {
        this.groups = groups;
        this.states = states;
        this.count = count;
        this.aim = aim;
        everyone = -1L >>> (Long.SIZE - groups.vertexAt.length);
    }

    /** Whether so many vertices fit in a set, and each color can be judged alone. */
    static boolean takes(int vertices, List<Roles> kept) {
        return vertices > 0
                && vertices <= Long.SIZE
                && kept.stream().allMatch(each -> each.constraint().blockOf() == null);
    }

    /** The table for the assignments that keep these constraints, if it {@link #takes} them. */
    static Task<Table> of(int vertices, int colors, List<Roles> kept, Aim aim) {
        return of(vertices, colors, kept, new Cost("", Wishes.NONE, 0), aim);
    }

    /** The same under a bound on the cost. No wish may be on blocks, or tell colors apart unless a kept quota does. */
    static Task<Table> of(int vertices, int colors, List<Roles> kept, Cost cost, Aim aim) {
        Kinds kinds = Kinds.singly(vertices, colors, kept);
        return GroupStates.fits(kinds, cost.most())
                ? Task.then(Groups.of(kinds, cost), groups -> new GroupCount(groups, aim))
                : (work, context) -> Report.unfit(kinds.work(), "there are too many colors for it");
    }

    @Override
    public BigInteger count() {
        return count;
    }

    /** Goes through the terms of a state that has a way to finish. All the states that they lead to are then stored. */
    private void forEachTerm(long left, long colors, long[] key, Term term) {
        int first = Long.numberOfTrailingZeros(left);
        for (int group = groups.start[first]; group < groups.start[first + 1]; group++) {
            int choices = (groups.sets[group] & ~left) == 0 ? states.choices(colors, group) : 0;
            long ways = choices == 0 ? 0 : states.find(left & ~groups.sets[group], states.without(colors, group), key);
            if (ways != 0 && !term.accept(group, states.number(ways).multiply(BigInteger.valueOf(choices)))) {
                return;
            }
        }
    }

    @Override
    public Deals newDeals() {
        return new GroupDeals();
    }

    /** Colors of one class fare alike. */
    @Override
    public Marginals marginals() {
        BigInteger[] using = assignmentsWithEachGroup();
        int[] bitOf = new int[groups.vertexAt.length];
        IntStream.range(0, bitOf.length).forEach(bit -> bitOf[groups.vertexAt[bit]] = bit);
        boolean ofPairs = aim == Aim.PAIRS;
        return (v, other) -> {
            long wanted = 1L << bitOf[v] | (ofPairs ? 1L << bitOf[other] : 0);
            int colorClass = ofPairs ? -1 : groups.kinds.classOf[other - 1];
            BigInteger sum = BigInteger.ZERO;
            for (int group = 0; group < using.length; group++) {
                if ((wanted & ~groups.sets[group]) == 0 && (ofPairs || groups.classes[group] == colorClass)) {
                    sum = sum.add(using[group]);
                }
            }
            int alike = ofPairs ? 1 : groups.kinds.classes[colorClass].length;
            return new Marginals.Ratio(sum, count.multiply(BigInteger.valueOf(alike)));
        };
    }

    /** A pass from the first state, which was stored last, carries the ways to get to each. */
    private BigInteger[] assignmentsWithEachGroup() {
        BigInteger[] using = new BigInteger[groups.sets.length];
        BigInteger[] reaching = new BigInteger[states.size()];
        Arrays.fill(using, BigInteger.ZERO);
        Arrays.fill(reaching, BigInteger.ZERO);
        reaching[reaching.length - 1] = BigInteger.ONE;
        long[] key = new long[2];
        for (int state = reaching.length - 1; state >= 0; state--) {
            BigInteger before = reaching[state];
            reaching[state] = BigInteger.ZERO;
            states.copy(state, key);
            long left = key[0];
            long colors = key[1];
            if (before.signum() > 0) {
                forEachTerm(left, colors, key, (group, ways) -> {
                    BigInteger through = before.multiply(ways);
                    using[group] = using[group].add(through);
                    key[0] = left & ~groups.sets[group];
                    key[1] = states.without(colors, group);
                    int last = states.lastClass(key[1]);
                    if (key[0] != 0 && last >= 0) {
                        key[1] = last;
                        using[groups.find(key)] = using[groups.find(key)].add(through);
                    } else if (key[0] != 0) {
                        int choices = states.choices(colors, group);
                        int child = states.indexOf(key);
                        reaching[child] = reaching[child].add(before.multiply(BigInteger.valueOf(choices)));
                    }
                    return true;
                });
            }
        }
        return using;
    }

    private final class GroupDeals implements Deals {
        private final long[] key = new long[2];
        private BigInteger rank = BigInteger.ZERO;
        private int chosen;
        private long work;

        @Override
        public boolean deal(Draws draws, Receiver receiver) {
            int[][] unfilled =
                    Arrays.stream(groups.kinds.classes).map(int[]::clone).toArray(int[][]::new);
            long colors = states.allColors;
            work += 500L * groups.vertexAt.length + 4L * groups.sets.length;
            for (long left = everyone; left != 0; left &= ~groups.sets[chosen]) {
                rank = BigDraws.below(states.number(states.find(left, colors, key)), draws);
                forEachTerm(left, colors, key, (group, ways) -> {
                    chosen = group;
                    rank = rank.subtract(ways);
                    return rank.signum() >= 0;
                });
                int[] alike = unfilled[groups.classes[chosen]];
                int choices = states.choices(colors, chosen);
                int place = draws.below(choices);
                for (long rest = groups.sets[chosen]; rest != 0; rest &= rest - 1) {
                    if (!receiver.add(groups.vertexAt[Long.numberOfTrailingZeros(rest)], alike[place])) {
                        return false;
                    }
                }
                alike[place] = alike[choices - 1];
                colors = states.without(colors, chosen);
            }
            return true;
        }

        @Override
        public long work() {
            return work;
        }
    }
}
