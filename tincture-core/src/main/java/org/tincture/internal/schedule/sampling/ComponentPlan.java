package org.tincture.internal.schedule.sampling;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.schedule.Stalled;

/**
 * Draws one connected component. The first sample is a race of all methods. A later one asks the favorite, and races
 * only if that takes far too long. Safe to share between threads.
 */
final class ComponentPlan {
    /** A favorite whose tries are independent passes this many times its cost once in 10^7 samples. */
    private static final int FAVORITE_COSTS = 16;

    private final Instance component;
    private final Slices slices;
    private final List<Preparation> preparations;
    private final Favorites favorites;
    private final @Nullable Preparation lastResort;

    /** Until then, the exact methods may not use up a timeout that the last resort needs. */
    private volatile boolean wasDrawnExactly;

    ComponentPlan(Instance component, Lineup lineup) {
        this.component = component;
        slices = lineup.slices();
        preparations = lineup.exact().stream()
                .map(method -> new Preparation(method, component, slices))
                .toList();
        favorites = new Favorites(preparations, slices, component.size());
        Method approximate = lineup.approximate();
        lastResort = approximate == null ? null : new Preparation(approximate, component, slices);
    }

    Race.Result<Drawn> draw(Errand errand) {
        if (lastResort == null) {
            return drawExactly(errand, errand.terms().patience());
        }
        List<Stalled.Attempt> exact;
        try {
            Race.Result<Drawn> drawn = drawExactly(wasDrawnExactly ? errand : errand.forExactTurn(), Patience.SHORT);
            wasDrawnExactly = true;
            return drawn;
        } catch (Stalled stalled) {
            exact = stalled.attempts();
        } catch (TimeUp turnIsOver) {
            exact = List.of();
        }
        try {
            return LastResort.draw(lastResort, errand);
        } catch (Stalled approximate) {
            throw approximate.after(exact);
        }
    }

    private Race.Result<Drawn> drawExactly(Errand errand, Patience unscaled) {
        Patience patience = unscaled.scaledTo(component);
        Race.Result<Drawn> drawn = errand.number() != 1 ? askFavorite(errand, patience) : null;
        return drawn != null ? drawn : race(errand, patience);
    }

    private Race.@Nullable Result<Drawn> askFavorite(Errand errand, Patience patience) {
        Race.Result<Bidder.Bid> favorite = favorites.of(Math.max(2, errand.number()), patience, errand.watch());
        Task<Drawn> drawing = errand.drawerOf(favorite.value().sampler()).start(errand.draws());
        long allowed = (long) (FAVORITE_COSTS * favorite.value().cost()) + MILLISECOND;
        Report<Drawn> report = drawing.advance(allowed, errand.watch().silent());
        Drawn drawn = report.result();
        return drawn == null ? null : new Race.Result<>(favorite.method(), drawn);
    }

    private Race.Result<Drawn> race(Errand errand, Patience patience) {
        Race<Drawn> race = new Race<>(slices);
        for (Preparation preparation : preparations) {
            Task<Drawn> contestant = new Contestant(preparation.replay(), errand.draws());
            race.enter(preparation.method.name(), contestant, preparation.isGuaranteed());
        }
        return race.run(patience, errand.watch());
    }
}
