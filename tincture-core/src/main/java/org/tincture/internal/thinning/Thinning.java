package org.tincture.internal.thinning;

import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.Tasks;
import org.tincture.internal.trial.Retrying;
import org.tincture.internal.trial.WeightedPilot;

/**
 * Drops edges until elimination fits, draws from the tables of what is left, and starts again when a dropped edge
 * conflicts. It suits graphs that are a little too wide. The count is the thinned graph's times the rate of success.
 */
public final class Thinning implements Method {
    /** The search for an order takes a matrix of all pairs, and a pass over the graph for each move. */
    private static final int MOST_VERTICES = 4096;

    /** A weight is 0 or the thinned graph's count, so there is no tail, and the interval is the binomial one. */
    private static final int LEAST_SUCCESSES = 100;

    @Override
    public String name() {
        return "thinning";
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        Task<Thinned> widening = widening(component, Double.POSITIVE_INFINITY);
        return (work, watch) -> widening.advance(work, watch).map(best -> new Retrying(best::newTrial, best.odds()));
    }

    @Override
    public Task<Estimation> estimate(Instance instance, Request request) {
        double successes = LEAST_SUCCESSES + 4 / (request.error() * request.error());
        return Tasks.then(
                widening(instance, successes), best -> new WeightedPilot(best::newTrial, LEAST_SUCCESSES, request));
    }

    private static Task<Thinned> widening(Instance instance, double samples) {
        return instance.size() > MOST_VERTICES
                ? (work, watch) -> Report.unfit(0, "the graph is too large for it")
                : Tasks.later(() -> new Widening(instance, samples));
    }
}
