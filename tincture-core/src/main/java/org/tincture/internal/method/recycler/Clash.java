package org.tincture.internal.method.recycler;

import org.tincture.internal.model.SlackBounds;
import org.tincture.internal.util.Draws;

/**
 * What follows when an insertion finds its color at a neighbor w: the index gains a virtual edge from w to each
 * neighbor before it in the row. Most of those edges go again at the first try, so they are deleted here, last first,
 * without being stored. What is left is stored when one does not go.
 */
final class Clash {
    /** The deletions tried. */
    long deletions;

    private final Index index;
    private final PlacedVertices placement;
    private final Deletion deletion;

    Clash(Index index, Deletion deletion) {
        this.index = index;
        this.deletion = deletion;
        placement = index.placement;
    }

    /**
     * Deals with a clash at {@code row[hit]}, in a row that runs from latest to earliest. Returns true if the index is
     * then as it was before.
     *
     * @param leastSlack one of the {@link SlackBounds}
     */
    boolean settle(int[] row, int from, int hit, int leastSlack, Draws draws) {
        placement.work += hit - from;
        for (int p = hit - 1; p >= from; p--) {
            // A few crowded vertices spoil a bound for the whole graph, and then each vertex has its own.
            int bound = leastSlack >= SlackBounds.USEFUL ? leastSlack : index.leastSlack(row[p]);
            if (bound >= SlackBounds.USEFUL) {
                deletions++;
                // The chance of trouble, 1 / (slack + 1), is at most this one, so the slack is seldom counted.
                if (draws.below(bound + 1) == 0 && !deleteInDoubt(row, from, p, row[hit], bound, draws)) {
                    return false;
                }
            } else if (!delete(row, from, p, row[hit], draws)) {
                return false;
            }
        }
        return true;
    }

    /** Deletes the edge from {@code row[p]} to w, unless that vertex is crowded. */
    private boolean delete(int[] row, int from, int p, int w, Draws draws) {
        if (!index.canBeEqual(w, row[p])) {
            return true;
        }
        int slack = index.slackWithoutVirtualEdges(row[p]) - 1;
        if (slack <= Deletion.CROWDED) {
            store(row, from, p + 1, w);
            return false;
        }
        deletions++;
        return draws.below(slack + 1) != 0 || makeEqual(row, from, p, w, slack, draws);
    }

    /** Draws the rest of the chance of trouble, (leastSlack + 1) / (slack + 1), and goes on as {@link #delete} does. */
    private boolean deleteInDoubt(int[] row, int from, int p, int w, int leastSlack, Draws draws) {
        long work = placement.work;
        int slack = index.slackWithoutVirtualEdges(row[p]) - 1;
        // A deletion that counted the slack must not be told apart from one that did not.
        placement.work = work;
        return !index.canBeEqual(w, row[p])
                || draws.below(slack + 1) > leastSlack
                || makeEqual(row, from, p, w, slack, draws);
    }

    private boolean makeEqual(int[] row, int from, int p, int w, int slack, Draws draws) {
        if (deletion.makeEqual(row[p], w, slack, draws)) {
            return true;
        }
        store(row, from, p, w);
        deletion.recordWhyNotEqual(row[p], w);
        return false;
    }

    private void store(int[] row, int from, int to, int w) {
        placement.prefetch(row, from, to);
        for (int p = from; p < to; p++) {
            index.separate(w, row[p]);
        }
    }
}
