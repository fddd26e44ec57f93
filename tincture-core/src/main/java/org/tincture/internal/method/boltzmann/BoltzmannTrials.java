package org.tincture.internal.method.boltzmann;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.trial.Filter;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;

/**
 * Makes the trials, and is safe to share between threads.
 *
 * <p><b>Why they are exact.</b> Let N(h) colors get the hand h. If the hands add up to the totals m, then ∏ m! / ∏ N(h)! h!^N(h)
 * colorings have these numbers, where h! is the product of the factorials in h. With the weights w(h) = θ^h / h!, that is a
 * constant times ∏ w(h)^N(h) / N(h)!, since ∏ θ^(h N(h)) = θ^m. So the N(h) must be independent Poisson numbers, given their
 * totals. A trial draws a Poisson number of hands from outside the basis, each by its weight. The totals then fix the numbers of
 * the basis, and each is kept in proportion to its Poisson probability. Last, the colors and the vertices are shuffled.
 */
final class BoltzmannTrials implements Supplier<Trial> {
    private static final int WORK_PER_DRAW = 6;
    private static final int WORK_PER_VERTEX = 30;

    private final Instance instance;
    private final Kinds kinds;
    private final int[][] hands;
    private final int[] totals;
    private final Basis basis;
    private final HandWeights weights;
    private final boolean keepsAll;

    // The hands outside the basis, where their units end, and for each run of units the first hand that reaches into
    // it.
    private final int[] others;
    private final int[] ends;
    private final int[] guide;
    private final int unitsPerRun;
    private final int otherUnits;

    /** The most hands that a trial draws. */
    private final int mostDrawn;

    /** The logarithm of the number of colorings over the chance of success. */
    private final double lnScale;

    /** The basis must span the totals. If the kept constraints are all that there is to keep, an estimate needs no coloring. */
    BoltzmannTrials(Instance instance, Kinds kinds, int[][] hands, Basis basis, HandWeights weights, boolean keepsAll) {
        this.instance = instance;
        this.kinds = kinds;
        this.hands = hands;
        this.basis = basis;
        this.weights = weights;
        this.keepsAll = keepsAll;
        totals = kinds.totals();
        others = IntStream.range(0, hands.length)
                .filter(hand -> !basis.has(hand))
                .toArray();
        ends = new int[others.length];
        int sum = 0;
        for (int i = 0; i < others.length; i++) {
            sum += weights.units[others[i]];
            ends[i] = sum;
        }
        otherUnits = sum;
        mostDrawn = others.length == 0 ? 0 : kinds.colors;
        guide = new int[4 * others.length];
        unitsPerRun = otherUnits / Math.max(1, guide.length) + 1;
        for (int run = 0, i = 0; run < guide.length; run++) {
            while (i + 1 < ends.length && ends[i] <= (long) run * unitsPerRun) {
                i++;
            }
            guide[run] = i;
        }
        lnScale = lnScale();
    }

    @Override
    public Trial get() {
        return new Tries();
    }

    /** What a trial that runs to its end is charged. */
    long price() {
        return (WORK_PER_VERTEX + 12L * kinds.kept.size()) * instance.units() + workOfHands(kinds.colors);
    }

    long workOfHands(int count) {
        return (2L * WORK_PER_DRAW + totals.length) * count + (long) totals.length * basis.size();
    }

    private double lnScale() {
        double ln =
                Maths.log(mostDrawn + 1) + weights.lnAtMode(otherUnits) + kinds.loose.length * Maths.log(kinds.colors);
        for (int place = 0; place < basis.size(); place++) {
            ln += weights.lnAtMode(weights.units[basis.hand(place)]);
        }
        for (int row = 0; row < totals.length; row++) {
            ln += Fit.lnFactorial(totals[row]) - totals[row] * weights.lnTheta(row);
        }
        return ln;
    }

    private final class Tries implements Trial, Draws {
        private final int[] chosen = new int[kinds.colors];
        private final int[] left = new int[totals.length];
        private final int[] counts = new int[basis.size()];
        private @Nullable Filter filter;
        private Draws source = bound -> 0;
        private long work;

        @Override
        public boolean attempt(Draws draws) {
            return choosesHands(draws) && deals(draws);
        }

        @Override
        public double lnWeight(Draws draws) {
            return choosesHands(draws) && (keepsAll || deals(draws)) ? lnScale : Double.NEGATIVE_INFINITY;
        }

        @Override
        public int[] colors() {
            return filter().colors;
        }

        @Override
        public long work() {
            return work + (filter == null ? 0 : filter.work());
        }

        /** The draws of the trial, counted as work. */
        @Override
        public int below(int bound) {
            work += WORK_PER_DRAW;
            return source.below(bound);
        }

        private boolean choosesHands(Draws draws) {
            source = draws;
            int drawn = below(mostDrawn + 1);
            if (!weights.keepsPoisson(otherUnits, drawn, this)) {
                return false;
            }
            drawOthers(drawn, draws);
            if (!basis.solve(left, counts)) {
                return false;
            }
            for (int place = 0; place < counts.length; place++) {
                if (!weights.keepsPoisson(weights.units[basis.hand(place)], counts[place], this)) {
                    return false;
                }
            }
            for (int place = 0; place < counts.length; drawn += counts[place++]) {
                Arrays.fill(chosen, drawn, drawn + counts[place], basis.hand(place));
            }
            for (int hand : chosen) {
                if (!weights.survivesRounding(hand, this)) {
                    return false;
                }
            }
            return true;
        }

        private void drawOthers(int count, Draws draws) {
            System.arraycopy(totals, 0, left, 0, left.length);
            for (int i = 0; i < count; i++) {
                int unit = draws.below(otherUnits);
                int place = guide[unit / unitsPerRun];
                while (ends[place] <= unit) {
                    place++;
                }
                chosen[i] = others[place];
                int[] hand = hands[chosen[i]];
                for (int row = 0; row < left.length; row++) {
                    left[row] -= hand[row];
                }
            }
            work += workOfHands(count);
        }

        /** Each hand takes the next color of its class and the next vertices of its kinds, all in a random order. */
        private boolean deals(Draws draws) {
            Filter all = filter();
            all.clear();
            work += (long) WORK_PER_VERTEX * instance.size() / 2;
            int[][] orders = Arrays.stream(totals)
                    .mapToObj(total -> Orders.shuffled(total, draws))
                    .toArray(int[][]::new);
            int[] used = new int[totals.length];
            for (int index : chosen) {
                int[] hand = hands[index];
                int color = 0;
                for (int row = hand.length - 1; row >= 0; row--) {
                    for (int i = 0; i < hand[row]; i++) {
                        int next = kinds.members[row][orders[row][used[row]++]];
                        if (row >= kinds.kindCount) {
                            color = next;
                        } else if (!all.add(next, color)) {
                            return false;
                        }
                    }
                }
            }
            for (int v : kinds.loose) {
                if (!all.add(v, 1 + draws.below(kinds.colors))) {
                    return false;
                }
            }
            return all.keepsConstraints();
        }

        private Filter filter() {
            filter = filter != null ? filter : new Filter(instance);
            return filter;
        }
    }
}
