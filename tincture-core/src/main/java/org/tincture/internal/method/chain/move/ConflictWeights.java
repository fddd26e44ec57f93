package org.tincture.internal.method.chain.move;

/** The weight w(E) of an assignment with E conflicts. */
public interface ConflictWeights {
    /** The most conflicts that have any weight. */
    int cap();

    /** w(E + 1) / w(E), for E below the cap. */
    double step(int conflicts);

    /** Each conflict multiplies the weight by the same factor, as in the Potts model. */
    record Geometric(double factor) implements ConflictWeights {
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
