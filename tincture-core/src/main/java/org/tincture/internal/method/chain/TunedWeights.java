package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.chain.move.ConflictWeights;

/**
 * Weights up to a cap, which a burn-in tunes so that each number of conflicts is met about equally often, and the quotas
 * are kept half of the time. The two are tuned apart, or else the chain would only ever make the cheaper kind of fault.
 */
final class TunedWeights implements ConflictWeights {
    private static final double LEAST_STEP = 1e-30;

    /**
     * A level that cannot be reached, as one conflict in a Latin square, would gain weight without end. Beyond this step
     * it goes down with the level below it.
     */
    private static final double MOST_STEP = 1e3;

    private static final double FIRST_EXCESS_FACTOR = 0.1;

    /** An excess is slow to mend, so the factor would swing widely at the full gain. */
    private static final double EXCESS_GAIN = 0.1;

    private final double[] steps;
    private double excessFactor;

    TunedWeights(double[] steps, double excessFactor) {
        this.excessFactor = excessFactor;
        this.steps = steps.clone();
    }

    /** A first guess: a conflict may lie on any edge. */
    static TunedWeights guessed(int cap, int edges) {
        double[] steps = new double[cap];
        Arrays.setAll(steps, level -> Math.min(1, (level + 1.0) / (edges + 1)));
        return new TunedWeights(steps, FIRST_EXCESS_FACTOR);
    }

    /** The geometric mean of weights with the same cap. */
    static TunedWeights mean(List<TunedWeights> all) {
        double[] steps = new double[all.get(0).cap()];
        Arrays.setAll(steps, level -> mean(all, one -> one.steps[level]));
        return new TunedWeights(steps, mean(all, one -> one.excessFactor));
    }

    private static double mean(List<TunedWeights> all, ToDoubleFunction<TunedWeights> figure) {
        double sum = 0;
        for (TunedWeights one : all) {
            sum += Maths.log(figure.applyAsDouble(one));
        }
        return Maths.exp(sum / all.size());
    }

    TunedWeights copy() {
        return new TunedWeights(steps, excessFactor);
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

    void tuneExcess(boolean hasExcess, double gain) {
        double change = 1 + EXCESS_GAIN * gain;
        excessFactor = hasExcess ? Math.max(LEAST_STEP, excessFactor / change) : Math.min(1, excessFactor * change);
    }

    @Override
    public double excessFactor() {
        return excessFactor;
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
