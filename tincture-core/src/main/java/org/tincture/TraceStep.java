package org.tincture;

import java.util.List;

/**
 * One step of a recycler, as {@link ColoringSampler#withTrace} reports it. A sample starts with every item ignored, and
 * the changes of its steps, applied in order, end in its coloring. Immutable.
 *
 * @param sample the {@linkplain Coloring#number() number} of the sample
 * @param number its place in the trace of that sample, from 1
 * @param line the line at which the paper's procedure of this kind ended; 0 for a step that the paper does not have
 * @param item the item that it worked on. Of items that a rule keeps together it is the first, and all of them change
 * @param changes the new state of each item whose condition or color changed
 */
public record TraceStep(long sample, long number, Kind kind, int line, int item, List<Change> changes) {
    /** Creates one with its own copy of the changes. */
    public TraceStep {
        changes = List.copyOf(changes);
    }

    /** What a step does. The first three are the procedures of Bhandari and Huber (arXiv:2512.24522). */
    public enum Kind {
        /** Draws a color for an ignored item, which takes it (line 3) unless a neighbor has it (line 4). */
        REMOVE_IGNORED,
        /** Ignores a frozen item, and forbids its color to its neighbors (line 3). */
        REMOVE_FROZEN,
        /** Lets an item have its forbidden color again (lines 1, 4, 5, 6, 8 and 9), or with too few colors freezes it. */
        REMOVE_FORBIDDEN,
        /** Makes the only frozen item unrestricted. Only {@link SamplingMethod#SYMMETRIC} does that. */
        RELEASE,
        /** Colors an item without neighbors, after all others. It is not one of the {@link Coloring#steps()}. */
        ISOLATED,
        /** Drops a run on one component that took far longer than usual. Its steps no longer count, nor does this. */
        RESTART
    }

    /** What the recycler knows of an item. */
    public enum Condition {
        /** It has no color yet. */
        IGNORED,
        /** Only that its color differs from those of its neighbors. */
        UNRESTRICTED,
        /** That, and one color that it does not have. */
        FORBIDDEN,
        /** Its color. Two frozen neighbors may have the same. */
        FROZEN
    }

    /**
     * The state of an item after a step.
     *
     * @param color from 1; 0 if it is ignored
     * @param forbiddenColor from 1 if its condition is {@link Condition#FORBIDDEN}, and otherwise 0
     */
    public record Change(int item, Condition condition, int color, int forbiddenColor) {}
}
