package org.tincture;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;

/**
 * The colors that some items of a {@link ColoringProblem} are confined to. An item is a vertex, or an edge where
 * edges are colored, given by its number from 0. Items without a list are free. Immutable.
 */
public final class ColorLists {
    static final ColorLists NONE = new ColorLists(Map.of(), Map.of());

    private final Map<Integer, int[]> lists;
    private final Map<Integer, int[]> forbidden;

    private ColorLists(Map<Integer, int[]> lists, Map<Integer, int[]> forbidden) {
        this.lists = lists;
        this.forbidden = forbidden;
    }

    /** Returns a builder that starts with every item free. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the lists that allow an item a color only if both these and the others do. */
    public ColorLists and(ColorLists others) {
        Builder both = builder();
        for (ColorLists part : List.of(this, others)) {
            part.lists.forEach(both::confine);
            part.forbidden.forEach(both::forbid);
        }
        return both.build();
    }

    boolean isEmpty() {
        return lists.isEmpty() && forbidden.isEmpty();
    }

    /** The lists on new numbers. Items that get one number must keep all their lists. */
    ColorLists renumbered(int[] number) {
        Builder merged = builder();
        lists.forEach((item, colors) -> merged.confine(number[item], colors));
        forbidden.forEach((item, colors) -> merged.forbid(number[item], colors));
        return merged.build();
    }

    /** Hands over each item with the ascending colors that it is confined to, and again with those forbidden to it. */
    void forEachMention(BiConsumer<Integer, int[]> receiver) {
        lists.forEach(receiver);
        forbidden.forEach(receiver);
    }

    /** The palettes of this many items, out of k colors. */
    Lists palettes(int items, int k) {
        Map<Integer, Palette> palettes = new LinkedHashMap<>();
        lists.forEach((item, allowed) -> palettes.put(item, Palette.of(k, allowed)));
        forbidden.forEach((item, colors) ->
                palettes.put(item, palettes.getOrDefault(item, Palette.full(k)).without(colors)));
        return Lists.free(k).with(items, palettes);
    }

    /** Collects lists. Not safe to share between threads. */
    public static final class Builder {
        private final Map<Integer, int[]> lists = new LinkedHashMap<>();
        private final Map<Integer, int[]> forbidden = new LinkedHashMap<>();

        private Builder() {}

        /**
         * Confines an item to these colors, numbered from 1. One color pins it, and none leaves the problem without
         * a coloring. An item that is confined twice keeps the colors that are in both lists.
         */
        public Builder confine(int item, int... colors) {
            lists.merge(item, ascending(colors), Builder::intersection);
            return this;
        }

        /** Keeps an item from these colors, numbered from 1, whatever else it is allowed or forbidden. */
        public Builder forbid(int item, int... colors) {
            int[] before = forbidden.getOrDefault(item, new int[0]);
            int[] all = Arrays.copyOf(before, before.length + colors.length);
            System.arraycopy(colors, 0, all, before.length, colors.length);
            forbidden.put(item, ascending(all));
            return this;
        }

        /** Returns the lists so far. The builder can go on. */
        public ColorLists build() {
            return new ColorLists(new LinkedHashMap<>(lists), new LinkedHashMap<>(forbidden));
        }

        private static int[] ascending(int[] colors) {
            int[] sorted = colors.clone();
            Arrays.sort(sorted);
            int distinct = 0;
            for (int color : sorted) {
                if (distinct == 0 || sorted[distinct - 1] != color) {
                    sorted[distinct++] = color;
                }
            }
            return Arrays.copyOf(sorted, distinct);
        }

        private static int[] intersection(int[] first, int[] second) {
            return Arrays.stream(first)
                    .filter(color -> Arrays.binarySearch(second, color) >= 0)
                    .toArray();
        }
    }
}
