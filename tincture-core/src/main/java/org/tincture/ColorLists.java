package org.tincture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;

/**
 * The colors that some items of a {@link ColoringProblem} are confined to. An item is a vertex, or an edge where
 * edges are colored, given by its number from 0. Items without a list are free. Immutable.
 */
public final class ColorLists {
    static final ColorLists NONE = new ColorLists(Map.of());

    private final Map<Integer, int[]> lists;

    private ColorLists(Map<Integer, int[]> lists) {
        this.lists = lists;
    }

    /** Returns a builder that starts with every item free. */
    public static Builder builder() {
        return new Builder();
    }

    /** The ascending, distinct colors of each item that has a list. */
    Map<Integer, int[]> byItem() {
        return lists;
    }

    /** The palettes of this many items, out of k colors. */
    Lists palettes(int items, int k) {
        Map<Integer, Palette> palettes = new HashMap<>();
        lists.forEach((item, allowed) -> palettes.put(item, Palette.of(k, allowed)));
        return Lists.free(k).with(items, palettes);
    }

    /** Collects lists. Not safe to share between threads. */
    public static final class Builder {
        private final Map<Integer, int[]> lists = new HashMap<>();

        private Builder() {}

        /**
         * Confines an item to these colors, numbered from 1. One color pins it, and none leaves the problem without
         * a coloring. An item that is confined twice keeps the colors that are in both lists.
         */
        public Builder confine(int item, int... colors) {
            int[] sorted = colors.clone();
            Arrays.sort(sorted);
            int distinct = 0;
            for (int color : sorted) {
                if (distinct == 0 || sorted[distinct - 1] != color) {
                    sorted[distinct++] = color;
                }
            }
            lists.merge(item, Arrays.copyOf(sorted, distinct), Builder::intersection);
            return this;
        }

        /** Returns the lists so far. The builder can go on. */
        public ColorLists build() {
            return new ColorLists(new HashMap<>(lists));
        }

        private static int[] intersection(int[] first, int[] second) {
            return Arrays.stream(first)
                    .filter(color -> Arrays.binarySearch(second, color) >= 0)
                    .toArray();
        }
    }
}
