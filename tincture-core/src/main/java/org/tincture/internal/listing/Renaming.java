package org.tincture.internal.listing;

import java.util.Arrays;
import java.util.BitSet;

/** Goes through the ways to give the colors of one coloring distinct names out of k, like an odometer. */
final class Renaming {
    private final int[] coloring;
    private final int k;
    private final int[] nameOf;
    private final BitSet used = new BitSet();

    /** Begins with the coloring as it is, which uses the colors 1 to {@code colors}. */
    Renaming(int[] coloring, int colors, int k) {
        this.coloring = coloring;
        this.k = k;
        nameOf = new int[colors + 1];
        fillFrom(1);
    }

    /** Returns a new array. */
    int[] current() {
        int[] renamed = new int[coloring.length];
        Arrays.setAll(renamed, v -> nameOf[coloring[v]]);
        return renamed;
    }

    boolean advance() {
        for (int color = nameOf.length - 1; color > 0; color--) {
            int next = used.nextClearBit(nameOf[color]);
            used.clear(nameOf[color]);
            if (next <= k) {
                name(color, next);
                fillFrom(color + 1);
                return true;
            }
        }
        return false;
    }

    private void fillFrom(int first) {
        for (int color = first; color < nameOf.length; color++) {
            name(color, used.nextClearBit(1));
        }
    }

    private void name(int color, int name) {
        nameOf[color] = name;
        used.set(name);
    }
}
