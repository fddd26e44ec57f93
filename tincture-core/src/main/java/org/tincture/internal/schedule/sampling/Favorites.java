package org.tincture.internal.schedule.sampling;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.run.Watch;
import org.tincture.internal.run.WatchedLock;
import org.tincture.internal.schedule.Auction;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.schedule.Stalled;

/**
 * The cheapest sampler of a component, by sample number. Sample i may use any preparation that costs no more than i
 * samples without it, with i rounded down to a power of two. No seed plays a part. Safe to share between threads.
 */
final class Favorites {
    /** A little more than a walk down tables takes for each vertex. It does not pay to look for less. */
    private static final double FLOOR_PER_VERTEX = 150;

    private final int vertices;
    private final List<Preparation> preparations;
    private final Slices slices;
    private final List<Race.Result<Bidder.Bid>> byDoubling = new CopyOnWriteArrayList<>();
    private final WatchedLock lock = new WatchedLock();
    private @Nullable Auction<Bidder.Bid> auction;
    private int doublingsHeld;

    Favorites(List<Preparation> preparations, Slices slices, int vertices) {
        this.vertices = vertices;
        this.preparations = preparations;
        this.slices = slices;
    }

    /** The favorite for a sample from number 2 on. It throws as an {@link Auction} does. */
    Race.Result<Bidder.Bid> of(long number, Patience patience, Watch watch) {
        int doubling = Long.SIZE - 2 - Long.numberOfLeadingZeros(number);
        return doubling < byDoubling.size()
                ? byDoubling.get(doubling)
                : lock.holding(watch, () -> holdThrough(doubling, patience, watch));
    }

    private Race.Result<Bidder.Bid> holdThrough(int doubling, Patience patience, Watch watch) {
        while (byDoubling.size() <= doubling) {
            // An auction that was broken off is not kept. A new one repeats it.
            Auction<Bidder.Bid> held = auction != null ? auction : open();
            auction = null;
            try {
                Race.Result<Bidder.Bid> best = held.best(Math.scalb(2.0, doublingsHeld), patience, watch);
                if (doublingsHeld++ == byDoubling.size()) {
                    byDoubling.add(best);
                }
                auction = held;
            } catch (Stalled stalled) {
                auction = stalled.timedOut() ? null : held;
                throw stalled;
            }
        }
        return byDoubling.get(doubling);
    }

    private Auction<Bidder.Bid> open() {
        doublingsHeld = 0;
        Race<Bidder.Bid> race = new Race<>(slices);
        for (Preparation preparation : preparations) {
            race.enter(preparation.method.name(), new Bidder(preparation.replay()), preparation.isGuaranteed());
        }
        return new Auction<>(race, Bidder.Bid::cost, FLOOR_PER_VERTEX * vertices);
    }
}
