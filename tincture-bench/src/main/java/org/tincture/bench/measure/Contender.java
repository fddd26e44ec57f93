package org.tincture.bench.measure;

import java.util.Objects;
import java.util.function.LongFunction;
import org.tincture.ColoringSampler;
import org.tincture.Graph;
import org.tincture.SamplingMethod;
import org.tincture.bench.baseline.Glauber;
import org.tincture.bench.baseline.HuberChain;
import org.tincture.bench.baseline.OnePass;
import org.tincture.internal.util.BitDraws;

/** A sampler that is measured. The first four are the product, reached through its public API alone. */
public enum Contender {
    AUTO("Tincture"),
    CONTRACTION("Contraction recycler"),
    SYMMETRIC("Symmetric recycler"),
    PAPER("Paper's recycler"),
    ONE_PASS("One pass"),
    SKIPPING_PASS("Skipping pass"),
    GLAUBER("Glauber"),
    HUBER("Huber's chain");

    static final long SEED = 1;

    private static final long MOST_TIMED_SWEEPS = 10_000;

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns what draws the sample with a given number. Its first call may still prepare the graph. */
    LongFunction<Object> on(Graph graph, int k) {
        return switch (this) {
            case AUTO, CONTRACTION, SYMMETRIC, PAPER -> sampler(graph, k)::sample;
            case ONE_PASS -> {
                OnePass pass = new OnePass(Family.adjacency(graph), k);
                yield number -> pass.sample(BitDraws.seeded(SEED, number));
            }
            case SKIPPING_PASS -> {
                OnePass pass = new OnePass(Family.adjacency(graph), k);
                yield number -> pass.sampleSkipping(BitDraws.seeded(SEED, number));
            }
            case GLAUBER -> {
                Glauber glauber = new Glauber(Family.adjacency(graph), k);
                yield number -> glauber.sample(BitDraws.seeded(SEED, number));
            }
            case HUBER -> {
                HuberChain chain = new HuberChain(Family.adjacency(graph), k);
                yield number -> Objects.requireNonNull(
                        chain.sample(SEED, number, MOST_TIMED_SWEEPS), "Huber's chain did not coalesce");
            }
        };
    }

    ColoringSampler sampler(Graph graph, int k) {
        return ColoringSampler.of(graph, k)
                .withMethod(SamplingMethod.valueOf(name()))
                .withSeed(SEED);
    }
}
