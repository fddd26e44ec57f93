package org.tincture.internal.constraint;

import java.util.Arrays;

/** The tracker of a {@link Quota}: the weight that each block has taken. */
final class Loads extends Tracker {
    private final Quota quota;
    private final long[] weights;
    private final long[] loads;

    // The sums of the positive and of the negative weights, and the weight of a usual member.
    private final long positive;
    private final long negative;
    private final long unit;

    // What the uncolored members may still add and take away, and what the blocks still lack.
    private long positiveLeft;
    private long negativeLeft;
    private long lacking;

    Loads(Quota quota, int k) {
        this.quota = quota;
        weights = quota.weights();
        loads = new long[quota.blocks(k)];
        positive = quota.positiveWeight();
        negative = quota.negativeWeight();
        unit = Math.max(1, (positive - negative) / Math.max(1, weights.length));
        reset();
    }

    @Override
    protected void reset() {
        Arrays.fill(loads, 0);
        positiveLeft = positive;
        negativeLeft = negative;
        lacking = 0;
        for (int block = 0; block < loads.length; block++) {
            account(block, 1);
        }
    }

    @Override
    public boolean add(int member, int color) {
        int block = quota.block(color);
        change(block, weights[member], 1);
        return loads[block] + negativeLeft <= quota.high(block) && lacking <= positiveLeft;
    }

    @Override
    public void remove(int member, int color) {
        change(quota.block(color), weights[member], -1);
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

    private void change(int block, long weight, int sign) {
        account(block, -1);
        loads[block] += sign * weight;
        account(block, 1);
        positiveLeft -= sign * Math.max(0, weight);
        negativeLeft -= sign * Math.min(0, weight);
    }

    private void account(int block, int sign) {
        long under = Math.max(0, quota.low(block) - loads[block]);
        long outside = under + Math.max(0, loads[block] - quota.high(block));
        lacking += sign * under;
        count(sign * outside, sign * (unit == 1 ? outside : (outside + unit - 1) / unit));
    }
}
