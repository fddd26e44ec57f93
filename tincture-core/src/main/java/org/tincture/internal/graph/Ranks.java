package org.tincture.internal.graph;

/** The inverse of {@link Palette#get}. */
public final class Ranks {
    private Ranks() {}

    /** The rank of this color among the allowed ones; negative if it is not allowed. */
    public static int rankOf(Palette palette, int color) {
        int low = 0;
        int high = palette.listedCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (palette.listed(middle) == color) {
                return palette.listsAllowed() ? middle : -1;
            } else if (palette.listed(middle) < color) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return palette.listsAllowed() ? -1 : color - 1 - low;
    }
}
