package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tincture.ProbabilityTable.Row;
import org.tincture.ProbabilityTable.Source;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Marginals.Ratio;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.Events;
import org.tincture.internal.stats.BinomialInterval;

/**
 * Estimates probabilities from samples that were drawn elsewhere, which it takes to be independent and uniform. {@link
 * ColoringProbabilities#tally()} makes one. It keeps only counts, and is for one thread.
 */
public final class ProbabilityTally {
    /**
     * The limit of the effective sample size, however many samples a chain gives that has passed its check. Each goes on from one of eight
     * states until its correlation with that state is e^−6, so two from the same state have a correlation of e^−12.
     */
    private static final double MOST_EFFECTIVE_IF_MIXED = 8 * Maths.exp(12);

    private final ColoringProblem problem;
    private final Events events;
    private final long[] hits;
    private Source source;
    private long samples;
    private double mostEffective = Double.POSITIVE_INFINITY;

    ProbabilityTally(ColoringProblem problem, Events events, Source source) {
        this.problem = problem;
        this.events = events;
        this.source = source;
        hits = new long[events.size()];
    }

    /**
     * Adds a sample, as a color for each item.
     *
     * @throws IllegalArgumentException if it is not a coloring of the problem; the tally stays as it was
     */
    public void add(int[] colors) {
        problem.findFault(colors).ifPresent(fault -> {
            throw new RefusedException("not-a-coloring", fault);
        });
        events.addHits(colors, hits);
        samples++;
    }

    /**
     * Returns the estimates from the samples so far.
     *
     * @throws IllegalStateException if there is none
     */
    public ProbabilityTable table() {
        if (samples == 0) {
            throw new IllegalStateException("an estimate needs at least one sample");
        }
        return estimates();
    }

    void addDrawn(Coloring coloring) {
        events.addHits(coloring.toArray(), hits);
        samples++;
        if (!coloring.isExact()) {
            allowForChain(coloring.isMixed(), coloring.effectiveSampleSize());
        }
    }

    /** Takes note of what the check for mixing found. Its effective sample size is NaN if it was not finished. */
    void allowForChain(boolean passed, double sizeInCheck) {
        if (!passed) {
            source = Source.UNMIXED_CHAIN;
            // The samples tell no more than the chains did, and without a finished check as little as one does.
            mostEffective = Math.min(mostEffective, sizeInCheck > 1 ? sizeInCheck : 1);
        } else if (source != Source.UNMIXED_CHAIN) {
            source = Source.CHAIN;
            mostEffective = MOST_EFFECTIVE_IF_MIXED;
        }
    }

    long samples() {
        return samples;
    }

    /** How many samples make every interval so narrow, judging by those so far. */
    double samplesFor(double error) {
        long nearestHalf = Arrays.stream(hits)
                .map(count -> Math.min(count, samples - count))
                .max()
                .orElse(0);
        double independent =
                BinomialInterval.trialsFor(Math.min(0.5, BinomialInterval.high(nearestHalf, samples)), error);
        // Close to the limit of the effective sample size, more samples add next to nothing.
        return 1 / Math.max(1 / independent - 1 / mostEffective, 0.1 / mostEffective);
    }

    private ProbabilityTable estimates() {
        Instance instance = problem.instance();
        Events ofVertices = events.renumbered(problem.vertexOf());
        Map<Ratio, Row> exact = new LinkedHashMap<>();
        Map<Long, Row> estimates = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>(hits.length);
        for (int i = 0; i < hits.length; i++) {
            Ratio stated = ofVertices.stated(i, instance);
            Row row = stated != null
                    ? exact.computeIfAbsent(stated, ratio -> Row.exact(0, 0, ratio.favorable(), ratio.all()))
                    : estimates.computeIfAbsent(hits[i], this::estimate);
            rows.add(row.about(events.first()[i], events.second()[i]));
        }
        return new ProbabilityTable(events.ofPairs(), source, samples, effectiveSize(), rows, List.of());
    }

    /** The variance of a share has one part from the samples, and one from the states that they go on from. */
    private long effectiveSize() {
        return Math.max(1, Maths.round(samples / (1 + samples / mostEffective)));
    }

    /** The interval is that of the same share among independent samples, as many as the effective sample size. */
    private Row estimate(long count) {
        long size = effectiveSize();
        double scaled = count * ((double) size / samples);
        return Row.estimated(
                0,
                0,
                (double) count / samples,
                BinomialInterval.low((long) scaled, size),
                BinomialInterval.high(Math.min(size, (long) Math.ceil(scaled)), size));
    }
}
