package org.tincture.internal.questions;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.model.ColorSlots;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.PartialColoring;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Orders;

/**
 * Goes through the colorings of a core depth first, always at the vertex with the fewest open colors.
 *
 * <p>An <em>excursion</em> is the subtree of one new choice below a node that is known to have a coloring. If it stays
 * barren for long, it is undone and an oracle is asked about it as a whole. Then it is either skipped, or entered along
 * the oracle's coloring. It had yielded nothing, so nothing comes twice.
 */
final class Backtracking {
    private static final int STEPS_PER_POLL = 1 << 10;

    private final ColorSlots slots;
    private final PartialColoring partial;
    private final Trackers trackers;
    private final boolean upToRenaming;
    private final Function<Instance, int @Nullable []> oracle;
    private final long budget;
    private final int n;

    // By depth: the vertex, its next slot to try, a slot that was tried out of turn, and the highest color above it.
    private final int[] vertex;
    private final int[] nextSlot;
    private final int[] triedFirst;
    private final int[] highest;

    /** The number of vertices that are colored. */
    private int depth;

    private boolean isBegun;
    private int steps;

    /**
     * @param oracle returns a coloring of an instance, or null if it has none
     * @param budget the edges that an excursion may visit before the oracle is asked
     */
    Backtracking(ColorSlots slots, boolean upToRenaming, Function<Instance, int @Nullable []> oracle, long budget) {
        this.slots = slots;
        this.upToRenaming = upToRenaming;
        this.oracle = oracle;
        this.budget = budget;
        partial = new PartialColoring(slots, Orders.identity(slots.instance().size()));
        trackers = slots.instance().newTrackers();
        n = slots.instance().size();
        vertex = new int[n];
        nextSlot = new int[n];
        triedFirst = new int[n];
        highest = new int[n + 1];
    }

    /** The current coloring, in an array that the next one reuses. */
    int[] colors() {
        return partial.colors;
    }

    long edgesVisited() {
        return partial.edgesVisited();
    }

    int highestColor() {
        return highest[n];
    }

    /** Moves to the next coloring, and returns whether there is one. */
    boolean advance(RunContext context) {
        if (!isBegun) {
            isBegun = true;
            return explore(context);
        }
        while (depth > 0) {
            retreat();
            if (chooseNext() && explore(context)) {
                return true;
            }
        }
        return false;
    }

    /** Goes down to a coloring that extends the present choices, or returns false and leaves them as they are. */
    private boolean explore(RunContext context) {
        int top = depth;
        long limit = partial.edgesVisited() + budget;
        while (depth < n || trackers.excess() > 0) {
            if (++steps % STEPS_PER_POLL == 0) {
                context.check();
            }
            if (partial.edgesVisited() > limit) {
                while (depth > top) {
                    retreat();
                }
                return followOracle();
            }
            // With negative weights a broken quota may show only when every vertex has its color.
            boolean isDeadEnd = depth == n;
            if (!isDeadEnd) {
                open();
            }
            for (; isDeadEnd || !chooseNext(); isDeadEnd = false) {
                if (depth == top) {
                    return false;
                }
                retreat();
            }
        }
        return true;
    }

    private boolean followOracle() {
        int[] guide = oracle.apply(partial.remainder());
        if (guide == null) {
            return false;
        }
        while (depth < n) {
            open();
            int v = vertex[depth];
            if (upToRenaming && guide[v] > highest[depth] + 1) {
                exchange(guide, guide[v], highest[depth] + 1);
            }
            triedFirst[depth] = slots.of(v, guide[v]);
            choose(guide[v]);
        }
        return true;
    }

    private void open() {
        vertex[depth] = partial.tightest();
        nextSlot[depth] = slots.first(vertex[depth]);
        triedFirst[depth] = -1;
    }

    private boolean chooseNext() {
        int v = vertex[depth];
        for (int slot = partial.nextOpen(v, nextSlot[depth]); slot >= 0; slot = partial.nextOpen(v, slot + 1)) {
            int color = slots.color(v, slot);
            // Up to renaming, one unused color stands for them all.
            if (upToRenaming && color > highest[depth] + 1) {
                return false;
            }
            if (slot != triedFirst[depth] && trackers.fits(v, color)) {
                nextSlot[depth] = slot + 1;
                choose(color);
                return true;
            }
        }
        return false;
    }

    private void choose(int color) {
        partial.color(vertex[depth], color);
        trackers.add(vertex[depth], color);
        highest[depth + 1] = Math.max(highest[depth], color);
        depth++;
    }

    private void retreat() {
        int v = vertex[--depth];
        trackers.remove(v, partial.colors[v]);
        partial.uncolor(v);
    }

    private static void exchange(int[] coloring, int one, int other) {
        for (int v = 0; v < coloring.length; v++) {
            coloring[v] = coloring[v] == one ? other : coloring[v] == other ? one : coloring[v];
        }
    }
}
