package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.engine.StallReport;
import org.tincture.internal.engine.Supervision;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Request;
import org.tincture.internal.peeling.Factors;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.counting.CountScheduler;
import org.tincture.internal.schedule.counting.Counted;

/** One call of {@link ColoringCounter#count}: it runs the scheduler, and words its result or its failure. */
final class CountingRun {
    // What multiplying out the digits may take, where the logarithm would do and where it would not.
    private static final long CHEAP_DIGITS = SECOND;
    private static final long THOROUGH_DIGITS = 30 * SECOND;

    private final ColoringProblem problem;
    private final Lineup lineup;
    private final Request request;
    private final Supervision supervision;
    private final Watch watch;

    CountingRun(ColoringProblem problem, Lineup lineup, Request request, Supervision supervision) {
        this.problem = problem;
        this.lineup = lineup;
        this.request = request.withTimeout(supervision.timeout() != null);
        this.supervision = supervision;
        watch = supervision.start();
    }

    Count count(CountingMethod method, BiFunction<Estimation, Watch, Estimate> runner) {
        boolean mustBeExact = method == CountingMethod.EXACT;
        try {
            watch.check();
            Reduction reduction = problem.reduction();
            if (reduction.obstruction() != null) {
                return Count.exactly(BigInteger.ZERO, problem.size());
            }
            Counted counted = new CountScheduler(lineup, request, runner, watch)
                    .count(reduction.instance(), method != CountingMethod.ESTIMATE, !mustBeExact);
            Count count = counted.estimate() == null
                    ? multipliedOut(counted.factors(), mustBeExact)
                    : Count.estimated(counted.estimate(), counted.factors().ln(), request.confidence(), problem.size());
            return counted.method() == null ? count : count.by(counted.method(), counted.approximate());
        } catch (OverBudgetException | HeapTooSmallException tooLarge) {
            throw new LimitException("cannot count exactly: " + tooLarge.getMessage() + "; or estimate the count");
        } catch (Stalled stalled) {
            if (mustBeExact && !stalled.timedOut()) {
                StallReport report = new StallReport(stalled);
                String advice = report.timeoutAdvice(0).map(text -> "\n" + text).orElse("");
                throw new LimitException("cannot count exactly; estimate the count instead" + report.lines() + advice);
            }
            throw new GivingUp(problem, lineup, supervision).on("a count of the colorings", stalled);
        } catch (TimeUp timeUp) {
            throw new GivingUp(problem, lineup, supervision).on("a count of the colorings", Stalled.outOfTime());
        }
    }

    private Count multipliedOut(Factors factors, boolean mustBeExact) {
        long allowed = !mustBeExact ? CHEAP_DIGITS : request.hasTimeout() ? Long.MAX_VALUE : THOROUGH_DIGITS;
        try {
            return Count.exactly(factors.product(allowed, watch), problem.size());
        } catch (OverBudgetException | TimeUp tooManyDigits) {
            if (mustBeExact) {
                throw tooManyDigits;
            }
            return Count.estimated(new Estimate(0, 0, 0, false), factors.ln(), 1, problem.size());
        }
    }
}
