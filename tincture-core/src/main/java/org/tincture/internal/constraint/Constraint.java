package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A condition on the colors of some vertices. Immutable. Methods and questions see no more than this, so none can take
 * one kind for another: exact methods reject by the {@link Tracker}, and the chain and the search climb by it.
 *
 * <p>A <em>member</em> is a place in {@link #members}. Where vertices were merged, several members may be one vertex.
 */
public interface Constraint {
    /** The label of the user's rule that it comes from. */
    String rule();

    /** The vertex of each member. Nothing writes to the array. */
    int[] members();

    /** The same condition on new numbers, of which none is negative. Vertices that get one number share a color. */
    Constraint renumbered(IntUnaryOperator number);

    /** Whether it treats all colors alike, and means the same with any number of them. */
    boolean isUniform();

    /** The sets of colors that it tells apart from the others. Within them, and among the rest, colors can be renamed. */
    List<int[]> colorSets(int k);

    /** If it is uniform: true if a color without members makes no difference to it, and false if that breaks it. */
    boolean allowsEmptyBlocks();

    /** The plain count: all that is wrong with a whole coloring. It takes no memory for colors that are not in use. */
    List<Breach> breaches(int[] colors, int k);

    /** No coloring with k colors has fewer breaches than this. */
    default long fewestBreaches(int k) {
        return 0;
    }

    /** About the logarithm of the random colorings for each that keeps it, if theory tells. It only guides the choice of a method. */
    default double expectedLoss(int k) {
        return 0;
    }

    /** A tracker with no member colored. */
    Tracker newTracker(int k);

    /** Quotas that hold whenever it does, for the methods that tabulate those. */
    default List<Quota> impliedQuotas() {
        return List.of();
    }

    /** Writes all that decides which colorings keep it. */
    void writeTo(DataOutput out) throws IOException;
}
