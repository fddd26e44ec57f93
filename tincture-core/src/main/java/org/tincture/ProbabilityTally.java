package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tincture.ProbabilityTable.Row;
import org.tincture.ProbabilityTable.Source;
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
     * What any number of samples is worth at most, from a chain that has passed its check. Each goes on from one of eight
     * states until its correlation with that state is e^−6, so two from the same state have a correlation of e^−12.
     */
    private static final double WORTH_OF_MIXED_CHAIN = 8 * StrictMath.exp(12);

    private final ColoringProblem problem;
    private final Events events;
    private final long[] hits;
    private Source source;
    private long samples;
    private double mostWorth = Double.POSITIVE_INFINITY;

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
            throw new IllegalArgumentException(fault);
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
        return table(false);
    }

    void addDrawn(Coloring coloring) {
        events.addHits(coloring.toArray(), hits);
        samples++;
        if (!coloring.isMixed()) {
            source = Source.UNMIXED_CHAIN;
            // The samples tell no more than the chains did, and without a finished check as little as one does.
            double size = coloring.effectiveSampleSize();
            mostWorth = Math.min(mostWorth, size > 1 ? size : 1);
        } else if (!coloring.isExact() && source != Source.UNMIXED_CHAIN) {
            source = Source.CHAIN;
            mostWorth = WORTH_OF_MIXED_CHAIN;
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
        // Close to the most that they can be worth, more samples add next to nothing.
        return 1 / Math.max(1 / independent - 1 / mostWorth, 0.1 / mostWorth);
    }

    ProbabilityTable table(boolean timedOut) {
        Instance instance = problem.instance();
        Events ofVertices = events.renumbered(problem.vertexOf());
        Map<Ratio, Row> exact = new HashMap<>();
        Map<Long, Row> estimates = new HashMap<>();
        List<Row> rows = new ArrayList<>(hits.length);
        for (int i = 0; i < hits.length; i++) {
            Ratio stated = ofVertices.stated(i, instance);
            Row row = stated != null
                    ? exact.computeIfAbsent(stated, ratio -> Row.exact(0, 0, ratio.favorable(), ratio.all()))
                    : estimates.computeIfAbsent(hits[i], this::estimate);
            rows.add(row.about(events.first()[i], events.second()[i]));
        }
        return new ProbabilityTable(events.ofPairs(), source, samples, timedOut, rows, List.of());
    }

    /** The interval is that of the same share among as many independent samples as these are worth. */
    private Row estimate(long count) {
        long worth = Math.max(1, (long) (samples / (1 + samples / mostWorth)));
        double scaled = count * ((double) worth / samples);
        return Row.estimated(
                0,
                0,
                (double) count / samples,
                BinomialInterval.low((long) scaled, worth),
                BinomialInterval.high(Math.min(worth, (long) Math.ceil(scaled)), worth));
    }
}
