package org.tincture.internal.method.chain.move;

import java.util.List;

/** Weights with the given steps, and a cap where they end. */
public record ListedWeights(List<Double> steps, double excessFactor) implements ConflictWeights {
    public static final ConflictWeights PROPER_ONLY = new ListedWeights(List.of(), 0);

    @Override
    public int cap() {
        return steps.size();
    }

    @Override
    public double step(int conflicts) {
        return steps.get(conflicts);
    }
}
