package org.tincture.internal.method;

import java.util.List;
import java.util.function.IntUnaryOperator;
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
     * @param visits its visits to proper colorings for this sample
     */
    public record Mixing(Diagnostics diagnostics, long visits) {
        /** Of two parts together. */
        public Mixing and(Mixing other) {
            return new Mixing(diagnostics.and(other.diagnostics), visits + other.visits);
        }
    }

    /**
     * What the check for mixing found. The figures are those of the worst statistic, and NaN if no check was finished.
     *
     * @param disputed if it failed, some of the vertices on which the chains disagree most
     */
    public record Diagnostics(boolean passed, double rHat, double effectiveSize, List<Integer> disputed) {
        public static final Diagnostics NONE = new Diagnostics(false, Double.NaN, Double.NaN, List.of());

        public Diagnostics renumbered(IntUnaryOperator number) {
            return new Diagnostics(
                    passed,
                    rHat,
                    effectiveSize,
                    disputed.stream().map(number::applyAsInt).toList());
        }

        /** The worse of each figure, and the vertices of the part that disagrees more. */
        Diagnostics and(Diagnostics other) {
            boolean isWorse = disputed.isEmpty() || (other.rHat > rHat && !other.disputed.isEmpty());
            return new Diagnostics(
                    passed && other.passed,
                    Math.max(rHat, other.rHat),
                    Math.min(effectiveSize, other.effectiveSize),
                    isWorse ? other.disputed : disputed);
        }
    }
}
