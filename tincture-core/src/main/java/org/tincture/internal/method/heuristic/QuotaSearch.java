package org.tincture.internal.method.heuristic;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Loads;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * Looks for a coloring that keeps the quotas, by simulated annealing in runs of growing length. A step recolors one vertex
 * or swaps the colors of two, and the excess over a quota counts like a conflict.
 */
final class QuotaSearch implements Task<int[]> {
    private static final String ACCOUNT =
            "a local search found no coloring that keeps the rules, which does not prove that there is none";
    private static final int GRAIN = 1 << 30;
    private static final int STEPS_PER_POLL = 1 << 10;
    private static final int FIRST_STEPS_PER_VERTEX = 30;
    private static final double FIRST_COLDNESS = 2;

    private final Instance instance;
    private final Adjacency graph;
    private final Draws draws;
    private final Loads loads;
    private final int[] colors;
    private long conflicts;
    private long step;
    private long length;
    private long work;

    /** Starts from this assignment, or else from a random one. */
    QuotaSearch(Instance instance, int @Nullable [] start, Draws draws) {
        this.instance = instance;
        this.draws = draws;
        graph = instance.graph();
        loads = new Loads(instance);
        colors = new int[instance.size()];
        length = (long) FIRST_STEPS_PER_VERTEX * colors.length;
        for (int v = 0; v < colors.length; v++) {
            recolor(v, start == null ? anyColor(v) : start[v]);
        }
    }

    @Override
    public Report<int[]> advance(long slice, RunContext context) {
        long before = work;
        while (conflicts + loads.excess() > 0) {
            if (work - before >= slice) {
                return Report.notYet(work - before, Report.UNKNOWN, () -> ACCOUNT);
            }
            if (++step % STEPS_PER_POLL == 0) {
                context.check();
            }
            if (step == length) {
                step = 0;
                length *= 2;
            }
            tryMove(FIRST_COLDNESS + (4 + StrictMath.log(colors.length)) * step / length);
        }
        return Report.done(work - before, colors);
    }

    private void tryMove(double coldness) {
        int v = draws.below(colors.length);
        int u = draws.below(2) == 0 ? v : draws.below(colors.length);
        int own = colors[v];
        int other = u == v ? anyColor(v) : colors[u];
        work += 60;
        if (own != other
                && instance.lists().of(v).allows(other)
                && instance.lists().of(u).allows(own)) {
            long faults = conflicts + loads.excess();
            exchange(v, u, own, other);
            long more = conflicts + loads.excess() - faults;
            if (more > 0 && draws.below(GRAIN) >= GRAIN * StrictMath.exp(-coldness * more)) {
                exchange(v, u, other, own);
            }
        }
    }

    private void exchange(int v, int u, int from, int to) {
        recolor(v, to);
        if (u != v) {
            recolor(u, from);
        }
    }

    private void recolor(int v, int color) {
        int old = colors[v];
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int held = colors[graph.target[p]];
            conflicts += held == color ? 1 : held == old && old != 0 ? -1 : 0;
        }
        if (old != 0) {
            loads.remove(v, old);
        }
        loads.add(v, color);
        colors[v] = color;
        work += 10 + 2L * graph.degree(v) + 20L * loads.degree(v);
    }

    private int anyColor(int v) {
        Palette palette = instance.lists().of(v);
        return palette.get(draws.below(palette.size()));
    }
}
