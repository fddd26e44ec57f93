package org.tincture.internal.method.elimination;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BucketQueue;

/** Orders that always eliminate the vertex that looks cheapest now, and make a clique of its neighbors. */
final class GreedyOrder {
    private static final int STEPS_PER_POLL = 1 << 8;

    /** What makes a vertex cheap. Among equals, the one untouched for longest goes first. */
    enum Rule {
        MIN_DEGREE,
        /**
         * Like min-degree, with degrees up to 2 all alike. A long path then shrinks evenly and not from one end, which
         * keeps most of the counts in its tables short.
         */
        BALANCED,
        /** The fewest new edges. */
        MIN_FILL
    }

    private final FillGraph graph;
    private final Rule rule;
    private final int worstScore;
    private final int[] score;
    private final BucketQueue queue;
    private long probesLeft;

    GreedyOrder(Adjacency original, Rule rule, long effort) {
        this.rule = rule;
        graph = new FillGraph(original);
        int largestDegree = Math.min(Bag.CAPACITY, original.vertexCount());
        worstScore = rule == Rule.MIN_FILL ? largestDegree * largestDegree / 2 : largestDegree;
        score = new int[original.vertexCount()];
        queue = new BucketQueue(score.length, worstScore);
        probesLeft = effort;
    }

    /** The tests of adjacency that the effort still allows. */
    long probesLeft() {
        return probesLeft;
    }

    /** The order, or null if it is too wide for a bag or looks to need more tests of adjacency than the effort. */
    int @Nullable [] run(RunContext context) {
        int[] order = new int[score.length];
        for (int v = 0; v < order.length && probesLeft >= 0; v++) {
            rescore(v);
        }
        for (int step = 0; step < order.length; step++) {
            order[step] = queue.take();
            long degree = graph.degree(order[step]);
            long probesAtThisRate = (order.length - step) * degree * (degree - 1) / 2;
            if (probesLeft < probesAtThisRate || degree >= Bag.CAPACITY) {
                return null;
            }
            eliminate(order[step]);
            if (step % STEPS_PER_POLL == 0) {
                context.check();
            }
        }
        return order;
    }

    private void eliminate(int v) {
        graph.remove(v);
        int[] neighbors = graph.neighbors(v);
        int degree = graph.degree(v);
        for (int i = 0; i < degree; i++) {
            for (int j = 0; j < i; j++) {
                if (!adjacent(neighbors[i], neighbors[j])) {
                    connect(neighbors[i], neighbors[j]);
                }
            }
        }
        for (int i = 0; i < degree; i++) {
            rescore(neighbors[i]);
        }
    }

    /** A new edge saves one of fill for each common neighbor of its ends. Those of two hubs are not looked for. */
    private void connect(int u, int w) {
        int lower = graph.degree(u) <= graph.degree(w) ? u : w;
        if (rule == Rule.MIN_FILL && graph.degree(lower) < Bag.CAPACITY) {
            int[] candidates = graph.neighbors(lower);
            for (int i = 0; i < graph.degree(lower); i++) {
                int common = candidates[i];
                if (score[common] > 0 && score[common] < worstScore && adjacent(common, u + w - lower)) {
                    queue.put(common, --score[common]);
                }
            }
        }
        graph.connect(u, w);
    }

    private void rescore(int v) {
        score[v] = switch (rule) {
            case MIN_DEGREE -> graph.degree(v);
            case BALANCED -> Math.max(2, graph.degree(v));
            case MIN_FILL -> graph.degree(v) < Bag.CAPACITY ? fill(v) : worstScore;
        };
        queue.put(v, score[v]);
    }

    private int fill(int v) {
        int[] neighbors = graph.neighbors(v);
        int missing = 0;
        for (int i = 0; i < graph.degree(v); i++) {
            for (int j = 0; j < i; j++) {
                missing += adjacent(neighbors[i], neighbors[j]) ? 0 : 1;
            }
        }
        return missing;
    }

    private boolean adjacent(int u, int v) {
        probesLeft--;
        return graph.adjacent(u, v);
    }

    /** A graph that loses vertices and gains edges. No operation costs more, over time, for touching a hub. */
    private static final class FillGraph {
        private static final int LONGEST_SCAN = 64;

        private final int[][] rows; // removed vertices stay in a row until it is next tidied
        private final int[] length;
        private final int[] degree;
        private final boolean[] removed;
        private final Map<Integer, Set<Integer>> hubs =
                new LinkedHashMap<>(); // copies of long rows, made when first needed

        FillGraph(Adjacency graph) {
            int n = graph.vertexCount();
            rows = new int[n][];
            Arrays.setAll(rows, v -> Arrays.copyOfRange(graph.target, graph.start[v], graph.start[v + 1]));
            degree = new int[n];
            Arrays.setAll(degree, graph::degree);
            length = degree.clone();
            removed = new boolean[n];
        }

        int degree(int v) {
            return degree[v];
        }

        /** An array that starts with the {@link #degree} neighbors of v, until v gains or loses one. */
        int[] neighbors(int v) {
            if (length[v] > degree[v]) {
                int kept = 0;
                for (int i = 0; i < length[v]; i++) {
                    if (!removed[rows[v][i]]) {
                        rows[v][kept++] = rows[v][i];
                    }
                }
                if (length[v] > LONGEST_SCAN && kept <= LONGEST_SCAN) {
                    hubs.remove(v);
                }
                length[v] = kept;
            }
            return rows[v];
        }

        boolean adjacent(int u, int v) {
            int shorter = length[u] <= length[v] ? u : v;
            int other = u + v - shorter;
            if (length[shorter] > LONGEST_SCAN) {
                return hubs.computeIfAbsent(shorter, this::rowAsSet).contains(other);
            }
            int[] row = rows[shorter];
            for (int i = 0; i < length[shorter]; i++) {
                if (row[i] == other) {
                    return true;
                }
            }
            return false;
        }

        /** Removes a vertex. Its own neighbors and degree stay readable. */
        void remove(int v) {
            int[] row = neighbors(v);
            removed[v] = true;
            for (int i = 0; i < degree[v]; i++) {
                degree[row[i]]--;
            }
        }

        /** Adds an edge that is not there yet. */
        void connect(int u, int v) {
            append(u, v);
            append(v, u);
        }

        private void append(int v, int neighbor) {
            if (length[v] == rows[v].length) {
                int[] row = neighbors(v);
                rows[v] = 2 * degree[v] < row.length ? row : Arrays.copyOf(row, 2 * row.length + 2);
            }
            Set<Integer> copy = length[v] > LONGEST_SCAN ? hubs.get(v) : null;
            if (copy != null) {
                copy.add(neighbor);
            }
            rows[v][length[v]++] = neighbor;
            degree[v]++;
        }

        private Set<Integer> rowAsSet(int v) {
            Set<Integer> set = new LinkedHashSet<>();
            for (int i = 0; i < length[v]; i++) {
                set.add(rows[v][i]);
            }
            return set;
        }
    }
}
