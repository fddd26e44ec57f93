package org.tincture.internal.method;

import org.jspecify.annotations.Nullable;

/**
 * The coloring of one component, and what it took.
 *
 * @param colors from 1 to k, by vertex; the drawer may reuse the array for its next sample
 * @param steps a recycler's steps, of which {@code repairs} went to undoing a rejection
 * @param mixing what is known of an approximate sample; null if it is exact
 */
public record ComponentSample(
        @SuppressWarnings("ArrayRecordComponent") int[] colors,
        long steps,
        long repairs,
        @Nullable Mixing mixing) {
    public static ComponentSample exactly(int[] colors) {
        return new ComponentSample(colors, 0, 0, null);
    }

    /**
     * How a Markov chain ran.
     *
     * @param passed whether its check for mixing passed
     * @param visits its visits to proper colorings for this sample
     */
    public record Mixing(boolean passed, long visits) {}
}
