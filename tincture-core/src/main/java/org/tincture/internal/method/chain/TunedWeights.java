package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.List;
import org.tincture.internal.method.chain.move.ConflictWeights;

/** Weights up to a cap, which a burn-in tunes so that each number of conflicts is met about equally often. */
final class TunedWeights implements ConflictWeights {
    private static final double LEAST_STEP = 1e-30;

    /**
     * A level that cannot be reached, as one conflict in a Latin square, would gain weight without end. Beyond this step
     * it goes down with the level below it.
     */
    private static final double MOST_STEP = 1e3;

    private final double[] steps;

    TunedWeights(double... steps) {
        this.steps = steps.clone();
    }

    /** A first guess: a conflict may lie on any edge. */
    static TunedWeights guessed(int cap, int edges) {
        double[] steps = new double[cap];
        Arrays.setAll(steps, level -> Math.min(1, (level + 1.0) / (edges + 1)));
        return new TunedWeights(steps);
    }

    /** The geometric mean of weights with the same cap. */
    static TunedWeights mean(List<TunedWeights> all) {
        double[] steps = new double[all.get(0).cap()];
        for (int level = 0; level < steps.length; level++) {
            double sum = 0;
            for (TunedWeights levels : all) {
                sum += StrictMath.log(levels.steps[level]);
            }
            steps[level] = StrictMath.exp(sum / all.size());
        }
        return new TunedWeights(steps);
    }

    TunedWeights copy() {
        return new TunedWeights(steps);
    }

    /** Divides one level's weight by 1 + gain. Done wherever the chain is, this evens out its stays (Wang and Landau). */
    void discourage(int level, double gain) {
        int above = level;
        while (above < steps.length && steps[above] > MOST_STEP) {
            above++;
        }
        if (above < steps.length) {
            steps[above] *= 1 + gain;
        }
        if (level > 0 && steps[level - 1] > LEAST_STEP) {
            steps[level - 1] /= 1 + gain;
        }
    }

    @Override
    public int cap() {
        return steps.length;
    }

    @Override
    public double step(int conflicts) {
        return steps[conflicts];
    }
}
