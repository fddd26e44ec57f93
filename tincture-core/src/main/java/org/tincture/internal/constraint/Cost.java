package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tincture.internal.util.Bytes;

/** The cost of some wishes is at most so much. Each unit beyond that is a breach. */
public final class Cost implements Constraint {
    private final String rule;
    private final Wishes wishes;
    private final long most;
    private final int[] members;

    public Cost(String rule, Wishes wishes, long most) {
        this.rule = rule;
        this.wishes = wishes;
        this.most = most;
        members = wishes.vertices();
    }

    public Wishes wishes() {
        return wishes;
    }

    public long most() {
        return most;
    }

    @Override
    public String rule() {
        return rule;
    }

    @Override
    public int[] members() {
        return members;
    }

    @Override
    public Cost renumbered(IntUnaryOperator number) {
        return new Cost(rule, wishes.renumbered(number), most);
    }

    /** A wish that an empty color breaks makes the cost depend on the number of colors. */
    @Override
    public boolean isUniform() {
        return wishes.constraints().stream().allMatch(wish -> wish.isUniform() && wish.allowsEmptyBlocks());
    }

    @Override
    public List<int[]> colorSets(int k) {
        return wishes.constraints().stream()
                .flatMap(wish -> wish.colorSets(k).stream())
                .toList();
    }

    @Override
    public boolean allowsEmptyBlocks() {
        return true;
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        long beyond = wishes.cost(colors, k) - most;
        return beyond > 0 ? List.of(new Breach(0, new int[0], beyond)) : List.of();
    }

    @Override
    public Tracker newTracker(int k) {
        return new Spending(k);
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        Bytes.writeText(out, "cost " + most + " of " + wishes.all().size());
        for (Wishes.Wish wish : wishes.all()) {
            out.writeLong(wish.weight());
            wish.constraint().writeTo(out);
        }
    }

    private final class Spending extends Tracker {
        private final long unit = wishes.unit();
        private final Costs costs;

        /** What the certain breaches have gained since no member was colored. */
        private long certain;

        Spending(int k) {
            costs = new Costs(wishes.renumbered(v -> Arrays.binarySearch(members, v)), members.length, k);
            settle();
        }

        @Override
        public boolean add(int member, int color) {
            change(member, 0, color);
            return certain <= most;
        }

        @Override
        public void remove(int member, int color) {
            change(member, color, 0);
        }

        @Override
        public long excessChange(int member, int from, int to) {
            return inUnits(costs.cost() + costs.change(member, from, to) - most) - excess();
        }

        @Override
        public int steps(int member) {
            return 1 + 2 * costs.steps(member);
        }

        @Override
        public int stepsToAsk(int member) {
            return 1 + costs.stepsToAsk(member);
        }

        private void change(int member, int from, int to) {
            certain -= costs.certainAround(member);
            costs.move(member, from, to);
            certain += costs.certainAround(member);
            settle();
        }

        private void settle() {
            long beyond = Math.max(0, costs.cost() - most);
            count(beyond - breaches(), inUnits(beyond) - excess());
        }

        private long inUnits(long beyond) {
            return beyond <= 0 ? 0 : (beyond + unit - 1) / unit;
        }

        @Override
        protected void reset() {
            costs.clear();
            certain = 0;
            settle();
        }
    }
}
