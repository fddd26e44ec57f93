package org.tincture.internal.peeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;

/** What peeling leaves of an instance, in connected components. */
public final class Core {
    private final Instance whole;
    private final List<int[]> components = new ArrayList<>();
    private final int[] local; // scratch for induced(); 0, or a vertex's new number plus one

    public Core(Instance whole, int[] vertices) {
        this.whole = whole;
        local = new int[whole.size()];
        boolean[] unvisited = new boolean[whole.size()];
        for (int v : vertices) {
            unvisited[v] = true;
        }
        for (int v : vertices) {
            if (unvisited[v]) {
                components.add(componentOf(v, unvisited));
            }
        }
        // Small components come first, so that a large one cannot use up their budget.
        components.sort((first, second) -> Integer.compare(first.length, second.length));
    }

    public int size() {
        return components.stream().mapToInt(vertices -> vertices.length).sum();
    }

    /** The vertices of each component, ascending. */
    public List<int[]> components() {
        return components;
    }

    /** The instance on these ascending vertices, numbered from 0. */
    public Instance induced(int[] vertices) {
        if (vertices.length == whole.size()) {
            return whole;
        }
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i + 1;
        }
        Adjacency graph = whole.graph();
        Adjacency induced = Adjacency.of(vertices.length, sink -> {
            for (int i = 0; i < vertices.length; i++) {
                for (int p = graph.start[vertices[i]]; p < graph.start[vertices[i] + 1]; p++) {
                    if (local[graph.target[p]] > i + 1) {
                        sink.edge(i, local[graph.target[p]] - 1);
                    }
                }
            }
        });
        for (int v : vertices) {
            local[v] = 0;
        }
        Lists lists = whole.lists();
        return new Instance(
                induced,
                lists.isFree() ? lists : Lists.of(lists.colors(), vertices.length, i -> lists.of(vertices[i])));
    }

    private int[] componentOf(int source, boolean[] unvisited) {
        Adjacency graph = whole.graph();
        IntList found = new IntList();
        found.add(source);
        unvisited[source] = false;
        for (int head = 0; head < found.size(); head++) {
            int v = found.get(head);
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (unvisited[graph.target[p]]) {
                    unvisited[graph.target[p]] = false;
                    found.add(graph.target[p]);
                }
            }
        }
        int[] vertices = found.toArray();
        Arrays.sort(vertices);
        return vertices;
    }
}
