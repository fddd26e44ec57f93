package org.tincture.internal.recycler;

import java.util.Arrays;
import org.tincture.internal.graph.IntList;
import org.tincture.internal.graph.Palette;

/**
 * The positions in a list of neighbors that rule out no new color: those whose color stands at an earlier position,
 * or is not in the palette to begin with. Finding them takes time linear in the list, whatever k is.
 */
final class Repeats {
    /** The earlier position of a repeat that equals only a color vertex which the palette implies. */
    static final int OUTSIDE_PALETTE = -1;

    /** Pairs of a repeat's position and the nearest earlier position of its color. */
    private final IntList pairs = new IntList();

    /** A hash table from a color to its latest position; a slot with color 0 is empty. */
    private int[] slotColor = new int[16];

    private int[] slotPosition = new int[16];

    /** Finds the repeats among the neighbors of u, and returns their number. */
    int find(Index index, int u, IntList neighbors) {
        int mask = emptyTableFor(neighbors.size());
        Palette palette = index.paletteOf(u);
        boolean full = palette.isFull();
        pairs.clear();
        for (int j = 0; j < neighbors.size(); j++) {
            int color = index.colorOf(neighbors.get(j));
            int slot = (color * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(mask);
            while (slotColor[slot] != 0 && slotColor[slot] != color) {
                slot = (slot + 1) & mask;
            }
            boolean seen = slotColor[slot] == color;
            if (seen || !(full || palette.allows(color))) {
                pairs.add(j);
                pairs.add(seen ? slotPosition[slot] : OUTSIDE_PALETTE);
            }
            slotColor[slot] = color;
            slotPosition[slot] = j;
        }
        return pairs.size() / 2;
    }

    int position(int repeat) {
        return pairs.get(2 * repeat);
    }

    int earlierPosition(int repeat) {
        return pairs.get(2 * repeat + 1);
    }

    private int emptyTableFor(int entries) {
        int slots = 4 * Integer.highestOneBit(Math.max(4, entries));
        if (slots > slotColor.length) {
            slotColor = new int[slots];
            slotPosition = new int[slots];
        }
        Arrays.fill(slotColor, 0, slots, 0);
        return slots - 1;
    }
}
