package org.tincture;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.elimination.Elimination;
import org.tincture.internal.estimate.RecyclerPilots;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Obstructions;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.Tasks;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.peeling.Core;
import org.tincture.internal.peeling.Factors;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/** One call of {@link ColoringCounter#count}: which method gets which components, and what a failure says. */
final class CountingRun {
    /** An estimate finer than this takes so many passes that even costly elimination is the quicker way. */
    private static final double FINE_ERROR = 0.005;

    private final ColoringProblem problem;
    private final Request request;
    private final boolean hasTimeout;
    private final Watch watch;

    CountingRun(ColoringProblem problem, Request request, Supervision supervision) {
        this.problem = problem;
        this.request = request.withTimeout(supervision.timeout() != null);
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
                case ESTIMATE -> instance.size() == 0 ? exactly(BigInteger.ONE) : estimated(instance, 0);
            };
        } catch (OverBudgetException e) {
            throw new LimitException("cannot count exactly: " + e.getMessage() + "; estimate the count instead");
        } catch (HeapTooSmallException e) {
            throw new LimitException("cannot count exactly: " + e.getMessage() + ", or estimate the count");
        } catch (Estimation.Stalled e) {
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
        long budget = hasTimeout ? Long.MAX_VALUE / 4 : 30 * Task.SECOND;
        Report<BigInteger> report = Tasks.finish(new Elimination().count(instance), budget, watch);
        if (report.result() == null && report.state() != Report.State.IMPOSSIBLE) {
            throw new OverBudgetException(report.account().get());
        }
        return exactly(report.result() == null ? BigInteger.ZERO : report.result());
    }

    private Count automatically(Instance instance) {
        Peeling peeling = new Peeling(instance, watch);
        Factors factors = peeling.factors();
        Core core = new Core(instance, peeling.core());
        IntStream.Builder wide = IntStream.builder();
        for (int[] vertices : core.components()) {
            long budget = (request.error() < FINE_ERROR ? 30 : 2) * Task.SECOND + 5000L * vertices.length;
            Report<BigInteger> report = Tasks.finish(new Elimination().count(core.induced(vertices)), budget, watch);
            if (report.state() == Report.State.IMPOSSIBLE) {
                return exactly(BigInteger.ZERO);
            } else if (report.result() != null) {
                factors.multiplyBy(report.result(), 1);
            } else {
                Arrays.stream(vertices).forEach(wide);
            }
        }
        int[] rest = wide.build().sorted().toArray();
        if (rest.length > 0) {
            return estimated(core.induced(rest), factors.ln());
        }
        try {
            return exactly(factors.product(Task.SECOND, watch));
        } catch (OverBudgetException | TimeUp tooManyDigits) {
            return Count.estimated(new Estimate(0, 0, 0, false), factors.ln(), 1, problem.size());
        }
    }

    private Count estimated(Instance part, double lnFactor) {
        if (Obstructions.find(OrderedInstance.of(part).instance(), watch) != null) {
            return exactly(BigInteger.ZERO);
        }
        long budget = hasTimeout ? Long.MAX_VALUE / 4 : 300 * Task.SECOND;
        Report<Estimation> pilots = Tasks.finish(RecyclerPilots.of(part, request), budget, watch);
        if (pilots.result() == null) {
            throw new Estimation.Stalled(pilots.account().get());
        }
        return Count.estimated(pilots.result().run(watch), lnFactor, request.confidence(), problem.size());
    }

    private GaveUpException gaveUp(Estimation.Stalled stalled) {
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
