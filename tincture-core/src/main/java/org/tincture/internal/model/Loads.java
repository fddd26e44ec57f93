package org.tincture.internal.model;

import java.util.Arrays;

/** The weight that each block of each quota has taken, as vertices are colored and uncolored. For one thread. */
public final class Loads {
    private final Quota[] quotas;

    /** By vertex, its quotas, and its weight in each. */
    private final int[][] quotasOf;

    private final long[][] weightsOf;

    /** By quota and block. */
    private final long[][] loads;

    // By quota, the sums of its positive and of its negative weights.
    private final long[] positive;
    private final long[] negative;

    // By quota: what its uncolored vertices may still add and take away, and what its blocks still lack.
    private final long[] positiveLeft;
    private final long[] negativeLeft;
    private final long[] lacking;

    /** By quota, the weight of a usual member. */
    private final long[] unit;

    private long excess;

    /** Starts with no vertex colored. */
    public Loads(Instance instance) {
        quotas = instance.quotas().toArray(new Quota[0]);
        int[] count = new int[instance.size()];
        for (Quota quota : quotas) {
            Arrays.stream(quota.members()).forEach(v -> count[v]++);
        }
        quotasOf = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        weightsOf = Arrays.stream(count).mapToObj(long[]::new).toArray(long[][]::new);
        loads = new long[quotas.length][];
        positive = Arrays.stream(quotas).mapToLong(Quota::positiveWeight).toArray();
        negative = Arrays.stream(quotas).mapToLong(Quota::negativeWeight).toArray();
        positiveLeft = new long[quotas.length];
        negativeLeft = new long[quotas.length];
        lacking = new long[quotas.length];
        unit = new long[quotas.length];
        for (int q = 0; q < quotas.length; q++) {
            int[] members = quotas[q].members();
            for (int i = 0; i < members.length; i++) {
                int place = --count[members[i]];
                quotasOf[members[i]][place] = q;
                weightsOf[members[i]][place] = quotas[q].weights()[i];
            }
            unit[q] = Math.max(1, (positive[q] - negative[q]) / members.length);
            loads[q] = new long[quotas[q].blocks(instance.colors())];
        }
        clear();
    }

    /** Uncolors every vertex. */
    public void clear() {
        excess = 0;
        for (int q = 0; q < quotas.length; q++) {
            Arrays.fill(loads[q], 0);
            positiveLeft[q] = positive[q];
            negativeLeft[q] = negative[q];
            lacking[q] = 0;
            for (int block = 0; block < loads[q].length; block++) {
                account(q, block, 1);
            }
        }
    }

    /** Gives an uncolored vertex this color, and returns whether the uncolored vertices may yet keep its quotas. */
    public boolean add(int v, int color) {
        return change(v, color, 1);
    }

    /** Takes its color from a vertex. */
    public void remove(int v, int color) {
        change(v, color, -1);
    }

    /** The number of quotas that v is in. */
    public int degree(int v) {
        return quotasOf[v].length;
    }

    /** About how many vertices too many or too few the blocks have. With all colored, it is 0 just if every quota is kept. */
    public long excess() {
        return excess;
    }

    /** Whether the uncolored vertices may yet keep the quotas of v, if v takes this color. */
    public boolean fits(int v, int color) {
        boolean fits = add(v, color);
        remove(v, color);
        return fits;
    }

    private boolean change(int v, int color, int sign) {
        boolean isOpen = true;
        for (int i = 0; i < quotasOf[v].length; i++) {
            int q = quotasOf[v][i];
            int block = quotas[q].block(color);
            long weight = weightsOf[v][i];
            account(q, block, -1);
            loads[q][block] += sign * weight;
            account(q, block, 1);
            (weight > 0 ? positiveLeft : negativeLeft)[q] -= sign * weight;
            isOpen &= loads[q][block] + negativeLeft[q] <= quotas[q].high(block) && lacking[q] <= positiveLeft[q];
        }
        return isOpen;
    }

    private void account(int q, int block, int sign) {
        long under = Math.max(0, quotas[q].low(block) - loads[q][block]);
        long outside = under + Math.max(0, loads[q][block] - quotas[q].high(block));
        lacking[q] += sign * under;
        excess += sign * (unit[q] == 1 ? outside : (outside + unit[q] - 1) / unit[q]);
    }
}
