package org.tincture.internal.method.rejection;

import java.util.List;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.util.Draws;

/**
 * Steps that color every vertex. A trial draws below each step's bound, and fails if that is no way. So it yields each
 * coloring with the same chance: one over the product of the bounds. Immutable.
 */
public final class StepSequence {
    private static final int INT_BITS = 30;

    private final Step[] steps;
    private final long[] bounds;
    private final int vertices;
    private final double lnBound;

    public StepSequence(List<Step> steps, int vertices) {
        this.steps = steps.toArray(new Step[0]);
        this.vertices = vertices;
        bounds = steps.stream().mapToLong(step -> roundedUp(step.bound())).toArray();
        double sum = 0;
        for (long bound : bounds) {
            sum += Maths.log((double) bound);
        }
        lnBound = sum;
    }

    /** The logarithm of the product of the bounds. Negative infinity proves that there is no coloring. */
    public double lnBound() {
        return lnBound;
    }

    public Runner newRunner() {
        return new Runner();
    }

    /** The next number of at most 30 significant bits, below which two draws can draw without a loop. */
    private static long roundedUp(long bound) {
        int shift = excessBits(bound);
        return bound <= 0 ? 0 : (((bound - 1) >> shift) + 1) << shift;
    }

    private static long below(long roundedBound, Draws draws) {
        int shift = excessBits(roundedBound);
        long high = draws.below((int) (roundedBound >> shift));
        return shift == 0 ? high : high << shift | draws.below(1 << shift);
    }

    private static int excessBits(long value) {
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(value) - INT_BITS);
    }

    /** One thread's trials. */
    public final class Runner implements Trial {
        private final StepWorkspace workspace = new StepWorkspace(vertices);
        private double trialWork;

        private Runner() {}

        @Override
        public boolean attempt(Draws draws) {
            for (int i = 0; i < steps.length; i++) {
                long ways = checkedWays(i);
                long way = below(bounds[i], draws);
                if (way >= ways) {
                    return false;
                }
                steps[i].take(way, workspace);
            }
            return true;
        }

        /** Takes a uniform way at each step and never rejects. The product of their numbers estimates the count. */
        @Override
        public double lnWeight(Draws draws) {
            double lnWeight = lnBound;
            double share = 1;
            double survival = 1;
            for (int i = 0; i < steps.length; i++) {
                long before = workspace.work;
                long ways = checkedWays(i);
                if (ways > 0) {
                    steps[i].take(uniformWay(ways, draws), workspace);
                }
                trialWork += survival * (workspace.work - before);
                if (ways == 0) {
                    return Double.NEGATIVE_INFINITY;
                }
                survival *= (double) ways / bounds[i];
                share *= (double) ways / bounds[i];
                if (share < 1e-200) {
                    lnWeight += Maths.log(share);
                    share = 1;
                }
            }
            return lnWeight + Maths.log(share);
        }

        /** The work that as many attempts would be expected to take as there were calls of {@link #lnWeight}. */
        public double trialWork() {
            return trialWork;
        }

        @Override
        public int[] colors() {
            return workspace.colors;
        }

        @Override
        public long work() {
            return workspace.work;
        }

        private long uniformWay(long ways, Draws draws) {
            long way;
            do {
                way = below(roundedUp(ways), draws);
            } while (way >= ways);
            return way;
        }

        private long checkedWays(int step) {
            long ways = steps[step].ways(workspace);
            if (ways > bounds[step]) {
                throw new IllegalStateException("a step has " + ways + " ways, above its bound of " + bounds[step]);
            }
            return ways;
        }
    }
}
