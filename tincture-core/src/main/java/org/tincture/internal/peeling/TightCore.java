package org.tincture.internal.peeling;

import java.util.Arrays;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.random.Draws;

/** What is left when vertices with more colors than neighbors are peeled off. Each of its colorings extends to them. */
public final class TightCore {
    private final Instance whole;
    private final IntList peeled = new IntList();
    private final int[] kept;
    private final ColorSlots slots;

    public TightCore(Instance whole) {
        this.whole = whole;
        int[] slack = peel();
        int[] position = new int[whole.size()];
        kept = new int[whole.size() - peeled.size()];
        for (int v = 0, count = 0; v < position.length; v++) {
            position[v] = slack[v] > 0 ? -1 : count;
            if (position[v] >= 0) {
                kept[count++] = v;
            }
        }
        slots = new ColorSlots(peeled.isEmpty() ? whole : induced(position));
    }

    public ColorSlots slots() {
        return slots;
    }

    /** By the number of a vertex in the core, its number in the whole. */
    public int[] kept() {
        return kept.clone();
    }

    /** The other vertices, in the order of peeling. */
    public int[] peeled() {
        return peeled.toArray();
    }

    /** Returns each vertex's colors less its remaining neighbors, which is positive if it was peeled. */
    private int[] peel() {
        Adjacency graph = whole.graph();
        int[] slack = new int[whole.size()];
        for (int v = 0; v < slack.length; v++) {
            slack[v] = whole.lists().of(v).size() - graph.degree(v);
            if (slack[v] > 0) {
                peeled.add(v);
            }
        }
        for (int i = 0; i < peeled.size(); i++) {
            int v = peeled.get(i);
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (++slack[graph.target[p]] == 1) {
                    peeled.add(graph.target[p]);
                }
            }
        }
        return slack;
    }

    private Instance induced(int[] position) {
        Adjacency graph = Adjacency.of(
                kept.length,
                sink -> whole.graph().listTo((u, v) -> {
                    if (position[u] >= 0 && position[v] >= 0) {
                        sink.edge(position[u], position[v]);
                    }
                }));
        return new Instance(
                graph, Lists.of(whole.colors(), kept.length, v -> whole.lists().of(kept[v])));
    }

    /** Gives the peeled vertices random colors around a coloring of the core. */
    public int[] extend(int[] coreColors, Draws draws) {
        int[] colors = new int[whole.size()];
        for (int v = 0; v < kept.length; v++) {
            colors[kept[v]] = coreColors[v];
        }
        Adjacency graph = whole.graph();
        int[] taken = new int[graph.maxDegree()];
        for (int i = peeled.size() - 1; i >= 0; i--) {
            int v = peeled.get(i);
            int degree = graph.degree(v);
            for (int j = 0; j < degree; j++) {
                taken[j] = colors[graph.target[graph.start[v] + j]];
            }
            Arrays.sort(taken, 0, degree);
            Palette palette = whole.lists().of(v);
            do {
                colors[v] = palette.get(draws.below(palette.size()));
            } while (Arrays.binarySearch(taken, 0, degree, colors[v]) >= 0);
        }
        return colors;
    }
}
