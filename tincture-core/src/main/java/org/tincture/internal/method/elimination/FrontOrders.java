package org.tincture.internal.method.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.BucketQueue;
import org.tincture.internal.util.Orders;

/** Orders that move one front across a connected graph. On lattices they are much narrower than the greedy ones. */
final class FrontOrders {
    private static final int CORNERS = 4;
    private static final int HOPELESS_FRONT = 1 << 10;

    /** Dissection leaves stretches of 2 to this power as they are. */
    private static final int LEAF_LEVEL = 10;

    private FrontOrders() {}

    /** Hands over each sweep in turn, starting with the order of the input. */
    static void forEach(Adjacency graph, Consumer<int[]> action) {
        int[] vertices = Orders.identity(graph.vertexCount());
        action.accept(vertices);
        int[] byDegree = Orders.sortedBy(vertices, graph::degree);
        int far = Orders.sortedBy(vertices, distancesFrom(graph, byDegree[0]))[vertices.length - 1];
        growingFrom(graph, byDegree[0]).ifPresent(action);
        growingFrom(graph, far).ifPresent(action);

        // Corners have the lowest degree, if they exist. On a grid, the distances to two corners on one side differ
        // by the same amount all along a row, and a row has far fewer colorings than a diagonal.
        List<IntUnaryOperator> corners = new ArrayList<>();
        int ordinary = graph.degree(byDegree[vertices.length / 2]);
        for (int i = 0; i < CORNERS && graph.degree(byDegree[i]) < ordinary; i++) {
            IntUnaryOperator here = distancesFrom(graph, byDegree[i]);
            int[] outward = Orders.sortedBy(vertices, here);
            for (IntUnaryOperator there : corners) {
                int apart = here.applyAsInt(byDegree[corners.indexOf(there)]);
                action.accept(Orders.sortedBy(outward, v -> apart + here.applyAsInt(v) - there.applyAsInt(v)));
            }
            corners.add(here);
        }
    }

    /** The most vertices that are ever on the front: not yet eliminated, and next to one that is. */
    static int width(Adjacency graph, int[] sweep) {
        int[] position = Orders.inverse(sweep);
        int[] change = new int[sweep.length];
        for (int v = 0; v < sweep.length; v++) {
            change[reached(graph, position, v)]++;
            change[position[v]]--;
        }
        for (int i = 1; i < change.length; i++) {
            change[i] += change[i - 1];
        }
        return Arrays.stream(change).max().orElse(0);
    }

    /**
     * A sweep cut in halves again and again, with the fronts at the cuts eliminated last. It is up to three times as
     * wide, but most of its counts are short, where a long sweep carries counts of n digits through n steps.
     */
    static int[] dissected(Adjacency graph, int[] sweep) {
        int[] position = Orders.inverse(sweep);
        return Orders.sortedBy(sweep, v -> {
            int cutsCrossed = reached(graph, position, v) ^ position[v];
            return Math.max(LEAF_LEVEL, Integer.SIZE - Integer.numberOfLeadingZeros(cutsCrossed));
        });
    }

    static IntUnaryOperator distancesFrom(Adjacency graph, int source) {
        int[] distance = new int[graph.vertexCount()];
        Arrays.fill(distance, -1);
        int[] queue = new int[distance.length];
        queue[0] = source;
        distance[source] = 0;
        for (int head = 0, tail = 1; head < tail; head++) {
            int v = queue[head];
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (distance[graph.target[p]] < 0) {
                    distance[graph.target[p]] = distance[v] + 1;
                    queue[tail++] = graph.target[p];
                }
            }
        }
        return v -> distance[v];
    }

    /** The position at which v joins the front, or its own if it never does. */
    private static int reached(Adjacency graph, int[] position, int v) {
        int first = position[v];
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            first = Math.min(first, position[graph.target[p]]);
        }
        return first;
    }

    /** Always eliminates the vertex of the front that brings the fewest new ones onto it. */
    private static Optional<int[]> growingFrom(Adjacency graph, int source) {
        int[] order = new int[graph.vertexCount()];
        int[] unreached = new int[order.length];
        Arrays.setAll(unreached, graph::degree);
        boolean[] isReached = new boolean[order.length];
        BucketQueue front = new BucketQueue(order.length, Bag.CAPACITY);
        IntConsumer reach = u -> {
            isReached[u] = true;
            front.put(u, unreached[u]);
            for (int p = graph.start[u]; p < graph.start[u + 1]; p++) {
                int w = graph.target[p];
                unreached[w]--;
                if (front.contains(w)) {
                    front.put(w, unreached[w]);
                }
            }
        };
        reach.accept(source);
        for (int step = 0; step < order.length; step++) {
            if (front.size() > HOPELESS_FRONT) {
                return Optional.empty();
            }
            int v = front.take();
            order[step] = v;
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (!isReached[graph.target[p]]) {
                    reach.accept(graph.target[p]);
                }
            }
        }
        return Optional.of(order);
    }
}
