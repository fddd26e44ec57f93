package org.tincture.internal.decompose;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Components;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * An odd number of vertices, and the number of edges among them. The edges of one color are a matching, which leaves one of
 * these vertices out, so they can need more colors than any vertex has edges. The set is then called overfull.
 */
@SuppressWarnings("ArrayRecordComponent")
public record OddSet(int[] vertices, long edges) {
    /** The most of its edges that one color can take. */
    public int matching() {
        return vertices.length / 2;
    }

    public int colorsNeeded() {
        return (int) ((edges - 1) / matching() + 1);
    }

    /**
     * The overfull set that needs the most colors. Null proves nothing, since the search stops after work in proportion to the
     * size of the line graph.
     *
     * @param multiplicity for each entry of the graph's rows, how many edges it stands for
     */
    public static @Nullable OddSet findOverfull(Adjacency graph, IntUnaryOperator multiplicity) {
        Search search = new Search(graph, multiplicity);
        OddSet best = null;
        for (OddSet next = search.find(search.maxDegree); next != null; next = search.find(next.colorsNeeded())) {
            best = next;
        }
        return best;
    }

    /**
     * Padberg and Rao's method. Join each vertex to a sink by as many edges as it lacks of k. An odd set is then too much for k
     * colors just if fewer than k edges leave it, and if there is such a set, a Gomory–Hu tree has one as a subtree. The tree is
     * built as by Gusfield, except that vertices which no such cut separates are merged, so that most flows stay local.
     */
    private static final class Search {
        private static final long LEAST_STEPS = 20_000_000;
        private static final long STEPS_PER_PAIR = 16;

        private final Adjacency graph;
        private final Adjacency network;
        private final int sink;
        private final int[] degree;
        private final int maxDegree;
        private final int[] capacity;
        private final int[] flow;
        private final IntList flowing = new IntList();
        private final int[] parent;
        private final boolean[] merged;

        /** The vertices that the last search for a path reached, and for each the one before it; -1 for all others. */
        private final IntList reached = new IntList();

        private final int[] cameFrom;
        private long stepsLeft = LEAST_STEPS;
        private @Nullable OddSet found;

        Search(Adjacency graph, IntUnaryOperator multiplicity) {
            this.graph = graph;
            sink = graph.vertexCount();
            network = Adjacency.of(sink + 1, edges -> {
                graph.listTo(edges);
                IntStream.range(0, sink).forEach(v -> edges.edge(v, sink));
            });
            capacity = new int[network.target.length];
            flow = new int[capacity.length];
            degree = new int[sink];
            for (int v = 0; v < sink; v++) {
                for (int i = 0; i < graph.degree(v); i++) {
                    capacity[network.start[v] + i] = multiplicity.applyAsInt(graph.start[v] + i);
                    degree[v] += capacity[network.start[v] + i];
                }
                stepsLeft += STEPS_PER_PAIR * degree[v] * degree[v];
            }
            maxDegree = Arrays.stream(degree).max().orElse(0);
            parent = new int[sink + 1];
            merged = new boolean[sink + 1];
            cameFrom = new int[sink + 1];
            Arrays.fill(cameFrom, -1);
        }

        /** A set that k colors cannot serve, where no vertex has more than k edges. */
        @Nullable
        OddSet find(int k) {
            found = null;
            Components.forEach(graph, v -> true, component -> consider(component.toArray(), k));
            if (found != null || k <= 2) {
                return found;
            }
            for (int v = 0; v < sink; v++) {
                capacity[network.start[v + 1] - 1] = k - degree[v];
                capacity[network.start[sink] + v] = k - degree[v];
            }
            Arrays.fill(parent, sink);
            Arrays.fill(merged, false);
            // In a shuffled order the merged vertices soon lie everywhere, even on a long strip.
            for (int v : Orders.shuffled(sink, BitDraws.seeded(0, 0))) {
                merged[v] = carries(v, k);
                if (stepsLeft < 0) {
                    break;
                }
                if (!merged[v]) {
                    splitOff(v);
                }
            }
            considerOddSubtree(k);
            return found;
        }

        /** Whether k units can flow from a vertex to its parent. If not, what was reached is a minimum cut. */
        private boolean carries(int source, int k) {
            while (!flowing.isEmpty()) {
                flow[flowing.removeLast()] = 0;
            }
            for (int missing = k; missing > 0 && stepsLeft >= 0; ) {
                int end = findPath(source, parent[source]);
                if (end < 0) {
                    return false;
                }
                int amount = missing;
                for (int v = end; v != source; v = cameFrom[v]) {
                    int entry = network.find(cameFrom[v], v);
                    amount = Math.min(amount, capacity[entry] - flow[entry]);
                }
                for (int v = end; v != source; v = cameFrom[v]) {
                    push(network.find(cameFrom[v], v), amount);
                    push(network.find(v, cameFrom[v]), -amount);
                }
                missing -= amount;
            }
            return true;
        }

        private void push(int entry, int amount) {
            flow[entry] += amount;
            flowing.add(entry);
        }

        /** The end of a shortest path with room, at the goal or at a vertex merged with it; -1 if there is none. */
        private int findPath(int source, int goal) {
            forgetReached();
            reach(source, source);
            for (int head = 0; head < reached.size(); head++) {
                int u = reached.get(head);
                // Backwards, since the sink is last in each row.
                for (int p = network.start[u + 1] - 1; p >= network.start[u]; p--) {
                    int v = network.target[p];
                    stepsLeft--;
                    if (flow[p] < capacity[p] && cameFrom[v] < 0) {
                        reach(v, u);
                        if (v == goal || (merged[v] && parent[v] == goal)) {
                            return v;
                        }
                    }
                }
            }
            return -1;
        }

        /** Moves what is on this vertex's side of the cut from its parent to it. */
        private void splitOff(int vertex) {
            int old = parent[vertex];
            for (int i = 1; i < reached.size(); i++) {
                if (reached.get(i) != sink && parent[reached.get(i)] == old) {
                    parent[reached.get(i)] = vertex;
                }
            }
            if (old != sink && cameFrom[parent[old]] >= 0) {
                parent[vertex] = parent[old];
                parent[old] = vertex;
            }
        }

        private void considerOddSubtree(int k) {
            Adjacency tree =
                    Adjacency.of(sink + 1, edges -> IntStream.range(0, sink).forEach(v -> edges.edge(v, parent[v])));
            int[] order = subtree(tree, sink);
            int[] size = new int[order.length];
            for (int i = sink; i > 0 && found == null; i--) {
                int v = order[i];
                size[parent[v]] += ++size[v];
                if (size[v] % 2 == 1 && size[v] > 1) {
                    consider(subtree(tree, v), k);
                }
            }
        }

        /** Parents come before their children. */
        private int[] subtree(Adjacency tree, int top) {
            IntList below = new IntList();
            below.add(top);
            for (int head = 0; head < below.size(); head++) {
                int v = below.get(head);
                for (int p = tree.start[v]; p < tree.start[v + 1]; p++) {
                    below.addTimes(tree.target[p], tree.target[p] == parent[v] ? 0 : 1);
                }
            }
            return below.toArray();
        }

        /** Counts the edges of a set itself, so that the proof does not rest on the flows. */
        private void consider(int[] vertices, int k) {
            forgetReached();
            Arrays.stream(vertices).forEach(v -> reach(v, v));
            long ends = 0;
            for (int v : vertices) {
                for (int p = network.start[v]; p < network.start[v + 1]; p++) {
                    ends += cameFrom[network.target[p]] < 0 ? 0 : capacity[p];
                }
            }
            if (found == null && vertices.length % 2 == 1 && ends > k * (vertices.length - 1L)) {
                Arrays.sort(vertices);
                found = new OddSet(vertices, ends / 2);
            }
        }

        private void reach(int vertex, int from) {
            cameFrom[vertex] = from;
            reached.add(vertex);
        }

        private void forgetReached() {
            while (!reached.isEmpty()) {
                cameFrom[reached.removeLast()] = -1;
            }
        }
    }
}
