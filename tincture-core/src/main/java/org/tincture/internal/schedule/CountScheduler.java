package org.tincture.internal.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
 * timeout or effort, a {@link RoughEstimate} is made on the side.
 */
public final class CountScheduler {
    /** With an offer in hand, a better one is worth waiting for up to this share of its cost. */
    private static final double WORTH_WAITING = 0.5;

    /** The share of a limit at which an approximate method takes over, if there is no rough estimate. */
    private static final double EXACT_TURN = 0.6;

    private final MethodSet methods;
    private final EstimateRequest request;
    private final BiFunction<Estimation, RunContext, Estimate> runner;
    private final RunContext context;

    /** The estimates that looked within reach and were not. */
    private final List<Stalled.Attempt> failed = new ArrayList<>();

    /** The exact counts, while a rough estimate of what they have left is still to be made. */
    private @Nullable ExactCounts toEstimate;

    private RoughEstimate rough = RoughEstimate.NONE;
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
            ExactCounts exact = new ExactCounts(instance, this::raceToCount, context);
            toEstimate = byEstimate ? exact : null;
            exact.headStart(context);
            return exact.isComplete() ? exact.counted() : countRest(exact.rest(), exact, byEstimate);
        } catch (Stalled | TimeUp failure) {
            Stalled stalled = Stalled.of(failure);
            Result estimate = rough.result();
            if (estimate == null || !stalled.timedOut()) {
                throw stalled.after(rough.attempts());
            }
            return estimate;
        } catch (Impossible none) {
            Factors zero = new Factors();
            zero.multiplyBy(BigInteger.ZERO, 1);
            return new Result(zero, null, none.method, false);
        }
    }

    private Race<BigInteger> raceToCount(Instance component) {
        return Race.of(methods.exact(), component, (method, same) -> inExactTurn(method.count(same)));
    }

    private Result countRest(Instance rest, @Nullable ExactCounts exact, boolean byEstimate) {
        QuickProofs.check(rest, context);
        Factors known = exact == null ? new Factors() : exact.factors();
        Race<Offer> race = new Race<>(Slices.USUAL);
        if (exact != null) {
            race.enter("", inExactTurn(exact::advance).map(count -> new Offer(0, () -> count)), false);
        }
        for (Method method : byEstimate ? methods.exact() : List.<Method>of()) {
            enter(race, method, rest, known);
        }
        Method approximate = byEstimate ? methods.approximate() : null;
        try {
            WorkBudget budget = approximate == null ? WorkBudget.THOROUGH : WorkBudget.SHORT;
            return takeBest(race, budget.scaledTo(rest), approximate == null && context.isLimited());
        } catch (Stalled stalled) {
            Stalled all = exact == null ? stalled : stalled.after(exact.attempts());
            if (approximate == null || stalled.timedOut()) {
                throw all;
            }
            failed.clear();
            failed.addAll(all.attempts());
            Race<Offer> alone = new Race<>(Slices.USUAL);
            enter(alone, approximate, rest, known);
            return takeBest(alone, WorkBudget.THOROUGH.doubled().scaledTo(rest), context.isLimited());
        }
    }

    private void enter(Race<Offer> race, Method method, Instance rest, Factors known) {
        boolean approximate = method.equals(methods.approximate());
        Task<Estimation> pilots = method.accepts(rest) ? method.estimate(rest, request) : Task.declined();
        Function<Estimation, Offer> offer = estimation -> new Offer(
                estimation.cost(),
                () -> new Result(known, runner.apply(estimation, context), method.name(), approximate));
        race.enter(method.name(), (approximate ? pilots : inExactTurn(pilots)).map(offer), false);
    }

    /** The task of an exact count or a pilot. It makes way for the rough estimate, and ends when its turn is over. */
    private <T> Task<T> inExactTurn(Task<T> task) {
        return (work, slice) -> {
            estimateRoughlyIfDue();
            boolean isOver = hasFallback && rough.result() == null && context.isPast(EXACT_TURN);
            return isOver ? Report.unfit(0, "") : task.advance(work, slice);
        };
    }

    private void estimateRoughlyIfDue() {
        if (toEstimate != null && context.isPast(RoughEstimate.FROM)) {
            rough = RoughEstimate.of(toEstimate, methods.exact(), request, context);
            toEstimate = null;
        }
    }

    private Result takeBest(Race<Offer> race, WorkBudget budget, boolean untilLimit) {
        OfferSelector<Offer> selector = new OfferSelector<>(race, Offer::cost);
        while (true) {
            Race.Result<Offer> best = best(selector, race, budget, untilLimit);
            try {
                return rough.unlessBettered(best.value().take().get());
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

    /** However costly an offer is, it is taken in the end: its run shows its progress, and a limit can cut it short. */
    private Race.Result<Offer> best(
            OfferSelector<Offer> selector, Race<Offer> race, WorkBudget first, boolean untilLimit) {
        for (WorkBudget budget = first; ; budget = budget.doubled()) {
            try {
                return selector.best(WORTH_WAITING, budget, context);
            } catch (Stalled stalled) {
                Race.Result<Offer> held = selector.cheapest();
                if (held != null) {
                    return held;
                }
                if (stalled.timedOut() || !untilLimit || race.isOver(WorkBudget.ENDLESS)) {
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
}
