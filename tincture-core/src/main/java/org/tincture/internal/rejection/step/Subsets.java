package org.tincture.internal.rejection.step;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The subsets of k colors as bits, listed by size, so that loops over them have no branch to guess. Immutable. */
final class Subsets {
    private static final AtomicReferenceArray<Subsets> BY_COLORS =
            new AtomicReferenceArray<>(CliqueStep.MOST_COLORS + 1);

    /** By size. */
    final int[][] all;

    /** By size and color, those that lack the color. */
    final int[][][] lacking;

    private Subsets(int colors) {
        all = new int[colors + 1][];
        lacking = new int[colors + 1][colors][];
        for (int size = 0; size <= colors; size++) {
            int wanted = size;
            all[size] = IntStream.range(0, 1 << colors)
                    .filter(set -> Integer.bitCount(set) == wanted)
                    .toArray();
            for (int color = 0; color < colors; color++) {
                int bit = 1 << color;
                lacking[size][color] =
                        IntStream.of(all[size]).filter(set -> (set & bit) == 0).toArray();
            }
        }
    }

    static Subsets of(int colors) {
        return BY_COLORS.updateAndGet(colors, known -> known != null ? known : new Subsets(colors));
    }
}
