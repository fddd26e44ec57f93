package org.tincture;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.ColorArray;

/**
 * A color from 1 to k for each item of a {@link ColoringProblem}. Immutable. Two colorings are equal if they give
 * the same colors to the same number of items.
 */
public final class Coloring {
    private final ColorArray colors;

    /** Where each item stands in {@link #colors}; null if it stands at its own number. */
    private final int @Nullable [] position;

    private final long number;
    private final SamplingMethod method;
    private final long steps;
    private final long repairs;

    Coloring(
            ColorArray colors,
            int @Nullable [] position,
            long number,
            SamplingMethod method,
            long steps,
            long repairs) {
        this.colors = colors;
        this.position = position;
        this.number = number;
        this.method = method;
        this.steps = steps;
        this.repairs = repairs;
    }

    /** Returns the number of items. */
    public int size() {
        return colors.size();
    }

    /** Returns the color, from 1, of an item: a vertex, or an edge where edges are colored. */
    public int color(int item) {
        Objects.checkIndex(item, size());
        return colors.get(position == null ? item : position[item]);
    }

    /** Returns a new array with the color of each item. */
    public int[] toArray() {
        int[] array = new int[size()];
        for (int item = 0; item < array.length; item++) {
            array[item] = color(item);
        }
        return array;
    }

    /** Returns the number of this sample under its seed, from 1, or 0 if it came from the caller's generator. */
    public long number() {
        return number;
    }

    /** Returns the method that drew it or, if {@code AUTO} used several, the one that it fell back to. */
    public SamplingMethod method() {
        return method;
    }

    /** Returns the steps that the recyclers took. Their number is independent of the coloring. */
    public long steps() {
        return steps;
    }

    /** Returns how many of the steps went to undoing a rejection, and not to placing a vertex. */
    public long repairs() {
        return repairs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coloring that && Arrays.equals(toArray(), that.toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
