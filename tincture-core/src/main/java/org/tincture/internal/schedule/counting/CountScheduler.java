package org.tincture.internal.schedule.counting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Obstructions;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Request;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.peeling.Factors;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Auction;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.schedule.Stalled;

/**
 * One count. Exact counts get a head start on each component. On the rest they compete with the estimators' pilots, and
 * the cheapest offer is taken. An approximate method gets what is left after that.
 */
public final class CountScheduler {
    /** With an offer in hand, a better one is worth waiting for up to this share of its cost. */
    private static final double WORTH_WAITING = 0.5;

    private final Lineup lineup;
    private final Request request;
    private final BiFunction<Estimation, Watch, Estimate> runner;
    private final Watch watch;

    /** The estimates that looked within reach and were not. */
    private final List<Stalled.Attempt> failed = new ArrayList<>();

    private record Offer(double cost, Supplier<Counted> take) {}

    /** The runner does the main run of the chosen estimate, as {@link Estimation#run} does. */
    public CountScheduler(Lineup lineup, Request request, BiFunction<Estimation, Watch, Estimate> runner, Watch watch) {
        this.lineup = lineup;
        this.request = request;
        this.runner = runner;
        this.watch = watch;
    }

    /**
     * Counts an instance that has a color in every list, in the ways that are allowed.
     *
     * @throws Stalled if no method finishes
     */
    public Counted count(Instance instance, boolean exactly, boolean byEstimate) {
        try {
            if (!exactly && instance.size() > 0) {
                return countRest(instance, null, true);
            }
            ExactCounts exact = new ExactCounts(instance, watch);
            exact.headStart(lineup.exact(), watch);
            return exact.isComplete() ? exact.counted() : countRest(exact.rest(), exact, byEstimate);
        } catch (Impossible none) {
            Factors zero = new Factors();
            zero.multiplyBy(BigInteger.ZERO, 1);
            return new Counted(zero, null, none.method(), false);
        }
    }

    private Counted countRest(Instance rest, @Nullable ExactCounts exact, boolean byEstimate) {
        if (Obstructions.find(OrderedInstance.of(rest).instance(), watch) != null) {
            throw new Impossible(null);
        }
        Factors known = exact == null ? new Factors() : exact.counted().factors();
        Race<Offer> race = new Race<>(Slices.USUAL);
        if (exact != null) {
            race.enter("", (work, w) -> exact.advance(work, w).map(count -> new Offer(0, () -> count)), false);
        }
        for (Method method : byEstimate ? lineup.exact() : List.<Method>of()) {
            enter(race, method, rest, known);
        }
        Method approximate = byEstimate ? lineup.approximate() : null;
        try {
            Patience patience = approximate == null ? Patience.THOROUGH : Patience.SHORT;
            return takeBest(race, patience.scaledTo(rest), approximate == null && request.hasTimeout());
        } catch (Stalled stalled) {
            Stalled all = exact == null ? stalled : stalled.after(exact.attempts());
            if (approximate == null || stalled.timedOut()) {
                throw all;
            }
            failed.clear();
            failed.addAll(all.attempts());
            Race<Offer> alone = new Race<>(Slices.USUAL);
            enter(alone, approximate, rest, known);
            return takeBest(alone, Patience.THOROUGH.doubled().scaledTo(rest), request.hasTimeout());
        }
    }

    private void enter(Race<Offer> race, Method method, Instance rest, Factors known) {
        boolean approximate = method.equals(lineup.approximate());
        var pilots = method.estimate(rest, request);
        race.enter(
                method.name(),
                (work, w) -> pilots.advance(work, w)
                        .map(estimation -> new Offer(
                                estimation.cost(),
                                () -> new Counted(known, runner.apply(estimation, watch), method.name(), approximate))),
                false);
    }

    private Counted takeBest(Race<Offer> race, Patience patience, boolean untilTimeout) {
        Auction<Offer> auction = new Auction<>(race, Offer::cost);
        while (true) {
            Race.Result<Offer> best = best(auction, race, patience, untilTimeout);
            try {
                return best.value().take().get();
            } catch (Estimation.Abandoned stalled) {
                auction.withdraw(best);
                failed.add(new Stalled.Attempt(
                        best.method(), String.valueOf(stalled.getMessage()), false, Report.UNKNOWN));
            }
        }
    }

    /** However costly an offer is, it is taken in the end: its run shows its progress, and a timeout can cut it short. */
    private Race.Result<Offer> best(Auction<Offer> auction, Race<Offer> race, Patience first, boolean untilTimeout) {
        for (Patience patience = first; ; patience = patience.doubled()) {
            try {
                return auction.best(WORTH_WAITING, patience, watch);
            } catch (Stalled stalled) {
                Race.Result<Offer> held = auction.cheapest();
                if (held != null) {
                    return held;
                }
                if (stalled.timedOut() || !untilTimeout || race.isOver(Patience.ENDLESS)) {
                    throw stalled.after(failed);
                }
            }
        }
    }
}
