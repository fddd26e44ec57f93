package org.tincture.internal.estimate;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Sums over passes. Each estimate is kept as its relative deviation from a reference value, which an earlier tally
 * supplies. The deviations of one pass then add up to its first-order effect on the logarithm of the count, with all
 * the correlations between its ratios.
 */
final class Tally {
    private final double[] reference;
    private final double[] sums;
    private final double[] squares;
    private long passes;
    private long work;
    private double currentEffect;
    private double effects;
    private double effectSquares;

    /** The references are positive. */
    Tally(double[] reference) {
        this.reference = reference;
        sums = new double[reference.length];
        squares = new double[reference.length];
    }

    /** An empty tally that can be {@linkplain #absorb absorbed} into this one. */
    Tally blank() {
        return new Tally(reference);
    }

    /** An empty tally whose references are this one's means. */
    Tally successor() {
        double[] means = new double[reference.length];
        Arrays.setAll(means, this::positiveMean);
        return new Tally(means);
    }

    void add(int vertex, double estimate) {
        double deviation = estimate / reference[vertex] - 1;
        sums[vertex] += deviation;
        squares[vertex] += deviation * deviation;
        currentEffect += deviation;
    }

    void endPass(long recyclerWork) {
        work += recyclerWork;
        passes++;
        effects += currentEffect;
        effectSquares += currentEffect * currentEffect;
        currentEffect = 0;
    }

    void absorb(Tally other) {
        for (int v = 0; v < sums.length; v++) {
            sums[v] += other.sums[v];
            squares[v] += other.squares[v];
        }
        passes += other.passes;
        work += other.work;
        effects += other.effects;
        effectSquares += other.effectSquares;
    }

    /** The work of the recycler in all the passes. */
    long work() {
        return work;
    }

    long passes() {
        return passes;
    }

    /** Whether there are passes enough for a variance, and no ratio is estimated as 0. */
    boolean givesInterval() {
        return passes >= 2 && Arrays.stream(sums).allMatch(sum -> sum > -passes);
    }

    /**
     * The sum of the logarithms of the means. The logarithm of a mean is too low by half its relative variance, and over
     * very many ratios that would matter, so it is added back.
     */
    double ln() {
        double total = 0;
        double lost = 0; // Kahan's compensation, since the library's differs between JDKs
        for (int v = 0; v < sums.length; v++) {
            double scale = 1 + sums[v] / passes;
            double bias = variance(sums[v], squares[v]) / (2 * scale * scale * passes);
            double term = StrictMath.log(reference[v] * scale) + bias - lost;
            double next = total + term;
            lost = (next - total) - term;
            total = next;
        }
        return total;
    }

    /** The variance across passes of their effect on {@link #ln}. */
    double effectVariance() {
        return variance(effects, effectSquares);
    }

    /** The largest effect that a single estimate can have, given the range of each. */
    double largestEffect(IntUnaryOperator range) {
        double largest = 0;
        for (int v = 0; v < sums.length; v++) {
            largest = Math.max(largest, range.applyAsInt(v) / positiveMean(v));
        }
        return largest;
    }

    /** A ratio that has only been seen as 0 is taken to be as large as one more pass could make it. */
    private double positiveMean(int v) {
        return sums[v] > -passes ? reference[v] * (1 + sums[v] / passes) : 1.0 / passes;
    }

    private double variance(double sum, double sumOfSquares) {
        return Math.max(0, sumOfSquares - sum * sum / passes) / (passes - 1);
    }
}
