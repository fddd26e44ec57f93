package org.tincture.internal.method.recycler;

import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.model.SlackBounds;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/**
 * The step that tries to place the earliest unplaced vertex, taken when there is no virtual edge. Neighbors are
 * searched latest first.
 *
 * <p>A clash with the first neighbor would reveal nothing and change nothing, so a vertex with a full palette draws
 * from the other k - 1 colors to begin with.
 */
final class Insertion {
    private static final int NO_CLASH = 0;

    /** The attempts to place a vertex. */
    long attempts;

    private final Index index;
    private final PlacedVertices placement;
    private final Clash clash;
    private final Lists lists;
    private final int k;
    private final SlackBounds bounds;
    private final int[] earlierStart;
    private final int[] earlier;
    private final IntList around = new IntList();

    Insertion(OrderedInstance ordered, Index index, Clash clash) {
        this.index = index;
        this.clash = clash;
        placement = index.placement;
        lists = ordered.instance().lists();
        k = lists.colors();
        bounds = ordered.slackBounds();
        earlierStart = ordered.earlierStart;
        earlier = ordered.earlier;
    }

    /** Makes one attempt, for any vertex with any palette. */
    void insert(Draws draws) {
        attempts++;
        int v = placement.earliestUnplaced();
        Palette palette = lists.of(v);
        around.clear();
        placement.addPlacedNeighborsTo(around, v, Integer.MAX_VALUE);
        int color = palette.isFull() && k > 1 && !around.isEmpty()
                ? otherThan(index.colorOf(around.get(0)), draws)
                : palette.get(draws.below(palette.size()));
        int hit = 0;
        while (hit < around.size() && index.colorOf(around.get(hit)) != color) {
            hit++;
        }
        if (hit == around.size()) {
            placement.placeEarliest(color);
        } else if (palette.isFull()) {
            clash.settle(around.backingArray(), 0, hit, bounds.anywhere(), draws);
        } else {
            index.separate(around.get(hit), around, 0, hit);
            index.confine(around.get(hit), v);
        }
    }

    /** Whether {@link #insertRun} can take the next vertex. */
    boolean canRun() {
        return placement.holes.isEmpty() && k > 1 && lists.isFree(placement.frontier);
    }

    /**
     * The same step for vertex after vertex at the frontier, where the placed neighbors are just the earlier ones.
     * Stops before {@code end}, before a vertex with a list, after a clash that is not settled at once, or after so many
     * clashes.
     */
    void insertRun(int end, int mostClashes, Draws draws) {
        int first = placement.frontier;
        int clashes = 0;
        boolean settled = true;
        while (settled && clashes < mostClashes) {
            int color = placeUntilClash(end, draws);
            if (color == NO_CLASH) {
                break;
            }
            clashes++;
            int from = earlierStart[placement.frontier];
            int hit = from + 1;
            while (placement.colors.get(earlier[hit]) != color) {
                hit++;
            }
            settled = clash.settle(earlier, from, hit, bounds.atFrontier(), draws);
        }
        placement.work += earlierStart[placement.frontier] - earlierStart[first];
        attempts += placement.frontier - first + clashes;
    }

    /**
     * Returns the color that clashed. With colors to spare most of the time goes here, so it calls nothing that is not
     * inlined, and its state stays in registers.
     */
    private int placeUntilClash(int end, Draws draws) {
        ColorArray colors = placement.colors.local();
        int[] starts = earlierStart;
        int[] rows = earlier;
        boolean allFree = lists.isFree();
        int v = placement.frontier;
        int to = starts[v];
        do {
            int from = to;
            to = starts[v + 1];
            int color = from == to ? 1 + draws.below(k) : otherThan(colors.get(rows[from]), draws);
            // Turns negative at an equal color: one branch to guess for each vertex, not one for each neighbor.
            int equal = 0;
            for (int p = from + 1; p < to; p++) {
                equal |= (colors.get(rows[p]) ^ color) - 1;
            }
            if (equal < 0) {
                placement.frontier = v;
                return color;
            }
            colors.set(v, color);
        } while (++v != end && (allFree || lists.isFree(v)));
        placement.frontier = v;
        return NO_CLASH;
    }

    private int otherThan(int taken, Draws draws) {
        int color = 1 + draws.below(k - 1);
        // Adds one from `taken` on, without a branch that could only be guessed.
        return color + ((taken - 1 - color) >>> 31);
    }
}
