package org.tincture.internal.method.heuristic;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.ColorSlots;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.PartialColoring;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * Looks for a coloring in attempts of growing length. Two local searches take turns, since each solves at once what the
 * other hardly can: eviction suits cliques and planted colorings, and tabu search suits graphs that look random. The
 * result does not depend on how the work is sliced. Its factories leave an instance with quotas to {@link QuotaSearch}.
 */
public final class HeuristicSearch implements Task<int[]> {
    private static final String ACCOUNT = "a local search found no coloring, which does not prove that there is none";
    private static final long WORK_PER_POLL = 2 * MILLISECOND;
    private static final int VERTICES_PER_POLL = 1024;
    private static final long SET_UP_PER_ITEM = 40;

    private final Instance instance;
    private final Draws draws;
    private boolean evicts;

    /** The colors that an attempt starts with, or 0; of the core's vertices once it is known. Empty if there are none. */
    private int[] given = {};

    private int radius;
    private @Nullable Decomposition peeled;
    private @Nullable ColorSlots core;
    private @Nullable LocalSearch search;
    private long attemptLength;
    private long left;

    private HeuristicSearch(Instance instance, Draws draws, boolean evicts) {
        this.instance = instance;
        this.draws = draws;
        this.evicts = evicts;
        attemptLength = 4 * MILLISECOND + 4 * setUpWork(instance);
    }

    /** A finder that starts with the lowest colors, which most often needs no search. */
    public static Task<int[]> greedy(Instance instance, Draws draws) {
        return instance.hasConstraints() ? scattering(instance, draws) : new HeuristicSearch(instance, draws, false);
    }

    /** A finder that starts with random colors, so that its colorings for different draws lie far apart. */
    public static Task<int[]> scattering(Instance instance, Draws draws) {
        return instance.hasConstraints()
                ? Task.later(() -> new QuotaSearch(instance, null, draws))
                : new HeuristicSearch(instance, draws, true);
    }

    /** A finder that stays near an assignment with conflicts. Each attempt that fails frees more vertices around them. */
    public static Task<int[]> mending(Instance instance, int[] assignment, Draws draws) {
        if (instance.hasConstraints()) {
            return new QuotaSearch(instance, assignment, draws);
        }
        HeuristicSearch search = new HeuristicSearch(instance, draws, true);
        search.given = assignment.clone();
        instance.graph().listTo((u, v) -> search.given[v] = assignment[u] == assignment[v] ? 0 : search.given[v]);
        return Arrays.equals(search.given, assignment) ? (work, context) -> Report.done(0, assignment) : search;
    }

    @Override
    public Report<int[]> advance(long work, RunContext context) {
        long spent = 0;
        if (peeled == null || core == null) {
            peeled = Decomposition.forFinding(instance);
            core = new ColorSlots(peeled.core());
            int[] whole = given;
            given = whole.length == 0
                    ? whole
                    : Arrays.stream(peeled.kept()).map(v -> whole[v]).toArray();
            spent += setUpWork(instance);
        }
        do {
            context.check();
            if (search == null || left <= 0) {
                search = nextAttempt(core, context);
                spent += setUpWork(core.instance());
            }
            long pause = Math.min(work, spent + WORK_PER_POLL);
            while (!search.isSolved() && left > 0 && spent < pause) {
                long step = search.step();
                spent += step;
                left -= step;
            }
            if (search.isSolved()) {
                return Report.done(spent, peeled.extended(search.colors, draws));
            }
        } while (spent < work);
        return Report.notYet(spent, Report.UNKNOWN, () -> Account.of(ACCOUNT));
    }

    private LocalSearch nextAttempt(ColorSlots slots, RunContext context) {
        int[] partial = dsatur(slots, context);
        LocalSearch next = evicts ? new EvictionSearch(slots, partial, draws) : new TabuSearch(slots, partial, draws);
        evicts = !evicts;
        freeMore(slots.instance().graph());
        left = attemptLength;
        attemptLength += attemptLength / 4;
        return next;
    }

    private void freeMore(Adjacency graph) {
        radius = Math.min(given.length, 3 * radius + 1);
        IntList freed = new IntList();
        IntStream.range(0, given.length).filter(v -> given[v] == 0).forEach(freed::add);
        for (int layer = 0, next = 0; layer < radius; layer++) {
            for (int end = freed.size(); next < end; next++) {
                for (int p = graph.start[freed.get(next)]; p < graph.start[freed.get(next) + 1]; p++) {
                    if (given[graph.target[p]] != 0) {
                        given[graph.target[p]] = 0;
                        freed.add(graph.target[p]);
                    }
                }
            }
        }
    }

    /** Gives each vertex in turn its lowest open color or, before eviction, a random one; and 0 if none is open. */
    private int[] dsatur(ColorSlots slots, RunContext context) {
        PartialColoring partial =
                new PartialColoring(slots, Orders.shuffled(slots.instance().size(), draws));
        int waiting = partial.colors.length;
        for (int v = 0; v < given.length; v++) {
            if (given[v] != 0) {
                partial.color(v, given[v]);
                waiting--;
            }
        }
        for (int step = 1; step <= waiting; step++) {
            int v = partial.tightest();
            int slot = partial.nextOpen(v, slots.first(v));
            for (int skip = evicts && slot >= 0 ? draws.below(partial.openCount(v)) : 0; skip > 0; skip--) {
                slot = partial.nextOpen(v, slot + 1);
            }
            partial.color(v, slot < 0 ? 0 : slots.color(v, slot));
            if (step % VERTICES_PER_POLL == 0) {
                context.check();
            }
        }
        return partial.colors;
    }

    private static long setUpWork(Instance instance) {
        return SET_UP_PER_ITEM * (4L * instance.size() + instance.graph().edgeCount());
    }

    /** Mends a faulty coloring, one vertex at a time. */
    abstract static class LocalSearch {
        final ColorSlots slots;
        final Adjacency graph;
        final Draws draws;

        /** Proper once the search is solved. */
        final int[] colors;

        LocalSearch(ColorSlots slots, int[] colors, Draws draws) {
            this.slots = slots;
            this.colors = colors;
            this.draws = draws;
            graph = slots.instance().graph();
        }

        abstract boolean isSolved();

        /** Takes a step of a search that is not solved, and returns its work. */
        abstract long step();
    }
}
