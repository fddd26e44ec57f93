package org.tincture.internal.questions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.LargestClique;
import org.tincture.internal.graph.SmallestLast;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;

/**
 * Closes in on the chromatic number. Three kinds of work share the time: a larger clique, a coloring with as few colors
 * as the lower bound, and one with a color fewer than the best so far. A search that proves that there is no coloring raises the lower
 * bound. The bounds are true at every moment.
 */
public final class ColorBounds {
    /** Cliques have the first turn, since they are cheap and make the plainest proof. */
    private static final long HEAD_START = 20 * Task.MILLISECOND;

    /** Why fewer colors than the lower bound will not do. */
    public enum Reason {
        CLIQUE,
        ODD_CYCLE,
        GIVEN,
        SEARCH
    }

    /** One search, and its number of colors. */
    private record Trial(int colors, WitnessSearch search) {}

    private final Instance instance;
    private final List<Method> methods;
    private final LargestClique cliques;
    private int low;
    private Reason reason = Reason.CLIQUE;
    private int high;
    private int[] witness = {};
    private @Nullable Trial atLow;
    private @Nullable Trial belowHigh;
    private long searched;

    /**
     * Begins with a greedy coloring, and a lower bound that the caller has proved. The colors of the instance must be alike,
     * and their number plays no part. Its quotas must be upper bounds that no vertex breaks by itself.
     */
    public ColorBounds(Instance instance, int given, List<Method> methods) {
        this.instance = instance;
        Adjacency graph = instance.graph();
        this.methods = methods;
        SmallestLast order = new SmallestLast(graph);
        cliques = new LargestClique(graph, order, 0);
        accept(firstFit(order.order, instance.hasConstraints() ? Math.max(1, given) : order.degeneracy() + 1));
        while (!cliques.isOver() && cliques.best().length < Math.min(2, high)) {
            growClique();
        }
        raise(given, Reason.GIVEN);
    }

    /** Works until the bounds meet or the budget runs out. Returns false if the time or the effort ran out first. */
    public boolean narrow(WorkBudget budget, RunContext context) {
        try {
            while (cliques.best().length < high && !cliques.isOver() && cliques.work() < HEAD_START) {
                growClique();
            }
            if (low == 2 && high > 2 && QuickProofs.find(instance.withColors(2), context) != null) {
                raise(3, Reason.ODD_CYCLE);
            }
            int gap = high - low;
            context.effort().spend(cliques.work());
            while (low < high && step(budget, context)) {
                context.check();
                context.effort().check();
                context.progress(gap - (high - low), gap);
            }
            return true;
        } catch (TimeUp | Stalled timeUp) {
            return false;
        }
    }

    public int low() {
        return low;
    }

    public Reason reason() {
        return reason;
    }

    public int[] clique() {
        return cliques.best();
    }

    public int high() {
        return high;
    }

    /** A coloring that uses each of the colors 1 to {@link #high}, first in that order. */
    public int[] witness() {
        return witness;
    }

    /** Gives a turn to the work that has had the least, and returns whether any was worth going on with. */
    private boolean step(WorkBudget budget, RunContext context) {
        if (!cliques.isOver() && cliques.work() < HEAD_START + searched / 4) {
            long before = cliques.work();
            while (!cliques.isOver() && cliques.work() < before + Task.MILLISECOND) {
                growClique();
            }
            context.effort().spend(cliques.work() - before);
            return true;
        }
        Trial upper = trial(high - 1);
        Trial lower = low == high - 1 ? upper : trial(low);
        belowHigh = upper;
        atLow = lower;
        boolean isUpperGoing = isGoing(upper, budget);
        boolean isLowerGoing = isGoing(lower, budget);
        if (isUpperGoing
                && !(isLowerGoing && lower.search().spent() < upper.search().spent())) {
            advance(upper, context);
        } else if (isLowerGoing) {
            advance(lower, context);
        }
        return isUpperGoing || isLowerGoing;
    }

    private Trial trial(int colors) {
        if (atLow != null && atLow.colors() == colors) {
            return atLow;
        }
        if (belowHigh != null && belowHigh.colors() == colors) {
            return belowHigh;
        }
        WitnessSearch search = new WitnessSearch(instance.withColors(colors), methods);
        searched += search.spent();
        return new Trial(colors, search);
    }

    private boolean isGoing(Trial trial, WorkBudget budget) {
        return !trial.search()
                .isOver(budget, cliques.work() + searched - trial.search().spent());
    }

    private void advance(Trial trial, RunContext context) {
        long before = trial.search().spent();
        try {
            int[] coloring = trial.search().step(context);
            if (coloring != null) {
                accept(coloring);
            }
        } catch (Impossible proved) {
            raise(trial.colors() + 1, Reason.SEARCH);
        }
        searched += trial.search().spent() - before;
    }

    /** Gives each vertex, last first, the lowest color that fits. If k colors run out, it starts again with more. */
    private int[] firstFit(int[] order, int k) {
        Adjacency graph = instance.graph();
        Trackers trackers = instance.hasConstraints() ? instance.withColors(k).newTrackers() : null;
        int[] colors = new int[order.length];
        int[] closedAt = new int[k + 1];
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                closedAt[colors[graph.target[p]]] = i + 1;
            }
            do {
                if (++colors[v] > k) {
                    return firstFit(order, 2 * k);
                }
            } while (closedAt[colors[v]] == i + 1 || (trackers != null && !trackers.fits(v, colors[v])));
            if (trackers != null) {
                trackers.add(v, colors[v]);
            }
        }
        return colors;
    }

    private void growClique() {
        cliques.step();
        if (cliques.best().length >= low) {
            low = cliques.best().length;
            reason = Reason.CLIQUE;
        }
    }

    private void raise(int bound, Reason why) {
        if (bound > low) {
            low = bound;
            reason = why;
        }
    }

    private void accept(int[] coloring) {
        witness = coloring;
        high = ColorClasses.renameByFirstUse(coloring);
    }
}
