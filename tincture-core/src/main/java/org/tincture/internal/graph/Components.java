package org.tincture.internal.graph;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.tincture.internal.util.IntList;

/** The connected pieces of a graph, found in linear time. */
public final class Components {
    private Components() {}

    /** Hands over each component of the graph on the admitted vertices, in a list that is reused, as a search finds it. */
    public static void forEach(Adjacency graph, IntPredicate admitted, Consumer<IntList> action) {
        boolean[] seen = new boolean[graph.vertexCount()];
        IntList found = new IntList();
        for (int root = 0; root < seen.length; root++) {
            if (!seen[root] && admitted.test(root)) {
                seen[root] = true;
                found.clear();
                found.add(root);
                for (int head = 0; head < found.size(); head++) {
                    for (int p = graph.start[found.get(head)]; p < graph.start[found.get(head) + 1]; p++) {
                        if (!seen[graph.target[p]] && admitted.test(graph.target[p])) {
                            seen[graph.target[p]] = true;
                            found.add(graph.target[p]);
                        }
                    }
                }
                action.accept(found);
            }
        }
    }

    public static int count(Adjacency graph) {
        int[] count = {0};
        forEach(graph, v -> true, component -> count[0]++);
        return count[0];
    }

    /** The ends of the shortest runs of consecutive vertices that no edge leaves, ascending. */
    public static int[] blockEnds(Adjacency graph) {
        IntList ends = new IntList();
        int reach = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.degree(v) > 0) {
                reach = Math.max(reach, graph.target[graph.start[v + 1] - 1]);
            }
            if (reach <= v) {
                ends.add(v + 1);
            }
        }
        return ends.toArray();
    }
}
