package org.tincture.internal.util;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Orders of the numbers from 0. */
public final class Orders {
    private Orders() {}

    public static int[] identity(int size) {
        int[] order = new int[size];
        Arrays.setAll(order, place -> place);
        return order;
    }

    /** Every order has the same chance. */
    public static int[] shuffled(int size, Draws draws) {
        int[] order = new int[size];
        for (int item = 0; item < size; item++) {
            int place = draws.below(item + 1);
            order[item] = order[place];
            order[place] = item;
        }
        return order;
    }

    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** A stable counting sort, for small keys that are not negative. */
    public static int[] sortedBy(int[] items, IntUnaryOperator keyOf) {
        int[] keys = Arrays.stream(items).map(keyOf).toArray();
        int[] next = new int[Arrays.stream(keys).max().orElse(0) + 2];
        for (int key : keys) {
            next[key + 1]++;
        }
        for (int key = 1; key < next.length; key++) {
            next[key] += next[key - 1];
        }
        int[] sorted = new int[items.length];
        for (int i = 0; i < items.length; i++) {
            sorted[next[keys[i]]++] = items[i];
        }
        return sorted;
    }

    /** Compares as a dictionary does. */
    public static int lexicographically(int[] first, int[] second) {
        for (int i = 0; i < first.length && i < second.length; i++) {
            if (first[i] != second[i]) {
                return first[i] < second[i] ? -1 : 1;
            }
        }
        return Integer.compare(first.length, second.length);
    }
}
