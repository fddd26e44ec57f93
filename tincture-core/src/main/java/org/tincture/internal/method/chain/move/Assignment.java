package org.tincture.internal.method.chain.move;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.VertexSet;

/** A color from its list for every vertex. A conflict is an edge whose ends are alike. */
public final class Assignment {
    final Adjacency graph;
    final Lists lists;
    final int[] colors;
    final QuotaFilter quotas;

    /** By vertex: the conflicts that it is in. */
    final int[] clashes;

    final VertexSet inConflict;
    int conflicts;

    /** The vertices that moves have changed since the last {@link #mark}, and their colors then; else 0. */
    private final IntList changed = new IntList();

    private final int[] markedColors;

    public Assignment(Instance instance) {
        graph = instance.graph();
        lists = instance.lists();
        colors = new int[instance.size()];
        quotas = new QuotaFilter(instance, colors);
        clashes = new int[colors.length];
        inConflict = new VertexSet(colors.length);
        markedColors = new int[colors.length];
    }

    /** An assignment in which each vertex has a uniform color of its list. */
    public static Assignment uniform(Instance instance, Draws draws) {
        Assignment state = new Assignment(instance);
        Arrays.setAll(
                state.colors,
                v -> state.lists.of(v).get(draws.below(state.lists.of(v).size())));
        state.load(state.colors);
        return state;
    }

    /** Takes a copy of these colors, and forgets all that went before. */
    public void load(int[] newColors) {
        mark();
        System.arraycopy(newColors, 0, colors, 0, colors.length);
        quotas.load();
        while (inConflict.size() > 0) {
            inConflict.set(inConflict.get(0), false);
        }
        Arrays.fill(clashes, 0);
        conflicts = 0;
        graph.listTo((u, v) -> {
            if (colors[u] == colors[v]) {
                addConflict(u, v, 1);
            }
        });
    }

    public int conflicts() {
        return conflicts;
    }

    /** How far the quotas are from being kept. */
    public long excess() {
        return quotas.excess();
    }

    /** The conflicts and the excess, which are 0 just if this is a valid coloring. */
    public long faults() {
        return conflicts + excess();
    }

    /** The colors by vertex, which the next move changes. */
    public int[] colors() {
        return colors;
    }

    /** Makes this the assignment that {@link #undo} returns to. */
    public void mark() {
        while (!changed.isEmpty()) {
            markedColors[changed.removeLast()] = 0;
        }
    }

    /** Takes back the moves since the last mark. */
    public void undo() {
        for (int i = 0; i < changed.size(); i++) {
            int v = changed.get(i);
            quotas.shift(v, colors[v], markedColors[v]);
            recolor(v, markedColors[v]);
        }
        mark();
    }

    /** Notes the color of v before a move changes it. */
    void remember(int v) {
        if (markedColors[v] == 0) {
            markedColors[v] = colors[v];
            changed.add(v);
        }
    }

    /** A random end of a random conflict. The work grows with the conflicts. */
    int endOfConflict(Chance chance) {
        int end = chance.below(2 * conflicts);
        int v = -1;
        for (int position = 0; end >= 0; position++) {
            v = inConflict.get(position);
            end -= clashes[v];
        }
        return v;
    }

    /** How many neighbors of v, but for one vertex, hold this color. */
    int holders(int v, int color, int except) {
        int holders = 0;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            holders += colors[graph.target[p]] == color && graph.target[p] != except ? 1 : 0;
        }
        return holders;
    }

    /** The quotas must have been told. */
    void recolor(int v, int color) {
        int old = colors[v];
        if (color == old) {
            return;
        }
        colors[v] = color;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            if (colors[u] == old || colors[u] == color) {
                addConflict(u, v, colors[u] == color ? 1 : -1);
            }
        }
    }

    private void addConflict(int u, int v, int change) {
        conflicts += change;
        clashes[u] += change;
        clashes[v] += change;
        inConflict.set(u, clashes[u] > 0);
        inConflict.set(v, clashes[v] > 0);
    }
}
