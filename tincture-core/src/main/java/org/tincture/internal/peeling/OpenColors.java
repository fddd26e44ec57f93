package org.tincture.internal.peeling;

import java.util.Arrays;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.random.Draws;

/** Draws a color that is not taken, in one draw and in time that does not grow with the palette. */
public final class OpenColors {
    private OpenColors() {}

    /** The first {@code count} colors of {@code taken} are distinct colors of the palette. This sorts them. */
    public static int draw(Palette palette, int[] taken, int count, Draws draws) {
        Arrays.sort(taken, 0, count);
        int rank = draws.below(palette.size() - count);
        for (int i = 0; i < count && taken[i] <= palette.get(rank); i++) {
            rank++;
        }
        return palette.get(rank);
    }

    public static boolean isAmong(int color, int[] taken, int count) {
        for (int i = 0; i < count; i++) {
            if (taken[i] == color) {
                return true;
            }
        }
        return false;
    }
}
