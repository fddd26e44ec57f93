package org.tincture;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.engine.Methods;
import org.tincture.internal.engine.Supervision;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Obstructions;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.listing.Enumeration;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Stalled;

/** The source of one stream of a {@link ColoringLister}. */
final class ListedColorings implements Spliterator<Coloring> {
    private final ColoringProblem problem;
    private final boolean upToRenaming;
    private final boolean hasTimeout;
    private final Watch watch;
    private @Nullable Enumeration enumeration;
    private boolean isBegun;
    private long listed;

    ListedColorings(ColoringProblem problem, boolean upToRenaming, Supervision supervision) {
        this.problem = problem;
        this.upToRenaming = upToRenaming;
        hasTimeout = supervision.timeout() != null;
        watch = supervision.start();
    }

    @Override
    public boolean tryAdvance(Consumer<? super Coloring> action) {
        int[] colors;
        try {
            if (!isBegun) {
                enumeration = begin();
                isBegun = true;
            }
            colors = enumeration == null ? null : enumeration.next();
        } catch (TimeUp timeUp) {
            throw gaveUp(true);
        } catch (Stalled stalled) {
            throw gaveUp(stalled.timedOut());
        }
        if (colors != null) {
            action.accept(Coloring.found(colors, ++listed));
        }
        return colors != null;
    }

    @Override
    public @Nullable Spliterator<Coloring> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | DISTINCT | NONNULL;
    }

    /** Null if there is a short proof that there is no coloring. */
    private @Nullable Enumeration begin() {
        Reduction reduction = problem.reduction();
        Instance instance = reduction.instance();
        if (reduction.obstruction() != null || Obstructions.find(instance, watch) != null) {
            return null;
        }
        Patience patience = hasTimeout ? Patience.ENDLESS : Patience.USUAL.scaledTo(instance);
        return new Enumeration(instance, upToRenaming, Methods.ALL, patience, watch);
    }

    private GaveUpException gaveUp(boolean timedOut) {
        String progress = listed == 0
                ? "before the first coloring. This does not prove that there is none."
                : String.format(Locale.ROOT, "after %,d coloring%s. There may be more.", listed, listed > 1 ? "s" : "");
        return new GaveUpException((timedOut ? "timed out " : "gave up ") + progress, timedOut, OptionalInt.empty());
    }
}
