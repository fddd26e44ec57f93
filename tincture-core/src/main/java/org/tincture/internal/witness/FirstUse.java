package org.tincture.internal.witness;

/** The one form that all renamings of a coloring share. */
public final class FirstUse {
    private FirstUse() {}

    /** Renames the colors in place to 1, 2 and so on, in the order of their first use, and returns their number. */
    public static int rename(int[] coloring) {
        int highest = 0;
        for (int color : coloring) {
            highest = Math.max(highest, color);
        }
        int[] renamed = new int[highest + 1];
        int used = 0;
        for (int v = 0; v < coloring.length; v++) {
            if (renamed[coloring[v]] == 0) {
                renamed[coloring[v]] = ++used;
            }
            coloring[v] = renamed[coloring[v]];
        }
        return used;
    }
}
