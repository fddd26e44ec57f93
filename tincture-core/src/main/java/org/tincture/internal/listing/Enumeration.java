package org.tincture.internal.listing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.method.Method;
import org.tincture.internal.peeling.TightCore;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.witness.FirstUse;
import org.tincture.internal.witness.WitnessHunt;

/**
 * Every coloring of an instance once: each coloring of its core, with each way to color the peeled vertices. Without
 * lists only one of a coloring's renamings is searched for, and the others are made from it.
 */
public final class Enumeration {
    // Backtracking gets about what it costs to ask the methods.
    private static final long LEAST_VISITS = 30_000;
    private static final int VISITS_PER_EDGE = 12;

    private final Instance instance;
    private final boolean upToRenaming;
    private final Watch watch;
    private final int[] kept;
    private final int[] colors;
    private final Backtracking core;
    private final Fringe fringe;
    private @Nullable Renaming renaming;
    private boolean isInFringe;

    /** Every vertex must have a color in its list. Up to renaming, there must be no lists. */
    public Enumeration(Instance instance, boolean upToRenaming, List<Method> methods, Patience patience, Watch watch) {
        this(instance, upToRenaming, methods, patience, watch, visitsFor(instance));
    }

    Enumeration(
            Instance instance,
            boolean upToRenaming,
            List<Method> methods,
            Patience patience,
            Watch watch,
            long visits) {
        this.instance = instance;
        this.upToRenaming = upToRenaming;
        this.watch = watch;
        TightCore peeling = new TightCore(instance);
        boolean isFree = instance.lists().isFree();
        kept = peeling.kept();
        colors = new int[instance.size()];
        core = new Backtracking(peeling.slots(), isFree, rest -> complete(rest, methods, patience, watch), visits);
        fringe = new Fringe(instance, peeling.peeled(), colors, isFree);
    }

    /**
     * Returns the next coloring in a new array, or null after the last.
     *
     * @throws org.tincture.internal.schedule.Stalled if no method can tell whether some branch has a coloring
     */
    public int @Nullable [] next() {
        watch.check();
        if (renaming != null && renaming.advance()) {
            return renaming.current();
        }
        renaming = null;
        if (!advance()) {
            return null;
        }
        int[] coloring = colors.clone();
        if (!instance.lists().isFree()) {
            return coloring;
        }
        int used = FirstUse.rename(coloring);
        if (upToRenaming) {
            return coloring;
        }
        renaming = new Renaming(coloring, used, instance.colors());
        return renaming.current();
    }

    private boolean advance() {
        if (isInFringe && fringe.advance()) {
            return true;
        }
        isInFringe = core.advance(watch);
        if (isInFringe) {
            for (int v = 0; v < kept.length; v++) {
                colors[kept[v]] = core.colors()[v];
            }
            fringe.begin(core.highestColor());
        }
        return isInFringe;
    }

    private static long visitsFor(Instance instance) {
        return LEAST_VISITS
                + VISITS_PER_EDGE * ((long) instance.size() + instance.graph().edgeCount());
    }

    private static int @Nullable [] complete(Instance rest, List<Method> methods, Patience patience, Watch watch) {
        Reduction reduction = Reduction.of(rest);
        try {
            return reduction.obstruction() != null
                    ? null
                    : new WitnessHunt(reduction.instance(), methods).run(patience, watch);
        } catch (Impossible proved) {
            return null;
        }
    }
}
