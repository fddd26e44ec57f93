package org.tincture.internal.constraint;

import java.util.Arrays;

/** The tracker of a {@link Quota}: the weight that each block has taken. */
final class Loads extends Tracker {
    private final Quota quota;
    private final long[] weights;
    private final long[] loads;

    // Most quotas have one range for all colors, which is quicker to have at hand.
    private final boolean isUniform;
    private final long low;
    private final long high;

    // The sums of the positive and of the negative weights, and the weight of a usual member.
    private final long positive;
    private final long negative;
    private final long unit;
    private final Sums whenEmpty;

    // What the uncolored members may still add and take away, and what the blocks still lack.
    private long positiveLeft;
    private long negativeLeft;
    private long lacking;

    private record Sums(long lacking, long breaches, long excess) {}

    Loads(Quota quota, int k) {
        this.quota = quota;
        weights = quota.weights();
        loads = new long[quota.blocks(k)];
        isUniform = quota.isUniform();
        low = quota.low(0);
        high = quota.high(0);
        positive = quota.positiveWeight();
        negative = quota.negativeWeight();
        unit = Math.max(1, (positive - negative) / Math.max(1, weights.length));
        whenEmpty = sumsWhenEmpty();
        reset();
    }

    @Override
    protected void reset() {
        Arrays.fill(loads, 0);
        positiveLeft = positive;
        negativeLeft = negative;
        lacking = whenEmpty.lacking();
        count(whenEmpty.breaches(), whenEmpty.excess());
    }

    @Override
    public boolean add(int member, int color) {
        long weight = weights[member];
        if (weight > 0) {
            positiveLeft -= weight;
        } else {
            negativeLeft -= weight;
        }
        return change(isUniform ? color - 1 : quota.block(color), weight) + negativeLeft <= 0
                && lacking <= positiveLeft;
    }

    @Override
    public void remove(int member, int color) {
        long weight = weights[member];
        if (weight > 0) {
            positiveLeft += weight;
        } else {
            negativeLeft += weight;
        }
        change(isUniform ? color - 1 : quota.block(color), -weight);
    }

    /** What the blocks have too much stays, and so does what they lack beyond all that is left. */
    @Override
    public long certainBreaches() {
        return Math.max(0, breaches() - lacking + negativeLeft) + Math.max(0, lacking - positiveLeft);
    }

    @Override
    public long breachChange(int member, int from, int to) {
        return changeIn(1, weights[member], quota.block(from), quota.block(to));
    }

    @Override
    public long excessChange(int member, int from, int to) {
        return changeIn(unit, weights[member], quota.block(from), quota.block(to));
    }

    @Override
    public int stepsToAsk(int member) {
        return unit == 1 ? 2 : 4;
    }

    private long changeIn(long units, long weight, int from, int to) {
        return from == to ? 0 : changeIn(units, weight, to) + changeIn(units, -weight, from);
    }

    private long changeIn(long units, long weight, int block) {
        long under = quota.low(block) - loads[block];
        long over = loads[block] - quota.high(block);
        long before = Math.max(0, under) + Math.max(0, over);
        long after = Math.max(0, under - weight) + Math.max(0, over + weight);
        return units == 1 || after == before
                ? after - before
                : (after + units - 1) / units - (before + units - 1) / units;
    }

    /** Returns by how much the block is then over its upper bound. */
    private long change(int block, long weight) {
        long under = (isUniform ? low : quota.low(block)) - loads[block];
        long over = loads[block] - (isUniform ? high : quota.high(block));
        loads[block] += weight;
        long before = Math.max(0, under) + Math.max(0, over);
        long after = Math.max(0, under - weight) + Math.max(0, over + weight);
        lacking += Math.max(0, under - weight) - Math.max(0, under);
        count(after - before, unit == 1 || after == before ? after - before : inUnits(after) - inUnits(before));
        return over + weight;
    }

    private long inUnits(long outside) {
        return (outside + unit - 1) / unit;
    }

    private Sums sumsWhenEmpty() {
        long under = 0;
        long breaches = 0;
        long excess = 0;
        for (int block = 0; block < loads.length; block++) {
            long outside = Math.max(0, quota.low(block)) + Math.max(0, -quota.high(block));
            under += Math.max(0, quota.low(block));
            breaches += outside;
            excess += inUnits(outside);
        }
        return new Sums(under, breaches, excess);
    }
}
