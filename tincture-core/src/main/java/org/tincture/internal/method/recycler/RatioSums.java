package org.tincture.internal.method.recycler;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.tincture.internal.math.Maths;
import org.tincture.internal.util.Bytes;

/**
 * Sums over passes. Each estimate is kept as its relative deviation from a reference value, which an earlier tally
 * supplies. The deviations of one pass then add up to its first-order effect on the logarithm of the count, with all
 * the correlations between its ratios.
 */
final class RatioSums {
    private final double[] reference;
    /** What is absorbed is first rounded to multiples of these, unless they are 0. */
    private final double sumGrain;

    private final double squareGrain;
    private final double[] sums;
    private final double[] squares;
    private long passes;
    private long work;
    private double currentEffect;
    private double effectSquares; // of the passes added one by one
    private BigDecimal absorbedEffectSquares = BigDecimal.ZERO;

    /** The references are positive. */
    RatioSums(double[] reference) {
        this(reference, 0, 0);
    }

    private RatioSums(double[] reference, double sumGrain, double squareGrain) {
        this.sumGrain = sumGrain;
        this.squareGrain = squareGrain;
        this.reference = reference;
        sums = new double[reference.length];
        squares = new double[reference.length];
    }

    /** An empty tally that can be {@linkplain #absorb absorbed} into this one. */
    RatioSums blank() {
        return new RatioSums(reference);
    }

    /** An empty tally whose references are this one's means. */
    RatioSums successor() {
        double[] means = new double[reference.length];
        Arrays.setAll(means, this::positiveMean);
        return new RatioSums(means);
    }

    /**
     * An empty tally with the same references, which absorbs so many passes with no error that depends on their order or
     * grouping: it rounds each block to a grain at which the largest possible sum still fits a double exactly.
     */
    RatioSums associative(long mostPasses, double largestDeviation) {
        double bound = Math.max(largestDeviation, Maths.ulp(1.0));
        return new RatioSums(reference, grainFor(mostPasses * bound), grainFor(mostPasses * bound * bound));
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
        effectSquares += currentEffect * currentEffect;
        currentEffect = 0;
    }

    void absorb(RatioSums other) {
        for (int v = 0; v < sums.length; v++) {
            sums[v] += rounded(other.sums[v], sumGrain);
            squares[v] += rounded(other.squares[v], squareGrain);
        }
        passes += other.passes;
        work += other.work;
        absorbedEffectSquares = absorbedEffectSquares.add(other.allEffectSquares());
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
            double term = Maths.log(reference[v] * scale) + bias - lost;
            double next = total + term;
            lost = (next - total) - term;
            total = next;
        }
        return total;
    }

    /** The variance across passes of their effect on {@link #ln}. */
    double effectVariance() {
        double effects = 0;
        for (double sum : sums) {
            effects += sum;
        }
        return variance(effects, allEffectSquares().doubleValue());
    }

    /** The largest effect that a single estimate can have, given the range of each. */
    double largestEffect(IntUnaryOperator range) {
        double largest = 0;
        for (int v = 0; v < sums.length; v++) {
            largest = Math.max(largest, range.applyAsInt(v) / positiveMean(v));
        }
        return largest;
    }

    /** Writes an empty tally like this one. */
    void writeBlank(DataOutput out) throws IOException {
        out.writeDouble(sumGrain);
        out.writeDouble(squareGrain);
        for (double value : reference) {
            out.writeDouble(value);
        }
    }

    static RatioSums readBlank(ByteBuffer in, int vertices) {
        double sumGrain = in.getDouble();
        double squareGrain = in.getDouble();
        double[] reference = new double[vertices];
        Arrays.setAll(reference, v -> in.getDouble());
        return new RatioSums(reference, sumGrain, squareGrain);
    }

    void writeSums(DataOutput out) throws IOException {
        out.writeLong(passes);
        for (int v = 0; v < sums.length; v++) {
            out.writeDouble(sums[v]);
            out.writeDouble(squares[v]);
        }
        Bytes.writeText(out, allEffectSquares().toString());
    }

    /** Absorbs what a tally like this one wrote. */
    void absorbSums(ByteBuffer in) {
        passes += in.getLong();
        for (int v = 0; v < sums.length; v++) {
            sums[v] += in.getDouble();
            squares[v] += in.getDouble();
        }
        absorbedEffectSquares = absorbedEffectSquares.add(new BigDecimal(Bytes.readText(in)));
    }

    private BigDecimal allEffectSquares() {
        return absorbedEffectSquares.add(new BigDecimal(effectSquares));
    }

    private static double grainFor(double largestSum) {
        return 4 * Maths.ulp(largestSum);
    }

    private static double rounded(double value, double grain) {
        return grain == 0 ? value : Math.rint(value / grain) * grain;
    }

    /** A ratio that has only been seen as 0 is taken to be as large as one more pass could make it. */
    private double positiveMean(int v) {
        return sums[v] > -passes ? reference[v] * (1 + sums[v] / passes) : 1.0 / passes;
    }

    private double variance(double sum, double sumOfSquares) {
        return Math.max(0, sumOfSquares - sum * sum / passes) / (passes - 1);
    }
}
