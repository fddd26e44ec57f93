package org.tincture.internal.constraint;

import org.jspecify.annotations.Nullable;

/**
 * A constraint whose breaches are a sum over the blocks of colors, each judged by its own members alone. Only such a
 * one can be kept by a table that fills one color after another.
 */
public interface Separable extends Constraint {
    /** The block of each color less one, from 0; null if each color is a block of its own. */
    int @Nullable [] blockOf();

    /** Members with the same role can stand in for each other in {@link #breachesIn}. */
    long role(int member);

    /** The breaches of a block that has just the first {@code count} of these members, which are in any order. */
    long breachesIn(int block, int[] members, int count);
}
