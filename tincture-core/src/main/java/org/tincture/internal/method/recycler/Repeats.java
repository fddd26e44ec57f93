package org.tincture.internal.method.recycler;

import org.tincture.internal.model.Palette;
import org.tincture.internal.util.ColorSet;
import org.tincture.internal.util.IntList;

/**
 * The positions in a list of neighbors that rule out no new color: those whose color stands at an earlier position,
 * or is not in the palette to begin with. Finding them takes time linear in the list, whatever k is.
 */
final class Repeats {
    /** The earlier position of a repeat that equals only a color vertex which the palette implies. */
    static final int OUTSIDE_PALETTE = -1;

    private final Index index;
    private final IntList neighbors;

    /** The colors seen so far: a bit for each small one, and a set for the rest, emptied when first needed. */
    private long seenSmall;

    private final ColorSet seenLarge = new ColorSet();
    private boolean hasLarge;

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
        if (!hasLarge) {
            seenLarge.reset(neighbors.size());
            hasLarge = true;
        }
        return seenLarge.add(color) ? 0 : 1;
    }

    private Palette forgetColors(int u) {
        seenSmall = 0;
        hasLarge = false;
        return index.paletteOf(u);
    }
}
