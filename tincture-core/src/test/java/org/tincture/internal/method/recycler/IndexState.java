package org.tincture.internal.method.recycler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.IntList;

/**
 * All that a recycler holds apart from its colors and could base a later choice on: the index, the order of its
 * lists, and the counters that budgets read.
 *
 * @param placed a bit for each placed vertex
 * @param virtual pairs of a vertex and a neighbor by a virtual edge; -c stands for color c
 */
record IndexState(int placed, int frontier, List<Integer> virtual, long steps, long work) {
    static IndexState of(ContractionRecycler recycler) {
        Index index = recycler.index;
        int placed = 0;
        for (int v = 0; v < recycler.colors().size(); v++) {
            placed |= index.placement.isPlaced(v) ? 1 << v : 0;
        }
        List<Integer> virtual = new ArrayList<>();
        IntList targets = new IntList();
        for (int seat = 1; seat <= index.virtual.seated; seat++) {
            int v = index.virtual.vertexAt[seat];
            targets.clear();
            index.virtual.addTargetsTo(targets, v, Integer.MAX_VALUE);
            for (int i = 0; i < targets.size(); i++) {
                virtual.add(v);
                virtual.add(targets.get(i));
            }
        }
        return new IndexState(placed, recycler.reached(), virtual, recycler.steps(), recycler.work());
    }

    /** Puts a recycler that has just started into this index, with these colors. */
    void impose(ContractionRecycler recycler, List<Integer> colors) {
        Index index = recycler.index;
        index.placement.frontier = frontier;
        for (int v = 0; v < frontier; v++) {
            recycler.colors().set(v, colors.get(v));
            if (!has(v)) {
                index.placement.unplace(v);
            }
        }
        for (int i = 0; i < virtual.size(); i += 2) {
            index.separate(virtual.get(i), virtual.get(i + 1));
        }
    }

    /** The set that this index describes, found by brute force, with 0 for an unplaced vertex. */
    List<List<Integer>> colorings(Instance instance) {
        List<List<Integer>> found = new ArrayList<>();
        extend(instance, new int[instance.size()], 0, found);
        return found;
    }

    private void extend(Instance instance, int[] colors, int v, List<List<Integer>> found) {
        if (v == colors.length) {
            found.add(Arrays.stream(colors).boxed().toList());
        } else if (!has(v)) {
            extend(instance, colors, v + 1, found);
        } else {
            for (colors[v] = instance.colors(); colors[v] > 0; colors[v]--) {
                if (fits(instance, colors, v)) {
                    extend(instance, colors, v + 1, found);
                }
            }
        }
    }

    private boolean fits(Instance instance, int[] colors, int v) {
        boolean fits = instance.lists().of(v).allows(colors[v]);
        for (int u = 0; u < v && fits; u++) {
            fits = colors[u] != colors[v] || !instance.graph().adjacent(u, v);
        }
        for (int i = 0; i < virtual.size() && fits; i++) {
            int other = virtual.get(i ^ 1);
            fits = virtual.get(i) != v || colors[v] != (other < 0 ? -other : colors[other]);
        }
        return fits;
    }

    private boolean has(int v) {
        return (placed >> v & 1) != 0;
    }
}
