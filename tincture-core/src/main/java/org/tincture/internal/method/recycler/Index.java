package org.tincture.internal.method.recycler;

import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;

/**
 * The graph H of the placed vertices and the virtual edges, with a coloring that is uniform among the proper ones
 * of H, and the operations that record in H what a step has found out.
 *
 * <p>Lists act as k <em>color vertices</em>: the number -c stands for a vertex that always has color c, comes before
 * all others, and is adjacent to those whose palette lacks c. Only virtual edges to them are stored. The
 * <em>slack</em> of a vertex is k less its degree in H, color vertices included.
 */
final class Index {
    private static final int WORK_PER_PAIR = 6;

    final PlacedVertices placement;
    final VirtualEdges virtual;

    private final Lists lists;
    private final IntList former = new IntList();

    Index(Instance instance) {
        lists = instance.lists();
        placement = new PlacedVertices(instance);
        virtual = new VirtualEdges(instance.size());
    }

    int colorOf(int v) {
        return v < 0 ? -v : placement.colors.get(v);
    }

    Palette paletteOf(int v) {
        return lists.of(v);
    }

    int slack(int v) {
        return virtual.touches(v) ? virtual.slack(v) : slackWithoutVirtualEdges(v);
    }

    int slackWithoutVirtualEdges(int v) {
        return lists.of(v).size() - placement.placedNeighborCount(v);
    }

    /** A lower bound on the slack of v with one virtual edge, while one of its neighbors is unplaced. */
    int leastSlack(int v) {
        return lists.of(v).size() - placement.degree(v);
    }

    /** Fills the list as {@link #addNeighborsTo} does. */
    void listNeighbors(int v, IntList list, int size) {
        list.clear();
        addNeighborsTo(list, v, size);
    }

    /**
     * Adds the stored neighbors of v in H until the list has this size: the virtual ones, newest first, then the real
     * ones, latest first.
     */
    void addNeighborsTo(IntList list, int v, int size) {
        virtual.addTargetsTo(list, v, size);
        placement.addPlacedNeighborsTo(list, v, size);
    }

    /** Records that s and t have different colors. */
    void separate(int s, int t) {
        int early = Math.min(s, t);
        int late = Math.max(s, t);
        placement.work += WORK_PER_PAIR;
        if (late >= 0 && canBeEqual(early, late) && !virtual.joins(early, late)) {
            if (s >= 0) {
                seat(s);
            }
            if (t >= 0) {
                seat(t);
            }
            virtual.add(early, late);
        }
    }

    /** Records that s differs from each vertex at the positions {@code from} to {@code to - 1} of the list. */
    void separate(int s, IntList list, int from, int to) {
        placement.prefetch(list.backingArray(), from, to);
        for (int i = from; i < to; i++) {
            separate(s, list.get(i));
        }
    }

    /** Whether the real edges and the palettes let {@code early} and the vertex {@code late} share a color. */
    boolean canBeEqual(int early, int late) {
        if (early < 0) {
            return lists.of(late).allows(-early);
        }
        return !placement.adjacent(late, early) && lists.overlap(early, late);
    }

    /** Unplaces v, and leaves its neighbors in {@link #former}. */
    void remove(int v) {
        listNeighbors(v, former, Integer.MAX_VALUE);
        int virtualCount = 0;
        for (; virtual.touches(v); virtualCount++) {
            virtual.drop(virtual.first(v));
        }
        for (int i = virtualCount; i < former.size(); i++) {
            if (virtual.touches(former.get(i))) {
                virtual.addSlack(former.get(i), 1);
            }
        }
        placement.unplace(v);
    }

    /** Records that s and t have the same color: the earlier takes over the constraints of the later, and is returned. */
    int contract(int s, int t) {
        int kept = Math.min(s, t);
        int gone = Math.max(s, t);
        remove(gone);
        separate(kept, former, 0, former.size());
        confine(kept, gone);
        return kept;
    }

    /** Records the color of v, which contracts v with that color's vertex. */
    void expose(int v) {
        contract(-colorOf(v), v);
    }

    /**
     * Records that v, if still placed, has a color from the palette of {@code model}. That takes a virtual edge for
     * each color ruled out; where those would be over a quarter of v's colors, its color is recorded outright, which tells more
     * but costs nothing that grows with k.
     */
    void confine(int v, int model) {
        Palette bound = lists.of(model);
        if (bound.isFull() || v < 0 || !placement.isPlaced(v)) {
            return;
        }
        Palette own = lists.of(v);
        int shared = own.sharedWith(bound);
        if (own.size() - shared > shared / 3) {
            expose(v);
            return;
        }
        int candidates = bound.listsAllowed() ? own.size() : bound.listedCount();
        for (int i = 0; i < candidates; i++) {
            int color = bound.listsAllowed() ? own.get(i) : bound.listed(i);
            if (!bound.allows(color)) {
                separate(-color, v);
            }
        }
    }

    private void seat(int v) {
        if (!virtual.touches(v)) {
            virtual.seat(v, slackWithoutVirtualEdges(v));
        }
    }
}
