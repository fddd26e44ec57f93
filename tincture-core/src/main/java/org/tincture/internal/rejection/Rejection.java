package org.tincture.internal.rejection;

import org.tincture.internal.clique.Neighborhoods;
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
 * Sequential rejection. It colors in steps, each with a bound on its number of ways, and starts again whenever a draw
 * below the bound is no way. It suits graphs that are mostly cliques. Without rejecting, the same steps estimate the
 * count.
 */
public final class Rejection implements Method {
    /** Each step loses some trials, so a larger instance has a chance only with so many colors that a recycler is best. */
    private static final int MOST_VERTICES = 50_000;

    private static final int LEAST_EFFECTIVE_SIZE = 2_000;

    @Override
    public String name() {
        return "rejection";
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        Task<Survey> courses = courses(component);
        return (work, watch) ->
                courses.advance(work, watch).map(best -> new Retrying(best.course()::newRunner, best.odds()));
    }

    @Override
    public Task<Estimation> estimate(Instance instance, Request request) {
        return Tasks.then(
                courses(instance), best -> new WeightedPilot(best.course()::newRunner, LEAST_EFFECTIVE_SIZE, request));
    }

    private static Task<Survey> courses(Instance instance) {
        return Tasks.later(
                () -> instance.size() > MOST_VERTICES || Neighborhoods.bytes(instance.graph()) > Task.MOST_BYTES
                        ? (work, watch) -> Report.unfit(0, "the graph is too large for it")
                        : new CourseSearch(instance));
    }
}
