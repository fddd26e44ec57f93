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

    private final Index index;
    private final IntList neighbors;

    /** The colors seen so far: a bit for each small one, and a hash table for the rest, in which 0 is empty. */
    private long seenSmall;

    private int[] seenLarge = new int[0];
    private int slots;

    private int earlierEqual;

    Repeats(Index index, IntList neighbors) {
        this.index = index;
        this.neighbors = neighbors;
    }

    /** The number of repeats, where the list holds the neighbors of u. */
    int count(int u) {
        Palette palette = forgetColors(u);
        int count = 0;
        for (int j = 0; j < neighbors.size(); j++) {
            count += repeatAt(j, palette);
        }
        return count;
    }

    /** The position of the repeat with this rank, from 0. */
    int locate(int u, int rank) {
        Palette palette = forgetColors(u);
        int j = -1;
        for (int found = 0; found <= rank; found += repeatAt(j, palette)) {
            j++;
        }
        int color = index.colorOf(neighbors.get(j));
        earlierEqual = j - 1;
        while (earlierEqual > OUTSIDE_PALETTE && index.colorOf(neighbors.get(earlierEqual)) != color) {
            earlierEqual--;
        }
        return j;
    }

    /** The nearest earlier position with the color of the repeat last located, or {@link #OUTSIDE_PALETTE}. */
    int earlierEqual() {
        return earlierEqual;
    }

    /** Returns 1 for a repeat, else 0: a number, so that counting needs no branch on colors. */
    private int repeatAt(int j, Palette palette) {
        int color = index.colorOf(neighbors.get(j));
        if (!palette.isFull() && !palette.allows(color)) {
            return 1;
        }
        if (color >= Long.SIZE) {
            return seeLarge(color);
        }
        long before = seenSmall;
        seenSmall |= 1L << color;
        return (int) (before >>> color) & 1;
    }

    private int seeLarge(int color) {
        if (slots == 0) {
            slots = 4 * Integer.highestOneBit(neighbors.size());
            seenLarge = slots > seenLarge.length ? new int[slots] : seenLarge;
            Arrays.fill(seenLarge, 0, slots, 0);
        }
        int slot = (color * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(slots - 1);
        while (seenLarge[slot] != 0 && seenLarge[slot] != color) {
            slot = (slot + 1) & (slots - 1);
        }
        int seen = seenLarge[slot] == color ? 1 : 0;
        seenLarge[slot] = color;
        return seen;
    }

    private Palette forgetColors(int u) {
        seenSmall = 0;
        slots = 0;
        return index.paletteOf(u);
    }
}
