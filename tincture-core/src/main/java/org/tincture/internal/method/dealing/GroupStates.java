package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.util.PackedRows;

/**
 * The states of a {@link GroupTable}, each with its number of ways to finish. A state is the set of the vertices left, and
 * the colors left of each class, as the digits of one number. Above those digits stands what they may still cost. Only the thread that fills it may change it.
 */
final class GroupStates {
    private static final int BYTES_PER_LARGE = 80;

    /** The colors at the start. */
    final long allColors;

    private final Groups groups;

    /** By class, what one of its colors adds to the number. */
    private final long[] unit;

    /** The bits that the digits take. */
    private final int shift;

    private final PackedRows states = new PackedRows(2, Long.SIZE);

    /** By state. A negative one is the complement of a place in {@link #large}. */
    private long[] ways = new long[16];

    private final List<BigInteger> large = new ArrayList<>();

    GroupStates(Groups groups) {
        this.groups = groups;
        int[][] classes = groups.kinds.classes;
        unit = new long[classes.length + 1];
        unit[0] = 1;
        for (int x = 0; x < classes.length; x++) {
            unit[x + 1] = unit[x] * (classes[x].length + 1);
        }
        shift = Long.SIZE - Long.numberOfLeadingZeros(unit[classes.length] - 1);
        allColors = (groups.mostCost << shift) + unit[classes.length] - 1;
    }

    /** Whether the colors left, and their cost, fit in one number. */
    static boolean fits(Kinds kinds, long mostCost) {
        return Arrays.stream(kinds.classes)
                        .mapToLong(colors -> Integer.SIZE - Integer.numberOfLeadingZeros(colors.length))
                        .sum()
                < Long.numberOfLeadingZeros(mostCost) - 1;
    }

    /** How many of the colors left could take this group. */
    int choices(long colors, int group) {
        return groups.costs[group] > costLeft(colors) ? 0 : colorsLeft(colors, groups.classes[group]);
    }

    /** What is left once one of them has. */
    long without(long colors, int group) {
        return colors - unit[groups.classes[group]] - (groups.costs[group] << shift);
    }

    long costLeft(long colors) {
        return colors >>> shift;
    }

    private int colorsLeft(long colors, int colorClass) {
        return (int) (unit.length == 2 ? digits(colors) : digits(colors) % unit[colorClass + 1] / unit[colorClass]);
    }

    private long digits(long colors) {
        return colors & ((1L << shift) - 1);
    }

    /** The class of the only color left, or a negative number unless just one is. */
    int lastClass(long colors) {
        return Arrays.binarySearch(unit, digits(colors));
    }

    /**
     * The ways to finish from a state, as {@link #number} reads them, or {@link Long#MIN_VALUE} if they are not stored. With
     * no vertex or just one color left they need not be.
     */
    long find(long left, long colors, long[] key) {
        if (left == 0) {
            long cost = 0;
            for (int x = 0; x < groups.mayBeEmpty.length; x++) {
                cost += colorsLeft(colors, x) * groups.costOfEmpty[x];
                if (colorsLeft(colors, x) > 0 && !groups.mayBeEmpty[x]) {
                    return 0;
                }
            }
            return cost <= costLeft(colors) ? 1 : 0;
        }
        int last = lastClass(colors);
        key[0] = left;
        key[1] = last >= 0 ? last : colors;
        if (last >= 0 || digits(colors) == 0) {
            int group = last >= 0 ? groups.find(key) : -1;
            return group >= 0 && groups.costs[group] <= costLeft(colors) ? 1 : 0;
        }
        int state = states.find(key);
        return state == PackedRows.ABSENT ? Long.MIN_VALUE : ways[state];
    }

    BigInteger number(long stored) {
        return stored >= 0 ? BigInteger.valueOf(stored) : large.get((int) ~stored);
    }

    /** The stored form of a number. */
    long stored(BigInteger number) {
        if (number.bitLength() < Long.SIZE) {
            return number.longValue();
        }
        large.add(number);
        return ~(large.size() - 1L);
    }

    /** Adds a state, which thus comes after all that it leads to. */
    void add(long[] key, long stored) {
        int state = states.add(key);
        ways = state < ways.length ? ways : Arrays.copyOf(ways, 2 * state);
        ways[state] = stored;
    }

    int size() {
        return states.size();
    }

    /** The number of the state with this key, or a negative one. */
    int indexOf(long[] key) {
        return states.find(key);
    }

    void copy(int state, long[] key) {
        states.copy(state, key);
    }

    long bytes() {
        return (long) size() * (states.bytesPerEntry() + 2 * Long.BYTES) + (long) large.size() * BYTES_PER_LARGE;
    }
}
