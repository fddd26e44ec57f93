package org.tincture.internal.questions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.method.Method;
import org.tincture.internal.model.ColorSlots;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;

/**
 * Every coloring of an instance once: each coloring of its core, with each way to color the peeled vertices. Where the colors
 * are alike, only one of a coloring's renamings is searched for, and the others are made from it.
 */
public final class Enumeration {
    // Backtracking gets about what it costs to ask the methods.
    private static final long LEAST_VISITS = 30_000;
    private static final int VISITS_PER_EDGE = 12;

    private static final int WORK_PER_VISIT = 20;
    private static final int WORK_PER_COLORING = 50;
    private static final int WORK_PER_VERTEX = 5;

    private final Instance instance;
    private final boolean upToRenaming;
    private final RunContext context;
    private final int[] kept;
    private final int[] colors;
    private final Backtracking core;
    private final PeeledColorings peeledColorings;
    private @Nullable Renaming renaming;
    private boolean isAmongPeeled;
    private long oracleWork;
    private long visitsCharged;
    private double mostWork = Double.POSITIVE_INFINITY;

    /** Every vertex must have a color in its list. Up to renaming, the colors must be alike. */
    public Enumeration(
            Instance instance, boolean upToRenaming, List<Method> methods, WorkBudget budget, RunContext context) {
        this(instance, upToRenaming, methods, budget, context, LEAST_VISITS + VISITS_PER_EDGE * instance.units());
    }

    Enumeration(
            Instance instance,
            boolean upToRenaming,
            List<Method> methods,
            WorkBudget budget,
            RunContext context,
            long visits) {
        this.instance = instance;
        this.upToRenaming = upToRenaming;
        this.context = context;
        Decomposition parts = Decomposition.forFinding(instance);
        boolean areAlike = instance.areColorsAlike();
        kept = parts.kept();
        colors = new int[instance.size()];
        core = new Backtracking(
                new ColorSlots(parts.core()), areAlike, rest -> complete(rest, methods, budget), visits);
        peeledColorings = new PeeledColorings(instance, parts.peeled(), colors, areAlike);
    }

    /**
     * Returns the next coloring in a new array, or null after the last.
     *
     * @throws Stalled if no method can tell whether some branch has a coloring
     */
    public int @Nullable [] next() {
        context.check();
        context.charge(WORK_PER_COLORING + (long) WORK_PER_VERTEX * colors.length);
        if (renaming != null && renaming.advance()) {
            return renaming.current();
        }
        renaming = null;
        if (!advance()) {
            return null;
        }
        int[] coloring = colors.clone();
        if (!instance.areColorsAlike()) {
            return coloring;
        }
        int used = ColorClasses.renameByFirstUse(coloring);
        if (upToRenaming) {
            return coloring;
        }
        renaming = new Renaming(coloring, used, instance.colors());
        return renaming.current();
    }

    /** Makes {@link #next} stall once the search as a whole has taken about this much work. */
    Enumeration within(double work) {
        mostWork = work;
        return this;
    }

    private void checkWork() {
        context.charge(WORK_PER_VISIT * (core.edgesVisited() - visitsCharged));
        visitsCharged = core.edgesVisited();
        if (oracleWork + WORK_PER_VISIT * core.edgesVisited() > mostWork) {
            throw new Stalled(List.of(), false);
        }
    }

    private boolean advance() {
        checkWork();
        if (isAmongPeeled && peeledColorings.advance()) {
            return true;
        }
        isAmongPeeled = core.advance(context);
        if (isAmongPeeled) {
            for (int v = 0; v < kept.length; v++) {
                colors[kept[v]] = core.colors()[v];
            }
            peeledColorings.begin(core.highestColor());
        }
        return isAmongPeeled;
    }

    private int @Nullable [] complete(Instance rest, List<Method> methods, WorkBudget budget) {
        checkWork();
        WitnessSearch search = null;
        try {
            search = new WitnessSearch(Pins.propagate(rest), methods);
            return search.run(budget, context);
        } catch (Impossible proved) {
            return null;
        } finally {
            oracleWork += search == null ? 0 : search.spent();
        }
    }

    /** Goes through the ways to give the colors of one coloring distinct names out of k, like an odometer. */
    private static final class Renaming {
        private final int[] coloring;
        private final int k;
        private final int[] nameOf;
        private final BitSet used = new BitSet();

        /** Begins with the coloring as it is, which uses the colors 1 to {@code colors}. */
        Renaming(int[] coloring, int colors, int k) {
            this.coloring = coloring;
            this.k = k;
            nameOf = new int[colors + 1];
            fillFrom(1);
        }

        /** Returns a new array. */
        int[] current() {
            int[] renamed = new int[coloring.length];
            Arrays.setAll(renamed, v -> nameOf[coloring[v]]);
            return renamed;
        }

        boolean advance() {
            for (int color = nameOf.length - 1; color > 0; color--) {
                int next = used.nextClearBit(nameOf[color]);
                used.clear(nameOf[color]);
                if (next <= k) {
                    name(color, next);
                    fillFrom(color + 1);
                    return true;
                }
            }
            return false;
        }

        private void fillFrom(int first) {
            for (int color = first; color < nameOf.length; color++) {
                name(color, used.nextClearBit(1));
            }
        }

        private void name(int color, int name) {
            nameOf[color] = name;
            used.set(name);
        }
    }
}
