package org.tincture.bench.measure;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.tincture.Coloring;
import org.tincture.ColoringSampler;
import org.tincture.GaveUpException;
import org.tincture.Graph;
import org.tincture.NoColoringException;
import org.tincture.bench.baseline.HuberChain;

/** Counts the steps of the exact samplers. The counts follow from the seed, so they need no quiet machine. */
public final class Steps {
    /** A sampler "finishes" if each of its samples takes at most this many steps per vertex. */
    public static final int BUDGET = 500;

    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private Steps() {}

    /**
     * Returns the mean steps per vertex, or nothing if some sample does not finish. The public API has no limit on
     * steps, so a recycler's sample is stopped after this much processor time, and held to the budget afterwards.
     */
    public static OptionalDouble perVertex(Contender contender, Graph graph, int k, int samples, Duration patience) {
        if (contender == Contender.HUBER) {
            return ofHuber(graph, k, samples);
        }
        ColoringSampler sampler = contender.sampler(graph, k);
        double total = 0;
        for (int number = 1; number <= samples; number++) {
            long deadline = CLOCK.getCurrentThreadCpuTime() + patience.toNanos();
            Coloring coloring;
            try {
                coloring = sampler.withCancellation(() -> CLOCK.getCurrentThreadCpuTime() > deadline)
                        .sample(number);
            } catch (CancellationException | GaveUpException | NoColoringException unfinished) {
                return OptionalDouble.empty();
            }
            requireProper(graph, coloring);
            if (coloring.steps() > (long) BUDGET * graph.vertexCount()) {
                return OptionalDouble.empty();
            }
            total += coloring.steps();
        }
        return OptionalDouble.of(total / samples / graph.vertexCount());
    }

    private static OptionalDouble ofHuber(Graph graph, int k, int samples) {
        if (k <= graph.maxDegree()) {
            return OptionalDouble.empty();
        }
        HuberChain chain = new HuberChain(Family.adjacency(graph), k);
        double total = 0;
        for (int number = 1; number <= samples; number++) {
            if (chain.sample(Contender.SEED, number, BUDGET) == null) {
                return OptionalDouble.empty();
            }
            total += chain.sweeps();
        }
        return OptionalDouble.of(total / samples);
    }

    private static void requireProper(Graph graph, Coloring coloring) {
        graph.forEachEdge((u, v) -> {
            if (coloring.color(u) == coloring.color(v)) {
                throw new IllegalStateException("a sample gives one color to the neighbors " + u + " and " + v);
            }
        });
    }
}
