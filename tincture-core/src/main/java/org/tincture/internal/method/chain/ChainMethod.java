package org.tincture.internal.method.chain;

import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.EstimateRequest;

/**
 * Approximate samples and counts, from a Markov chain that passes through a few conflicts on its way from one proper
 * coloring to another. Its samples depend on its work, so it must not race the exact methods. Its tasks never prove
 * that there is no coloring, and may go on for ever.
 */
public final class ChainMethod implements Method {
    private final long seed;
    private final int threads;

    /** The seed decides where the chains start; the threads change nothing but the time. */
    public ChainMethod(long seed, int threads) {
        this.seed = seed;
        this.threads = threads;
    }

    @Override
    public String name() {
        return "chain";
    }

    @Override
    public boolean accepts(Instance instance) {
        return true;
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return new ChainPreparation(component, seed, threads);
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return new AnnealingPilots(instance, request);
    }
}
