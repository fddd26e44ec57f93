package org.tincture.internal.method.chain.move;

/** The weight w(E) of an assignment with E conflicts, and what each unit of excess over the quotas does to it. */
public interface ConflictWeights {
    /** The most conflicts that have any weight. */
    int cap();

    /** w(E + 1) / w(E), for E below the cap. */
    double step(int conflicts);

    /** What a unit of excess multiplies the weight by, from 0 to 1. */
    double excessFactor();

    /** w(after) / w(before), neither above the cap, with each step divided by the odds of proposing it. */
    default double ratio(int before, int after, double proposalOdds) {
        double odds = 1;
        for (int level = Math.min(before, after); level < Math.max(before, after); level++) {
            odds *= step(level) / proposalOdds;
        }
        return after > before ? odds : 1 / odds;
    }

    /** Each conflict multiplies the weight by the same factor, as in the Potts model. */
    record Geometric(double factor, double excessFactor) implements ConflictWeights {
        /** A unit of excess weighs as a conflict does. */
        public Geometric(double factor) {
            this(factor, factor);
        }

        @Override
        public int cap() {
            return Integer.MAX_VALUE;
        }

        @Override
        public double step(int conflicts) {
            return factor;
        }
    }
}
