package org.tincture.internal.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Factors;

/**
 * The estimate that a count makes on the side, when the choice of a method has taken much of its timeout or effort. It is
 * the answer should that run out.
 *
 * @param result null if none came about
 * @param attempts why not. The time may run out before the other pilots start, and then only these can blame a rule
 */
record RoughEstimate(CountScheduler.@Nullable Result result, List<Stalled.Attempt> attempts) {
    static final RoughEstimate NONE = new RoughEstimate(null, List.of());

    // The shares of the limit at which it starts and ends.
    static final double FROM = 0.3;
    private static final double UNTIL = 0.6;

    /** Any interval meets this error, so an estimate makes the fewest runs that it trusts. */
    private static final double ANY_ERROR = 1e9;

    /** Estimates what the exact counts have left so far. */
    static RoughEstimate of(ExactCounts exact, List<Method> methods, EstimateRequest request, RunContext context) {
        EstimateRequest any = new EstimateRequest(ANY_ERROR, request.confidence(), request.seed(), request.threads());
        Instance rest = exact.rest();
        try {
            Race.Result<Estimation> first = Race.of(methods, rest, (method, all) -> method.estimate(all, any))
                    .run(WorkBudget.HEAD_START.doubled().scaledTo(rest), context.silent());
            Estimate found = first.value().run(context.until(UNTIL).silent());
            Estimate whole = new Estimate(exact.factors().ln() + found.ln(), found.halfWidth(), found.passes(), true);
            return new RoughEstimate(new CountScheduler.Result(new Factors(), whole, first.method(), false), List.of());
        } catch (Stalled | TimeUp | Estimation.Abandoned none) {
            return new RoughEstimate(null, Stalled.of(none).attempts());
        }
    }

    /** Judged by runs, since to pick the narrower of two intervals would favor one that is too narrow. */
    CountScheduler.Result unlessBettered(CountScheduler.Result by) {
        Estimate other = by.estimate();
        Estimate own = result == null ? null : result.estimate();
        return result != null && own != null && other != null && other.cutShort() && other.passes() < own.passes()
                ? result
                : by;
    }
}
