package org.tincture.internal.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Factors;

/**
 * One count. Exact counts get a head start on each component. On the rest they compete with the estimators' pilots, and
 * the cheapest offer is taken. An approximate method gets what is left after that. If that choice takes much of a
 * timeout, a rough estimate is made on the side, to be the answer should the time run out.
 */
public final class CountScheduler {
    /** With an offer in hand, a better one is worth waiting for up to this share of its cost. */
    private static final double WORTH_WAITING = 0.5;

    // The shares of a timeout at which the rough estimate starts and ends, and at which an approximate method takes
    // over.
    private static final double ROUGH_FROM = 0.3;
    private static final double ROUGH_UNTIL = 0.6;
    private static final double EXACT_TURN = 0.6;

    /** Any interval meets this error, so an estimate makes the fewest runs that it trusts. */
    private static final double ANY_ERROR = 1e9;

    private final MethodSet methods;
    private final EstimateRequest request;
    private final BiFunction<Estimation, RunContext, Estimate> runner;
    private final RunContext context;

    /** The estimates that looked within reach and were not. */
    private final List<Stalled.Attempt> failed = new ArrayList<>();

    /** The exact counts, while a rough estimate of what they have left is still to be made. */
    private @Nullable ExactCounts toEstimate;

    private @Nullable Result rough;
    private List<Stalled.Attempt> roughAttempts = List.of();
    private boolean hasFallback;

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
        hasFallback = byEstimate && methods.approximate() != null;
        try {
            Instance instance = Pins.propagate(given);
            if (!exactly && instance.size() > 0) {
                return countRest(instance, null, true);
            }
            ExactCounts exact = new ExactCounts(instance, context);
            toEstimate = byEstimate ? exact : null;
            exact.headStart(methods.exact(), (method, component) -> timed(method.count(component)), context);
            return exact.isComplete() ? exact.counted() : countRest(exact.rest(), exact, byEstimate);
        } catch (Stalled | TimeUp failure) {
            Stalled stalled = Stalled.of(failure);
            if (rough == null || !stalled.timedOut()) {
                throw stalled.after(roughAttempts);
            }
            return rough;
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
            race.enter("", timed(exact::advance).map(count -> new Offer(0, () -> count)), false);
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
        Function<Estimation, Offer> offer = estimation -> new Offer(
                estimation.cost(),
                () -> new Result(known, runner.apply(estimation, context), method.name(), approximate));
        race.enter(method.name(), (approximate ? pilots : timed(pilots)).map(offer), false);
    }

    /** The task, with a look at the clock between its slices. The rough estimate changes nothing that it reports. */
    private <T> Task<T> timed(Task<T> task) {
        return (work, slice) -> {
            if (toEstimate != null && context.isPast(ROUGH_FROM)) {
                rough = estimateRoughly(toEstimate.rest(), toEstimate.factors.ln());
                toEstimate = null;
            }
            boolean isLate = hasFallback && rough == null && context.isPast(EXACT_TURN);
            return isLate ? Report.unfit(0, "") : task.advance(work, slice);
        };
    }

    private @Nullable Result estimateRoughly(Instance rest, double lnKnown) {
        EstimateRequest any = new EstimateRequest(ANY_ERROR, request.confidence(), request.seed(), request.threads());
        try {
            Race.Result<Estimation> first = Race.of(methods.exact(), rest, (method, all) -> method.estimate(all, any))
                    .run(WorkBudget.HEAD_START.doubled().scaledTo(rest), context.silent());
            Estimate found = first.value().run(context.until(ROUGH_UNTIL).silent());
            Estimate whole = new Estimate(lnKnown + found.ln(), found.halfWidth(), found.passes(), true);
            return new Result(new Factors(), whole, first.method(), false);
        } catch (Stalled | TimeUp | Estimation.Abandoned none) {
            // The time may run out before the other pilots start, and then only these can say which rule is to blame.
            roughAttempts = Stalled.of(none).attempts();
            return null;
        }
    }

    private Result takeBest(Race<Offer> race, WorkBudget budget, boolean untilTimeout) {
        OfferSelector<Offer> selector = new OfferSelector<>(race, Offer::cost);
        while (true) {
            Race.Result<Offer> best = best(selector, race, budget, untilTimeout);
            try {
                Result result = best.value().take().get();
                return rough != null && result.isShorterThan(rough) ? rough : result;
            } catch (TimeUp timeUp) {
                Account account = Account.of("it had too few runs for an interval");
                throw new Stalled(
                        List.of(new Stalled.Attempt(
                                best.method(), account, true, best.value().cost())),
                        true);
            } catch (Estimation.Abandoned stalled) {
                selector.withdraw(best);
                failed.add(new Stalled.Attempt(best.method(), stalled.account, false, Report.UNKNOWN));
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
            boolean approximate) {
        /** Judged by runs, since to pick the narrower of two intervals would favor one that is too narrow. */
        private boolean isShorterThan(Result other) {
            return estimate != null
                    && estimate.cutShort()
                    && other.estimate != null
                    && estimate.passes() < other.estimate.passes();
        }
    }

    /** Counts what peeling leaves of an instance, by a race on each component. */
    private static final class ExactCounts {
        private final Instance instance;
        private final List<Decomposition.Component> components;
        private final Factors factors;
        private final List<int[]> wide = new ArrayList<>();
        private final List<Race<BigInteger>> races = new ArrayList<>();

        /** The counts of the first wide components, which join the factors only once all are there. */
        private final List<BigInteger> lateCounts = new ArrayList<>();

        private int tried;
        private @Nullable String method;

        ExactCounts(Instance instance, RunContext context) {
            this.instance = instance;
            Decomposition parts = Decomposition.forCounting(instance, context);
            factors = parts.factors();
            components = parts.components();
        }

        /** Counts each component for which that is cheap. They share one budget, the smallest first. */
        void headStart(List<Method> methods, BiFunction<Method, Instance, Task<BigInteger>> task, RunContext context) {
            long spent = 0;
            for (; tried < components.size(); tried++) {
                Decomposition.Component part = components.get(tried);
                Instance component = part.instance();
                Race<BigInteger> race = Race.of(methods, component, task);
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

        /** The components that the head start has left, or has yet to try. */
        Instance rest() {
            Stream<int[]> untried = components.stream().skip(tried).map(Decomposition.Component::vertices);
            return instance.induced(Stream.concat(wide.stream(), untried)
                    .flatMapToInt(Arrays::stream)
                    .sorted()
                    .toArray());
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
            return Report.notYet(spent, forecast);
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
