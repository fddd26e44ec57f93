package org.tincture.internal.heuristic;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.peeling.ColorSlots;
import org.tincture.internal.peeling.TightCore;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/**
 * Looks for a coloring in attempts of growing length. Two local searches take turns, since each solves at once what the
 * other hardly can: eviction suits cliques and planted colorings, and tabu search suits graphs that look random. The
 * result does not depend on how the work is sliced.
 */
public final class Finder implements Task<int[]> {
    private static final String ACCOUNT = "a local search found no coloring, which does not prove that there is none";
    private static final long WORK_PER_POLL = 2 * MILLISECOND;
    private static final long SET_UP_PER_ITEM = 40;

    private final Instance instance;
    private final Draws draws;
    private boolean evicts;
    private @Nullable TightCore core;
    private @Nullable LocalSearch search;
    private long attemptLength;
    private long left;

    private Finder(Instance instance, Draws draws, boolean evicts) {
        this.instance = instance;
        this.draws = draws;
        this.evicts = evicts;
        attemptLength = 4 * MILLISECOND + 4 * setUpWork(instance);
    }

    /** A finder that starts with the lowest colors, which most often needs no search. */
    public static Finder greedy(Instance instance, Draws draws) {
        return new Finder(instance, draws, false);
    }

    /** A finder that starts with random colors, so that its colorings for different draws lie far apart. */
    public static Finder scattering(Instance instance, Draws draws) {
        return new Finder(instance, draws, true);
    }

    @Override
    public Report<int[]> advance(long work, Watch watch) {
        long spent = 0;
        if (core == null) {
            core = new TightCore(instance);
            spent += setUpWork(instance);
        }
        do {
            watch.check();
            if (search == null || left <= 0) {
                search = nextAttempt(core.slots(), watch);
                spent += setUpWork(core.slots().instance());
            }
            long pause = Math.min(work, spent + WORK_PER_POLL);
            while (!search.isSolved() && left > 0 && spent < pause) {
                long step = search.step();
                spent += step;
                left -= step;
            }
            if (search.isSolved()) {
                return Report.done(spent, core.extend(search.colors(), draws));
            }
        } while (spent < work);
        return Report.notYet(spent, Report.UNKNOWN, () -> ACCOUNT);
    }

    private LocalSearch nextAttempt(ColorSlots slots, Watch watch) {
        int[] partial = Dsatur.color(slots, evicts, draws, watch);
        LocalSearch next = evicts ? new EvictionSearch(slots, partial, draws) : new TabuSearch(slots, partial, draws);
        evicts = !evicts;
        left = attemptLength;
        attemptLength += attemptLength / 4;
        return next;
    }

    private static long setUpWork(Instance instance) {
        return SET_UP_PER_ITEM * (4L * instance.size() + instance.graph().edgeCount());
    }
}
