package org.tincture.internal.model;

/**
 * Numbers the pairs of a vertex and a color in its list. Without quotas, no list of a core that was peeled for finding is
 * longer than its vertex's degree, so a table with an entry for each slot is no larger than the graph.
 */
public final class ColorSlots {
    private final Instance instance;
    private final Lists lists;
    private final boolean free;
    private final int[] first;

    public ColorSlots(Instance instance) {
        this.instance = instance;
        lists = instance.lists();
        free = lists.isFree();
        first = new int[instance.size() + 1];
        for (int v = 0; v < instance.size(); v++) {
            first[v + 1] = first[v] + lists.of(v).size();
        }
    }

    public Instance instance() {
        return instance;
    }

    public int count() {
        return first[instance.size()];
    }

    /** The slots of v run from this one up to, and without, the first of v + 1. */
    public int first(int v) {
        return first[v];
    }

    /** The slot of this color at v; negative if its list lacks it. */
    public int of(int v, int color) {
        int rank = free ? color - 1 : lists.of(v).rankOf(color);
        return rank < 0 ? -1 : first[v] + rank;
    }

    public int color(int v, int slot) {
        return lists.of(v).get(slot - first[v]);
    }
}
