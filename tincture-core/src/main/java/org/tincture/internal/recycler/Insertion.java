package org.tincture.internal.recycler;

import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.IntList;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;

/**
 * The step that tries to place the earliest unplaced vertex, taken when there is no virtual edge.
 *
 * <p>A clash with the first neighbor would reveal nothing and change nothing, so a vertex with a full palette draws
 * from the other k - 1 colors to begin with.
 */
final class Insertion {
    /** With this much slack everywhere, new virtual edges nearly always go at once, and are not worth storing. */
    private static final int SLACK_TO_DELETE_AT_ONCE = 4;

    /** The attempts to place a vertex. */
    long attempts;

    /** The deletions done within those attempts. */
    long deletions;

    private final Index index;
    private final Placement placement;
    private final Deletion deletion;
    private final Lists lists;
    private final int[] earlierStart;
    private final int[] earlier;
    private final int leastSlack;
    private final IntList around = new IntList();

    Insertion(OrderedInstance ordered, Index index, Deletion deletion) {
        this.index = index;
        this.deletion = deletion;
        placement = index.placement;
        lists = ordered.instance().lists();
        earlierStart = ordered.earlierStart;
        earlier = ordered.earlier;
        leastSlack = ordered.leastSlack();
    }

    /** Makes one attempt, for any vertex with any palette. */
    void insert(Draws draws) {
        attempts++;
        int v = placement.earliestUnplaced();
        Palette palette = lists.of(v);
        index.listNeighbors(v, around, Integer.MAX_VALUE);
        int color = palette.isFull() && palette.size() > 1 && !around.isEmpty()
                ? otherThan(index.colorOf(around.get(0)), palette.size(), draws)
                : palette.get(draws.below(palette.size()));
        for (int j = 0; j < around.size(); j++) {
            int w = around.get(j);
            if (index.colorOf(w) == color) {
                index.separate(w, around, 0, j);
                index.confine(w, v);
                return;
            }
        }
        placement.placeEarliest(color);
    }

    /** Whether {@link #insertRun} can take the next vertex. */
    boolean canRun() {
        return placement.holes.isEmpty() && lists.colors() > 1 && isFree(placement.frontier);
    }

    /**
     * The same step for vertex after vertex at the frontier, where the placed neighbors are just the earlier ones.
     * Stops before {@code end}, before a vertex with a list, after a clash that is not settled at once, or after so many clashes.
     */
    void insertRun(int end, int mostClashes, Draws draws) {
        ColorArray colors = placement.colors;
        int k = lists.colors();
        int first = placement.frontier;
        int v = first;
        int clashes = 0;
        do {
            int from = earlierStart[v];
            int to = earlierStart[v + 1];
            int color = from == to ? 1 + draws.below(k) : otherThan(colors.get(earlier[from]), k, draws);
            int p = from + 1;
            while (p < to && colors.get(earlier[p]) != color) {
                p++;
            }
            if (p >= to) {
                colors.set(v++, color);
            } else {
                clashes++;
                placement.frontier = v;
                if (!settle(from, p, draws) || clashes == mostClashes) {
                    break;
                }
            }
        } while (v < end && isFree(v));
        placement.frontier = v;
        placement.work += earlierStart[v] - earlierStart[first];
        attempts += v - first + clashes;
    }

    /** Deals with a clash at {@code earlier[hit]}, and returns true if the index is then as it was before. */
    private boolean settle(int from, int hit, Draws draws) {
        if (leastSlack < SLACK_TO_DELETE_AT_ONCE) {
            separateUpTo(from, hit, earlier[hit]);
            return false;
        }
        for (int p = hit - 1; p >= from; p--) {
            deletions++;
            // The real chance of trouble, 1 / (slack + 1), is at most this one, so the slack is seldom counted.
            if (draws.below(leastSlack + 1) == 0 && !deleteUnstored(from, p, earlier[hit], draws)) {
                return false;
            }
        }
        return true;
    }

    /** Goes on to delete the last of the unstored edges from w to {@code earlier[from]} ... {@code earlier[p]}. */
    private boolean deleteUnstored(int from, int p, int w, Draws draws) {
        int u = earlier[p];
        long work = placement.work;
        boolean deleted = !index.canBeEqual(u, w) || draws.below(index.slack(u)) > leastSlack;
        if (!deleted) {
            separateUpTo(from, p + 1, w);
            deleted = deletion.makeEqual(u, w, draws);
        }
        if (deleted) {
            index.virtual.clear();
            placement.work = work;
        }
        return deleted;
    }

    private void separateUpTo(int from, int to, int w) {
        for (int p = from; p < to; p++) {
            index.separate(w, earlier[p]);
        }
    }

    private boolean isFree(int v) {
        return lists.isFree() || lists.of(v).isFull();
    }

    private static int otherThan(int taken, int k, Draws draws) {
        int color = 1 + draws.below(k - 1);
        // Adds one from `taken` on, without a branch that could only be guessed.
        return color + ((taken - 1 - color) >>> 31);
    }
}
