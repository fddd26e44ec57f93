package org.tincture.internal.decompose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;

/**
 * Gives an instance with the same colorings as another, and fewer edges. A vertex with one color is pinned: that color is
 * struck from its neighbors' palettes, which may pin them in turn. Then every edge between disjoint palettes goes, so
 * a pinned vertex stays, with its number, as an isolated vertex with one color.
 */
public final class Pins {
    private final Instance original;
    private final Adjacency graph;
    private final Lists lists;
    private final Map<Integer, Set<Integer>> struck = new LinkedHashMap<>();
    private final int[] pinnedTo;
    private final IntList pinned = new IntList();

    private Pins(Instance original) {
        this.original = original;
        graph = original.graph();
        lists = original.lists();
        pinnedTo = new int[original.size()];
    }

    /** Throws {@link Impossible} if some vertex is left with no color. */
    public static Instance propagate(Instance original) {
        return original.lists().isFree() ? original : new Pins(original).run();
    }

    private Instance run() {
        for (int v = 0; v < original.size(); v++) {
            if (lists.of(v).size() == 0) {
                throw noColorLeft(v);
            }
            if (lists.of(v).size() == 1) {
                pin(v);
            }
        }
        for (int next = 0; next < pinned.size(); next++) {
            int v = pinned.get(next);
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (!strike(graph.target[p], pinnedTo[v])) {
                    throw noColorLeft(graph.target[p]);
                }
            }
        }
        return reduced();
    }

    /** Returns whether v still has a color. */
    private boolean strike(int v, int color) {
        if (pinnedTo[v] != 0) {
            return pinnedTo[v] != color;
        }
        if (lists.of(v).allows(color)) {
            Set<Integer> colors = struck.computeIfAbsent(v, vertex -> new LinkedHashSet<>(4));
            if (colors.add(color) && colors.size() == lists.of(v).size() - 1) {
                pin(v);
            }
        }
        return true;
    }

    private void pin(int v) {
        pinnedTo[v] = remaining(v).get(0);
        pinned.add(v);
    }

    private Palette remaining(int v) {
        Set<Integer> colors = struck.get(v);
        return colors == null
                ? lists.of(v)
                : lists.of(v).without(colors.stream().mapToInt(c -> c).sorted().toArray());
    }

    private Instance reduced() {
        Map<Integer, Palette> changes = new LinkedHashMap<>();
        struck.keySet().forEach(v -> changes.put(v, remaining(v)));
        Lists rest = lists.with(original.size(), changes);
        return original.with(graph.keeping(rest::overlap), rest);
    }

    private Impossible noColorLeft(int v) {
        List<Integer> culprits = new ArrayList<>(List.of(v));
        Set<Integer> taken = new LinkedHashSet<>();
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int color = pinnedTo[graph.target[p]];
            if (color != 0 && lists.of(v).allows(color) && taken.add(color)) {
                culprits.add(graph.target[p]);
            }
        }
        return new Impossible(Impossible.Proof.NO_COLOR_LEFT, culprits, null);
    }
}
