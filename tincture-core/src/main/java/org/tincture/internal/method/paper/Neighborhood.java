package org.tincture.internal.method.paper;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.ColorSet;
import org.tincture.internal.util.IntList;

/** What "Remove forbidden" reads around one vertex. It is scratch space: nothing in it outlives a step. */
final class Neighborhood {
    private final Adjacency graph;
    private final PaperIndex index;
    private final IntList free = new IntList();
    private final IntList frozenColors = new IntList();
    private final IntList repeats = new IntList();
    private final ColorSet seen = new ColorSet();

    Neighborhood(Adjacency graph, PaperIndex index) {
        this.graph = graph;
        this.index = index;
    }

    /** Sorts the neighbors of v into free and frozen ones. This reveals nothing beyond the index. */
    void survey(int v) {
        free.clear();
        frozenColors.clear();
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int w = graph.target[p];
            if (index.isFrozen(w)) {
                frozenColors.add(index.color(w));
            } else if (index.isFree(w)) {
                free.add(w);
            }
        }
    }

    /** The free neighbors, in adjacency order. */
    IntList free() {
        return free;
    }

    boolean hasFrozenAt(int color) {
        for (int i = 0; i < frozenColors.size(); i++) {
            if (frozenColors.get(i) == color) {
                return true;
            }
        }
        return false;
    }

    /** The most colors that the neighbors can block: one for each free neighbor, and those of the frozen ones. */
    int mostBlocked() {
        return free.size() + (frozenColors.isEmpty() ? 0 : seeFrozenColors(frozenColors.size()));
    }

    /** The free neighbors that block no new color: a frozen neighbor or an earlier free one has theirs. */
    IntList repeats() {
        seeFrozenColors(frozenColors.size() + free.size());
        repeats.clear();
        for (int i = 0; i < free.size(); i++) {
            if (!seen.add(index.color(free.get(i)))) {
                repeats.add(free.get(i));
            }
        }
        return repeats;
    }

    /** Starts {@link #seen} afresh with the frozen colors, and returns how many are distinct. */
    private int seeFrozenColors(int capacity) {
        seen.reset(capacity);
        int distinct = 0;
        for (int i = 0; i < frozenColors.size(); i++) {
            if (seen.add(frozenColors.get(i))) {
                distinct++;
            }
        }
        return distinct;
    }
}
