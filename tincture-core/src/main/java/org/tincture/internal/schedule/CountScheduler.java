package org.tincture.internal.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Factors;

/**
 * One count. Exact counts get a head start on each component. On the rest they compete with the estimators' pilots, and
 * the cheapest offer is taken. An approximate method gets what is left after that.
 */
public final class CountScheduler {
    /** With an offer in hand, a better one is worth waiting for up to this share of its cost. */
    private static final double WORTH_WAITING = 0.5;

    private final MethodSet methods;
    private final EstimateRequest request;
    private final BiFunction<Estimation, RunContext, Estimate> runner;
    private final RunContext context;

    /** The estimates that looked within reach and were not. */
    private final List<Stalled.Attempt> failed = new ArrayList<>();

    private record Offer(double cost, Supplier<Result> take) {}

    /** The runner does the main run of the chosen estimate, as {@link Estimation#run} does. */
    public CountScheduler(
            MethodSet methods,
            EstimateRequest request,
            BiFunction<Estimation, RunContext, Estimate> runner,
            RunContext context) {
        this.methods = methods;
        this.request = request;
        this.runner = runner;
        this.context = context;
    }

    /**
     * Counts an instance in the ways that are allowed.
     *
     * @throws Stalled if no method finishes
     */
    public Result count(Instance given, boolean exactly, boolean byEstimate) {
        try {
            Instance instance = Pins.propagate(given);
            if (!exactly && instance.size() > 0) {
                return countRest(instance, null, true);
            }
            ExactCounts exact = new ExactCounts(instance, context);
            exact.headStart(methods.exact(), context);
            return exact.isComplete() ? exact.counted() : countRest(exact.rest(), exact, byEstimate);
        } catch (Impossible none) {
            Factors zero = new Factors();
            zero.multiplyBy(BigInteger.ZERO, 1);
            return new Result(zero, null, none.method, false);
        }
    }

    private Result countRest(Instance rest, @Nullable ExactCounts exact, boolean byEstimate) {
        QuickProofs.check(rest, context);
        Factors known = exact == null ? new Factors() : exact.counted().factors();
        Race<Offer> race = new Race<>(Slices.USUAL);
        if (exact != null) {
            race.enter("", (work, w) -> exact.advance(work, w).map(count -> new Offer(0, () -> count)), false);
        }
        for (Method method : byEstimate ? methods.exact() : List.<Method>of()) {
            enter(race, method, rest, known);
        }
        Method approximate = byEstimate ? methods.approximate() : null;
        try {
            WorkBudget budget = approximate == null ? WorkBudget.THOROUGH : WorkBudget.SHORT;
            return takeBest(race, budget.scaledTo(rest), approximate == null && context.hasTimeout());
        } catch (Stalled stalled) {
            Stalled all = exact == null ? stalled : stalled.after(exact.attempts());
            if (approximate == null || stalled.timedOut()) {
                throw all;
            }
            failed.clear();
            failed.addAll(all.attempts());
            Race<Offer> alone = new Race<>(Slices.USUAL);
            enter(alone, approximate, rest, known);
            return takeBest(alone, WorkBudget.THOROUGH.doubled().scaledTo(rest), context.hasTimeout());
        }
    }

    private void enter(Race<Offer> race, Method method, Instance rest, Factors known) {
        boolean approximate = method.equals(methods.approximate());
        Task<Estimation> pilots = method.accepts(rest) ? method.estimate(rest, request) : Task.declined();
        race.enter(
                method.name(),
                (work, w) -> pilots.advance(work, w)
                        .map(estimation -> new Offer(
                                estimation.cost(),
                                () -> new Result(
                                        known, runner.apply(estimation, context), method.name(), approximate))),
                false);
    }

    private Result takeBest(Race<Offer> race, WorkBudget budget, boolean untilTimeout) {
        OfferSelector<Offer> selector = new OfferSelector<>(race, Offer::cost);
        while (true) {
            Race.Result<Offer> best = best(selector, race, budget, untilTimeout);
            try {
                return best.value().take().get();
            } catch (Estimation.Abandoned stalled) {
                selector.withdraw(best);
                failed.add(new Stalled.Attempt(
                        best.method(), String.valueOf(stalled.getMessage()), false, Report.UNKNOWN));
            }
        }
    }

    /** However costly an offer is, it is taken in the end: its run shows its progress, and a timeout can cut it short. */
    private Race.Result<Offer> best(
            OfferSelector<Offer> selector, Race<Offer> race, WorkBudget first, boolean untilTimeout) {
        for (WorkBudget budget = first; ; budget = budget.doubled()) {
            try {
                return selector.best(WORTH_WAITING, budget, context);
            } catch (Stalled stalled) {
                Race.Result<Offer> held = selector.cheapest();
                if (held != null) {
                    return held;
                }
                if (stalled.timedOut() || !untilTimeout || race.isOver(WorkBudget.ENDLESS)) {
                    throw stalled.after(failed);
                }
            }
        }
    }

    /**
     * A count: the product of the factors and, if there is one, the estimate.
     *
     * @param method the one that did the hardest part; null if a short argument left nothing to do
     * @param approximate whether the estimate is the approximate method's
     */
    public record Result(
            Factors factors,
            @Nullable Estimate estimate,
            @Nullable String method,
            boolean approximate) {}

    /** Counts what peeling leaves of an instance, by a race on each component. */
    private static final class ExactCounts {
        private final Instance instance;
        private final List<Decomposition.Component> components;
        private final Factors factors;
        private final List<int[]> wide = new ArrayList<>();
        private final List<Race<BigInteger>> races = new ArrayList<>();

        /** The counts of the first wide components, which join the factors only once all are there. */
        private final List<BigInteger> lateCounts = new ArrayList<>();

        private @Nullable String method;

        ExactCounts(Instance instance, RunContext context) {
            this.instance = instance;
            Decomposition parts = Decomposition.forCounting(instance, context);
            factors = parts.factors();
            components = parts.components();
        }

        /** Counts each component for which that is cheap. They share one budget, the smallest first. */
        void headStart(List<Method> methods, RunContext context) {
            long spent = 0;
            for (Decomposition.Component part : components) {
                Instance component = part.instance();
                Race<BigInteger> race = Race.of(methods, component, Method::count);
                try {
                    Race.Result<BigInteger> count =
                            race.run(WorkBudget.HEAD_START.less((double) spent).scaledTo(component), context);
                    factors.multiplyBy(count.value(), 1);
                    method = count.method();
                } catch (Stalled stalled) {
                    if (stalled.timedOut()) {
                        throw stalled;
                    }
                    wide.add(part.vertices());
                    races.add(race);
                }
                spent += race.spent();
            }
        }

        boolean isComplete() {
            return factors.isZero() || lateCounts.size() == wide.size();
        }

        /** The components that the head start left. */
        Instance rest() {
            return instance.induced(
                    wide.stream().flatMapToInt(Arrays::stream).sorted().toArray());
        }

        /** Goes on with the rest, as a task whose result is the whole count. */
        Report<CountScheduler.Result> advance(long work, RunContext context) {
            long spent = 0;
            while (spent < work && !isComplete()) {
                Race<BigInteger> race = races.get(lateCounts.size());
                if (race.isOver(WorkBudget.ENDLESS)) {
                    return Report.unfit(spent, "");
                }
                long before = race.spent();
                Race.Result<BigInteger> count = race.step(context);
                spent += race.spent() - before;
                if (count != null) {
                    races.set(lateCounts.size(), new Race<>(Slices.USUAL)); // lets go of its tables
                    lateCounts.add(count.value());
                    method = count.method();
                }
            }
            if (isComplete()) {
                lateCounts.forEach(count -> factors.multiplyBy(count, 1));
                return Report.done(spent, counted());
            }
            double forecast = races.get(lateCounts.size()).forecast() * (wide.size() - lateCounts.size());
            return Report.notYet(spent, forecast, () -> "");
        }

        /** What is known for certain: the whole count if it is complete, and otherwise all but the rest. */
        CountScheduler.Result counted() {
            return new CountScheduler.Result(factors, null, method, false);
        }

        /** How the methods fared on the component that held them up. */
        List<Stalled.Attempt> attempts() {
            return races.get(lateCounts.size()).stalled(false).attempts();
        }
    }
}
