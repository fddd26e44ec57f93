package org.tincture.io.internal.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.Coloring;

/**
 * The paint of each color of a coloring. With few colors a number has the same paint in every sample. With many, only
 * those in use get one, in ascending order, so that they are as far apart as can be.
 */
public final class Paints {
    /** So many paints come from a fixed list. */
    static final int CHOSEN_PAINTS = DistinctPaints.CHOSEN.length;

    private static final int MOST_FIXED = 24;

    private final int[] colors;
    private final int[] paints;
    private final List<String> names;

    private Paints(int[] colors, List<String> names) {
        this.colors = colors;
        this.names = names;
        paints = Arrays.stream(colors)
                .map(color -> names.isEmpty() ? Rgb.UNKNOWN : Rgb.parse(names.get(color - 1)))
                .toArray();
        DistinctPaints others = new DistinctPaints(
                Arrays.stream(paints).filter(paint -> paint != Rgb.UNKNOWN).toArray());
        for (int i = 0; i < paints.length; i++) {
            if (paints[i] == Rgb.UNKNOWN) {
                paints[i] = others.next();
            }
        }
    }

    /** The paints for a coloring with k colors, whose names are empty if they have none. */
    static Paints of(Coloring coloring, int k, List<String> names) {
        return new Paints(k <= MOST_FIXED ? IntStream.rangeClosed(1, k).toArray() : colorsIn(coloring), names);
    }

    /** The colors that have a paint, in ascending order. */
    IntStream colors() {
        return Arrays.stream(colors);
    }

    int of(int color) {
        return paints[Arrays.binarySearch(colors, color)];
    }

    /** The name of a color, or else its number. */
    String name(int color) {
        return names.isEmpty() ? Integer.toString(color) : names.get(color - 1);
    }

    private static int[] colorsIn(Coloring coloring) {
        int[] sorted = coloring.toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    /**
     * Hands out paints that differ from each other and from those reserved: first a chosen dozen, then each time the one
     * farthest from all before it, and once no eye could tell, any that is still unused.
     */
    private static final class DistinctPaints {
        private static final int[] CHOSEN = {
            0x2f6db5, 0xf4b93e, 0xd9483b, 0x62c2a5, 0x4b2e6b, 0xf2a7c3, 0x2c7a3f, 0xa5d8f3, 0x8a5a2b, 0xa66fd1,
            0xb5d645, 0x8d949c
        };
        private static final int TOO_CLOSE = 70_000;
        private static final int LEVELS = 12;
        private static final int ALL_PAINTS = 1 << 24;

        /** Odd, so that its multiples visit every paint. */
        private static final int STRIDE = 0x9e3779;

        private final BitSet used = new BitSet();
        private final int[] candidates = candidates();
        private final int[] nearestUsed = new int[candidates.length];
        private final int[] reserved;
        private int nextChosen;
        private boolean candidatesRemain = true;
        private int strides;

        DistinctPaints(int[] reserved) {
            this.reserved = reserved;
            Arrays.fill(nearestUsed, Integer.MAX_VALUE);
            for (int paint : reserved) {
                take(paint);
            }
        }

        int next() {
            while (nextChosen < CHOSEN.length) {
                int paint = CHOSEN[nextChosen++];
                if (Arrays.stream(reserved).allMatch(other -> Rgb.difference(paint, other) > TOO_CLOSE)) {
                    return take(paint);
                }
            }
            if (candidatesRemain) {
                int farthest = 0;
                for (int i = 1; i < candidates.length; i++) {
                    farthest = nearestUsed[i] > nearestUsed[farthest] ? i : farthest;
                }
                if (nearestUsed[farthest] > 0) {
                    return take(candidates[farthest]);
                }
                candidatesRemain = false;
            }
            int paint;
            do {
                paint = (++strides * STRIDE) & (ALL_PAINTS - 1);
            } while (used.get(paint) && strides < ALL_PAINTS);
            return paint;
        }

        private int take(int paint) {
            used.set(paint);
            for (int i = 0; i < candidates.length; i++) {
                nearestUsed[i] = Math.min(nearestUsed[i], Rgb.difference(paint, candidates[i]));
            }
            return paint;
        }

        /** An even spread, less those too near the white of the paper or the black of the ink. */
        private static int[] candidates() {
            return IntStream.range(0, LEVELS * LEVELS * LEVELS)
                    .map(i -> Rgb.of(level(i / LEVELS / LEVELS), level(i / LEVELS % LEVELS), level(i % LEVELS)))
                    .filter(paint -> Rgb.brightness(paint) > 40 && !Rgb.isPale(paint))
                    .toArray();
        }

        private static int level(int step) {
            return 36 + 18 * step;
        }
    }
}
