package org.tincture.internal.method.trial;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Loads;

/** Takes a proposed coloring vertex by vertex, and notices as early as it can that it breaks a list, an edge or a quota. */
public final class Filter {
    /** From 1 by vertex, and 0 where there is none yet. */
    public final int[] colors;

    private final Adjacency graph;
    private final Lists lists;
    private final Loads loads;
    private final long workToClear;
    private long work;

    public Filter(Instance instance) {
        graph = instance.graph();
        lists = instance.lists();
        loads = new Loads(instance);
        colors = new int[instance.size()];
        workToClear = 20
                + colors.length / 4
                + 4L * instance.colors() * instance.quotas().size();
    }

    public void clear() {
        Arrays.fill(colors, 0);
        loads.clear();
        work += workToClear;
    }

    /** Gives an uncolored vertex its color, and returns false if the proposal can no longer succeed. */
    public boolean add(int v, int color) {
        colors[v] = color;
        boolean fits = lists.of(v).allows(color);
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            fits &= colors[graph.target[p]] != color;
        }
        work += 8 + graph.degree(v) + 12L * loads.degree(v);
        return fits && loads.add(v, color);
    }

    /** Whether the quotas are kept, once every vertex has been added. */
    public boolean keepsQuotas() {
        return loads.excess() == 0;
    }

    public long work() {
        return work;
    }
}
