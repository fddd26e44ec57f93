package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.run.RunContext;

/**
 * A race whose results are offers, each with the cost of using it once. With an offer in hand, a task goes on only if
 * all that it needs costs less than the uses that it might save.
 */
public final class OfferSelector<T> {
    /** However long a batch, a better offer is not awaited for longer than this, or than two uses. */
    private static final double MOST_CREDIT = 30.0 * SECOND;

    /** What it takes to start a task at all. */
    private static final double START_WORK = 0.25 * MILLISECOND;

    private final Race<T> race;
    private final ToDoubleFunction<T> cost;
    private final double floor;

    /** A method's later offer replaces its earlier one. */
    private final Map<String, Race.Result<T>> offers = new LinkedHashMap<>();

    public OfferSelector(Race<T> race, ToDoubleFunction<T> cost) {
        this(race, cost, 0);
    }

    /** No offer is expected to cost less than the floor, so only what is above it can be saved. */
    public OfferSelector(Race<T> race, ToDoubleFunction<T> cost, double floor) {
        this.floor = floor;
        this.race = race;
        this.cost = cost;
    }

    /**
     * The cheapest offer that is worth waiting for, for so many uses. The budget only decides whether it throws.
     *
     * @throws Stalled if there is no offer within reach when the budget runs out, or the time runs out
     * @throws Impossible if a task proves that there is no coloring
     */
    public Race.Result<T> best(double uses, WorkBudget budget, RunContext context) {
        while (true) {
            Race.Result<T> best = cheapest();
            double price = best == null ? Double.POSITIVE_INFINITY : cost.applyAsDouble(best.value());
            if ((best == null || price > budget.reach()) && race.isOver(budget)) {
                throw race.stalled(false);
            }
            double credit = Math.min(uses * (price - floor), Math.max(MOST_CREDIT, 2 * price));
            Race.Entrant<T> entrant = race.next(each -> Math.max(START_WORK, each.spent() + each.forecast()) <= credit);
            if (entrant == null) {
                if (best == null || price > budget.reach()) {
                    throw race.stalled(false);
                }
                return best;
            }
            Race.Result<T> offer = race.advance(entrant, context);
            if (offer != null) {
                offers.put(offer.method(), offer);
            }
        }
    }

    /** The work of all its tasks so far. */
    public long spent() {
        return race.spent();
    }

    /** Forgets an offer that did not hold. */
    public void withdraw(Race.Result<T> offer) {
        offers.remove(offer.method());
    }

    /** The best offer so far. */
    public Race.@Nullable Result<T> cheapest() {
        Race.Result<T> best = null;
        for (Race.Result<T> offer : offers.values()) {
            if (best == null || cost.applyAsDouble(offer.value()) < cost.applyAsDouble(best.value())) {
                best = offer;
            }
        }
        return best;
    }
}
