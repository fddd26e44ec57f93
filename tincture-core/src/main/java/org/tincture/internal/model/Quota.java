package org.tincture.internal.model;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.Bytes;
import org.tincture.internal.util.IntList;

/**
 * Bounds on the weight that each block of colors takes from some vertices. Sizes, capacities, strata and "at most one"
 * are all quotas. Weights may be negative. Nothing writes to the arrays.
 *
 * @param rule the user's words for it
 * @param blockOf the block of each color less one, from 0; null if each color is a block of its own
 * @param lows the lower bound of each block, or one for all; and so {@code highs}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Quota(String rule, int[] members, long[] weights, int @Nullable [] blockOf, long[] lows, long[] highs) {
    /** At most one of these vertices for each color. */
    public static Quota clique(String rule, int... members) {
        return counting(rule, members, 1);
    }

    /** Upper bounds on the number of these vertices in each color. */
    public static Quota counting(String rule, int[] members, long... highs) {
        long[] ones = new long[members.length];
        Arrays.fill(ones, 1);
        return new Quota(rule, members, ones, null, new long[] {0}, highs);
    }

    /** The number of blocks, where there are k colors. */
    public int blocks(int k) {
        return blockOf == null ? k : Arrays.stream(blockOf).max().orElse(0) + 1;
    }

    public int block(int color) {
        return blockOf == null ? color - 1 : blockOf[color - 1];
    }

    public long low(int block) {
        return lows[lows.length == 1 ? 0 : block];
    }

    public long high(int block) {
        return highs[highs.length == 1 ? 0 : block];
    }

    /** Whether it treats all colors alike. */
    public boolean isUniform() {
        return blockOf == null && lows.length == 1 && highs.length == 1;
    }

    /** Whether a block may go without any of the members. */
    public boolean allowsEmptyBlocks() {
        return Arrays.stream(lows).allMatch(low -> low <= 0)
                && Arrays.stream(highs).allMatch(high -> high >= 0);
    }

    /** The largest load that a block can have. */
    public long positiveWeight() {
        return Arrays.stream(weights).filter(weight -> weight > 0).sum();
    }

    /** The smallest load that a block can have. */
    public long negativeWeight() {
        return Arrays.stream(weights).filter(weight -> weight < 0).sum();
    }

    public long totalWeight() {
        return Arrays.stream(weights).sum();
    }

    /** The quota on new numbers. A member with a negative number is left out, and those with one number add up. */
    public Quota renumbered(IntUnaryOperator number) {
        Map<Integer, Long> sums = new TreeMap<>();
        for (int i = 0; i < members.length; i++) {
            int v = number.applyAsInt(members[i]);
            if (v >= 0) {
                sums.merge(v, weights[i], Long::sum);
            }
        }
        sums.values().removeIf(weight -> weight == 0);
        int[] kept = sums.keySet().stream().mapToInt(v -> v).toArray();
        return new Quota(
                rule, kept, sums.values().stream().mapToLong(weight -> weight).toArray(), blockOf, lows, highs);
    }

    /** The same quota with no bound beyond what a block can have, so that sums of bounds fit a long. */
    public Quota clamped() {
        long least = negativeWeight();
        long most = positiveWeight();
        return new Quota(
                rule,
                members,
                weights,
                blockOf,
                condensed(lows, low -> Math.max(least, low)),
                condensed(highs, high -> Math.min(most, high)));
    }

    /** The sets of colors that it tells apart from the others. */
    public List<int[]> colorSets(int k) {
        Map<List<Long>, IntList> sets = new LinkedHashMap<>();
        for (int color = 1; color <= k && !isUniform(); color++) {
            int block = block(color);
            List<Long> key = blockOf != null ? List.of((long) block) : List.of(low(block), high(block));
            sets.computeIfAbsent(key, any -> new IntList()).add(color);
        }
        return sets.values().stream().map(IntList::toArray).toList();
    }

    /** Writes all that decides which colorings keep it. */
    public void writeTo(DataOutput out) throws IOException {
        for (String array : List.of(
                Arrays.toString(members),
                Arrays.toString(weights),
                Arrays.toString(blockOf),
                Arrays.toString(lows),
                Arrays.toString(highs))) {
            Bytes.writeText(out, array);
        }
    }

    private static long[] condensed(long[] bounds, LongUnaryOperator clamp) {
        long[] all = Arrays.stream(bounds).map(clamp).toArray();
        return Arrays.stream(all).allMatch(bound -> bound == all[0]) ? new long[] {all[0]} : all;
    }
}
