package org.tincture.internal.method.chain.move;

import org.tincture.internal.util.Draws;

/** Draws with any probabilities. They are methods of their own so that a test can enumerate their outcomes. */
public interface Chance extends Draws {
    int GRAIN = 1 << 30;

    static Chance of(Draws draws) {
        return draws::below;
    }

    /** True with this probability, however small; always from 1 up. */
    default boolean happens(double probability) {
        double scaled = probability * GRAIN;
        int digit = below(GRAIN);
        return digit < scaled && (digit + 1 <= scaled || happens(scaled - digit));
    }

    /** A position below {@code size}, in proportion to its weight, given the running sums of the weights. */
    default int pick(double[] sums, int size) {
        double point = (below(GRAIN) + 0.5) / GRAIN * sums[size - 1];
        int position = 0;
        for (int i = 0; i < size - 1; i++) {
            position += sums[i] <= point ? 1 : 0;
        }
        return position;
    }
}
