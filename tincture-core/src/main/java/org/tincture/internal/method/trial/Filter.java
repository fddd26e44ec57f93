package org.tincture.internal.method.trial;

import java.util.Arrays;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;

/** Takes a proposed coloring vertex by vertex, and notices as early as it can that it breaks a list, an edge or a constraint. */
public final class Filter {
    /** From 1 by vertex, and 0 where there is none yet. */
    public final int[] colors;

    private final Adjacency graph;
    private final Lists lists;
    private final Trackers trackers;
    private final long workToClear;
    private long work;

    public Filter(Instance instance) {
        graph = instance.graph();
        lists = instance.lists();
        trackers = instance.newTrackers();
        colors = new int[instance.size()];
        workToClear = 20
                + colors.length / 4
                + 4L * instance.colors() * instance.constraints().size();
    }

    public void clear() {
        Arrays.fill(colors, 0);
        trackers.clear();
        work += workToClear;
    }

    /** Gives an uncolored vertex its color, and returns false if the proposal can no longer succeed. */
    public boolean add(int v, int color) {
        colors[v] = color;
        boolean fits = lists.of(v).allows(color);
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            fits &= colors[graph.target[p]] != color;
        }
        work += 8 + graph.degree(v) + 12L * trackers.degree(v);
        return fits && trackers.add(v, color);
    }

    /** Whether the constraints are kept, once every vertex has been added. */
    public boolean keepsConstraints() {
        return trackers.excess() == 0;
    }

    public long work() {
        return work;
    }
}
