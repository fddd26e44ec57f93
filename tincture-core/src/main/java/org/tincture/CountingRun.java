package org.tincture;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.tincture.internal.elimination.Budget;
import org.tincture.internal.elimination.HeapTooSmallException;
import org.tincture.internal.elimination.NarrowCount;
import org.tincture.internal.elimination.OverBudgetException;
import org.tincture.internal.estimate.Estimate;
import org.tincture.internal.estimate.Estimator;
import org.tincture.internal.estimate.Request;
import org.tincture.internal.estimate.StalledException;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Obstructions;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.plan.Allowance;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/** One call of {@link ColoringCounter#count}: which method gets which components, and what a failure says. */
final class CountingRun {
    /** An estimate finer than this takes so many passes that even costly elimination is the quicker way. */
    private static final double FINE_ERROR = 0.005;

    /** Less than one sample gets, since an estimate needs very many passes. */
    private static final Allowance ONE_PASS = new Allowance(200_000_000, 20, 1000);

    private final ColoringProblem problem;
    private final Request request;
    private final boolean hasTimeout;
    private final Watch watch;

    CountingRun(ColoringProblem problem, Request request, Supervision supervision) {
        this.problem = problem;
        this.request = request;
        hasTimeout = supervision.timeout() != null;
        watch = supervision.start();
    }

    Count count(CountingMethod method) {
        try {
            watch.check();
            Reduction reduction = problem.reduction();
            Instance instance = reduction.instance();
            if (reduction.obstruction() != null) {
                return exactly(BigInteger.ZERO);
            }
            return switch (method) {
                case AUTO -> automatically(instance);
                case EXACT -> byElimination(instance);
                case ESTIMATE ->
                    instance.size() == 0 ? exactly(BigInteger.ONE) : estimated(instance, 0, lastAllowance());
            };
        } catch (OverBudgetException e) {
            throw new LimitException("cannot count exactly: " + e.getMessage() + "; estimate the count instead");
        } catch (HeapTooSmallException e) {
            throw new LimitException("cannot count exactly: " + e.getMessage() + ", or estimate the count");
        } catch (StalledException e) {
            throw gaveUp(e);
        } catch (TimeUp e) {
            throw new GaveUpException(
                    "the time ran out before there was a count or an interval", true, OptionalInt.empty());
        }
    }

    private Count byElimination(Instance instance) {
        if (Obstructions.find(OrderedInstance.of(instance).instance(), watch) != null) {
            return exactly(BigInteger.ZERO);
        }
        Budget budget = hasTimeout ? Budget.THOROUGH.withUnlimitedWork() : Budget.THOROUGH;
        NarrowCount narrow = NarrowCount.of(instance, budget, watch);
        if (narrow.refusal() != null) {
            throw narrow.refusal();
        }
        return exactly(narrow.factors().product(budget, watch));
    }

    /**
     * Cheap elimination, then the estimator; at its first slow pass, costly elimination, and then the estimator with all
     * its patience. That run repeats the same passes, so a quick run is never preferred to a slow one.
     */
    private Count automatically(Instance instance) {
        Budget first = request.error() < FINE_ERROR ? Budget.THOROUGH : Budget.CHEAP;
        NarrowCount narrow = NarrowCount.of(instance, first, watch);
        try {
            return completed(narrow, Allowance.TRIAL);
        } catch (StalledException slow) {
            return completed(narrow.continued(Budget.THOROUGH.withoutTrial(), watch), lastAllowance());
        }
    }

    private Count completed(NarrowCount narrow, Allowance allowance) {
        if (narrow.refusal() != null) {
            return estimated(narrow.rest(), narrow.factors().ln(), allowance);
        }
        try {
            return exactly(narrow.factors().product(Budget.CHEAP, watch));
        } catch (OverBudgetException | TimeUp tooManyDigits) {
            return Count.estimated(
                    new Estimate(0, 0, 0, false), narrow.factors().ln(), 1, problem.size());
        }
    }

    private Count estimated(Instance part, double lnFactor, Allowance allowance) {
        OrderedInstance ordered = OrderedInstance.of(part);
        if (Obstructions.find(ordered.instance(), watch) != null) {
            return exactly(BigInteger.ZERO);
        }
        Estimate estimate = Estimator.estimate(ordered, request, allowance, watch);
        return Count.estimated(estimate, lnFactor, request.confidence(), problem.size());
    }

    private Allowance lastAllowance() {
        return hasTimeout ? Allowance.UNLIMITED : ONE_PASS;
    }

    private GaveUpException gaveUp(StalledException stalled) {
        OptionalInt working = new ColorTrials(problem, SamplingMethod.CONTRACTION, watch.silent()).workingColors();
        String message = "gave up on an estimate: " + stalled.getMessage()
                + (problem.colorsEdges() ? " edges" : " vertices")
                + ". This does not prove that there is no coloring."
                + (working.isPresent() ? " A quick trial succeeded with k = " + working.getAsInt() + "." : "");
        return new GaveUpException(message, false, working);
    }

    private Count exactly(BigInteger count) {
        return Count.exactly(count, problem.size());
    }
}
