package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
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
 * are all quotas. Weights may be negative, and a breach is a unit of weight too many or too few. Nothing writes to the arrays.
 *
 * @param rule the label of the user's rule
 * @param blockOf the block of each color less one, from 0; null if each color is a block of its own
 * @param lows the lower bound of each block, or one for all; and so {@code highs}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Quota(String rule, int[] members, long[] weights, int @Nullable [] blockOf, long[] lows, long[] highs)
        implements Separable {
    /** The most blocks without a member whose breaches are listed one by one. */
    private static final int MOST_EMPTY = 1000;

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

    @Override
    public boolean isUniform() {
        return blockOf == null && lows.length == 1 && highs.length == 1;
    }

    @Override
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

    /** The sum of the lower bounds of all blocks, where there are k colors. */
    public BigInteger sumOfLows(int k) {
        return sum(lows, k);
    }

    public BigInteger sumOfHighs(int k) {
        return sum(highs, k);
    }

    private BigInteger sum(long[] bounds, int k) {
        BigInteger sum = Arrays.stream(bounds).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        return bounds.length > 1 ? sum : sum.multiply(BigInteger.valueOf(blocks(k)));
    }

    /** The quota on new numbers. A member with a negative number is left out, and those with one number add up. */
    @Override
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

    @Override
    public List<int[]> colorSets(int k) {
        Map<List<Long>, IntList> sets = new LinkedHashMap<>();
        for (int color = 1; color <= k && !isUniform(); color++) {
            int block = block(color);
            List<Long> key = blockOf != null ? List.of((long) block) : List.of(low(block), high(block));
            sets.computeIfAbsent(key, any -> new IntList()).add(color);
        }
        return sets.values().stream().map(IntList::toArray).toList();
    }

    @Override
    public long role(int member) {
        return weights[member];
    }

    @Override
    public long breachesIn(int block, int[] some, int count) {
        long load = 0;
        for (int i = 0; i < count; i++) {
            load += weights[some[i]];
        }
        return Math.max(0, low(block) - load) + Math.max(0, load - high(block));
    }

    @Override
    public long fewestBreaches(int k) {
        BigInteger total = BigInteger.valueOf(totalWeight());
        BigInteger outside = total.subtract(sumOfHighs(k)).max(sumOfLows(k).subtract(total));
        return outside.max(BigInteger.ZERO)
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        Map<Integer, IntList> byBlock = new TreeMap<>();
        for (int member = 0; member < members.length; member++) {
            byBlock.computeIfAbsent(block(colors[members[member]]), any -> new IntList())
                    .add(member);
        }
        int listed = Math.max(Math.max(lows.length, highs.length), members.length + MOST_EMPTY);
        for (int block = allowsEmptyBlocks() ? 0 : Math.min(blocks(k), listed); --block >= 0; ) {
            byBlock.putIfAbsent(block, new IntList());
        }
        long unlisted = (long) blocks(k) - byBlock.size();
        List<Breach> breaches = new ArrayList<>();
        for (Map.Entry<Integer, IntList> block : byBlock.entrySet()) {
            int[] own = block.getValue().toArray();
            long count = breachesIn(block.getKey(), own, own.length);
            if (own.length == 0 && unlisted > 0) {
                count = Math.min(count, Long.MAX_VALUE / (unlisted + 1)) * (unlisted + 1);
                unlisted = 0;
            }
            if (count > 0) {
                Arrays.setAll(own, i -> members[own[i]]);
                breaches.add(new Breach(block.getKey(), own, count));
            }
        }
        return breaches;
    }

    @Override
    public Tracker newTracker(int k) {
        return new Loads(this, k);
    }

    @Override
    public List<Quota> impliedQuotas() {
        return List.of(this);
    }

    @Override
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
