package org.tincture.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tincture.internal.util.Draws;

/**
 * The colors, out of 1 to k, that one vertex may take. It stores the allowed colors or the struck ones, whichever
 * are fewer, so neither a short list nor a nearly full one takes memory that grows with k.
 */
public final class Palette {
    private final int k;
    private final int[] listed;
    private final boolean listsAllowed;
    private final int size;

    private Palette(int k, int[] listed, boolean listsAllowed) {
        boolean otherIsShorter = listsAllowed ? 2L * listed.length > k : 2L * listed.length >= k;
        this.k = k;
        this.listed = otherIsShorter ? complement(k, listed) : listed;
        this.listsAllowed = listsAllowed != otherIsShorter;
        size = listsAllowed ? listed.length : k - listed.length;
    }

    /** Every color. */
    public static Palette full(int k) {
        return new Palette(k, new int[0], false);
    }

    /** These colors, which are ascending, distinct and within 1 to k. */
    public static Palette of(int k, int... allowed) {
        return new Palette(k, allowed, true);
    }

    /** This palette less the given colors, which are ascending and distinct. */
    public Palette without(int... struck) {
        IntStream colors = Arrays.stream(listed);
        int[] rest = listsAllowed
                ? colors.filter(c -> Arrays.binarySearch(struck, c) < 0).toArray()
                : IntStream.concat(colors, Arrays.stream(struck).filter(this::allows))
                        .sorted()
                        .toArray();
        return new Palette(k, rest, listsAllowed);
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == k;
    }

    public boolean allows(int color) {
        return size == k || (Arrays.binarySearch(listed, color) >= 0) == listsAllowed;
    }

    /** The allowed color with this rank, from 0 to {@code size() - 1}, in ascending order. */
    public int get(int rank) {
        if (listsAllowed) {
            return listed[rank];
        }
        // Count the struck colors that have at most `rank` allowed colors below them.
        int low = 0;
        int high = listed.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (listed[middle] - 1 - middle <= rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return rank + 1 + low;
    }

    /** Draws an allowed color that is not among the first {@code count} taken, which are distinct and allowed. It sorts them. */
    public int drawOther(int[] taken, int count, Draws draws) {
        Arrays.sort(taken, 0, count);
        int rank = draws.below(size - count);
        for (int i = 0; i < count && taken[i] <= get(rank); i++) {
            rank++;
        }
        return get(rank);
    }

    /** The allowed colors as bits, the lowest for color 1, where k is at most 64. */
    public long bits() {
        long bits = 0;
        for (int rank = 0; rank < size; rank++) {
            bits |= 1L << (get(rank) - 1);
        }
        return bits;
    }

    /** The rank of this color among the allowed ones, as {@link #get} takes it; negative if it is not allowed. */
    public int rankOf(int color) {
        if (size == k) {
            return color - 1;
        }
        int found = Arrays.binarySearch(listed, color);
        return listsAllowed ? found : found >= 0 ? -1 : color + found;
    }

    /** Whether the {@linkplain #listed(int) listed} colors are the allowed ones, and not the struck ones. */
    public boolean listsAllowed() {
        return listsAllowed;
    }

    public int listedCount() {
        return listed.length;
    }

    /** The stored colors, ascending. The palette treats all others alike. */
    public int listed(int position) {
        return listed[position];
    }

    /** All the stored colors, in a new array. */
    public int[] listed() {
        return listed.clone();
    }

    /** The number of colors that both allow. */
    public int sharedWith(Palette other) {
        if (!listsAllowed && other.listsAllowed) {
            return other.sharedWith(this);
        }
        int listedAndShared = 0;
        for (int color : listed) {
            listedAndShared += other.allows(color) ? 1 : 0;
        }
        return listsAllowed ? listedAndShared : other.size() - listedAndShared;
    }

    private static int[] complement(int k, int[] colors) {
        return IntStream.rangeClosed(1, k)
                .filter(c -> Arrays.binarySearch(colors, c) < 0)
                .toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Palette that
                && k == that.k
                && listsAllowed == that.listsAllowed
                && Arrays.equals(listed, that.listed);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(listed) + Boolean.hashCode(listsAllowed);
    }

    @Override
    public String toString() {
        return (listsAllowed ? "only " : "all but ") + Arrays.toString(listed);
    }
}
