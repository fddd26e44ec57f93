package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.chain.move.Holders;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;

/**
 * What the check for mixing measures of a coloring: statistics, none of which a
 * renaming of interchangeable colors changes. Safe to share between threads.
 *
 * <p>The <em>counts</em> are each vertex's open colors, their total, and the sorted class sizes. The <em>indicators</em>
 * say whether two vertices are alike, and whether a vertex has a certain kind of color: in a clique with lists, no two
 * vertices are ever alike. A small problem has all its pairs watched, and a large one a bounded number for each vertex.
 */
final class WatchedStatistics {
    /** Up to so many vertices, every pair is watched. */
    static final int SMALL = 400;

    /** Each vertex has its share of this many random pairs at distance 2, and at least a few. */
    private static final int PAIRS = 1 << 15;

    private static final int LEAST_PAIRS_EACH = 3;

    private final Instance instance;
    private final int vertices;
    private final IntUnaryOperator kindOf;
    private final long[] pairs;
    private final long[] kinds;

    /** With more colors than vertices, the sizes say nothing that the pairs do not. */
    private final int sizes;

    /**
     * @param kindOf gives interchangeable colors the same number, and others not
     * @param starts the first colorings. What holds in one of them is watched, since a stuck chain would keep it
     * @param keys vertices of which every pair is to be watched, even in a large problem
     */
    WatchedStatistics(Instance instance, IntUnaryOperator kindOf, List<int[]> starts, int[] keys, Draws draws) {
        this.instance = instance;
        this.kindOf = kindOf;
        vertices = instance.size();
        sizes = instance.colors() <= vertices ? instance.colors() : 0;
        LongStream.Builder alike = LongStream.builder();
        int[] paired = vertices <= SMALL ? Orders.identity(vertices) : keys;
        for (int i = 0; i < paired.length; i++) {
            for (int j = 0; j < i; j++) {
                addPair(paired[j], paired[i], alike);
            }
        }
        if (vertices > SMALL) {
            addRandomPairs(starts, draws, alike);
        }
        pairs = alike.build().sorted().distinct().toArray();
        LongStream.Builder held = LongStream.builder();
        for (int[] start : instance.areColorsAlike() ? List.<int[]>of() : starts) {
            for (int v = 0; v < vertices; v++) {
                held.add(pack(v, kindOf.applyAsInt(start[v])));
            }
        }
        kinds = held.build().sorted().distinct().toArray();
    }

    /** Some at distance 2, and some that are alike in a start. */
    private void addRandomPairs(List<int[]> starts, Draws draws, LongStream.Builder alike) {
        int most = Math.max(LEAST_PAIRS_EACH, PAIRS / vertices);
        Adjacency graph = instance.graph();
        for (int v = 0; v < vertices; v++) {
            for (int i = 0; i < most && graph.degree(v) > 0; i++) {
                addPair(v, anyNeighbor(graph, anyNeighbor(graph, v, draws), draws), alike);
            }
        }
        for (int i = 0; i < starts.size(); i++) {
            int[] start = starts.get(i);
            Map<Integer, Integer> lastOfColor = new LinkedHashMap<>();
            for (int v : Orders.shuffled(vertices, draws)) {
                Integer classmate = lastOfColor.put(start[v], v);
                if (classmate != null && (v + i) % starts.size() < most / LEAST_PAIRS_EACH) {
                    addPair(classmate, v, alike);
                }
            }
        }
    }

    /** The number of statistics. The counts come first. */
    int size() {
        return vertices + 1 + sizes + pairs.length + kinds.length;
    }

    /** What it takes to measure one coloring. */
    long work() {
        return 30L * vertices + 3L * instance.graph().edgeCount() + 2L * pairs.length + 15L * kinds.length;
    }

    int[] counts(int[] colors) {
        int[] counts = Arrays.copyOf(Holders.openColors(instance, colors), vertices + 1 + sizes);
        for (int v = 0; v < vertices; v++) {
            counts[vertices] += counts[v];
            if (sizes > 0) {
                counts[vertices + colors[v]]++;
            }
        }
        Arrays.sort(counts, vertices + 1, counts.length);
        return counts;
    }

    /** Shifts a bit into each statistic's trace: the indicator, or whether the count is above its threshold. */
    void record(int[] colors, int[] thresholds, int[] traces) {
        int[] counts = counts(colors);
        int i = 0;
        for (; i < counts.length; i++) {
            traces[i] = traces[i] << 1 | (counts[i] > thresholds[i] ? 1 : 0);
        }
        for (long pair : pairs) {
            traces[i] = traces[i++] << 1 | (colors[(int) (pair >>> 32)] == colors[(int) pair] ? 1 : 0);
        }
        for (long kind : kinds) {
            traces[i] = traces[i++] << 1 | (kindOf.applyAsInt(colors[(int) (kind >>> 32)]) == (int) kind ? 1 : 0);
        }
    }

    /** The vertices that a statistic is about: none for the total and the sizes. */
    List<Integer> subjectsOf(int statistic) {
        int pair = statistic - vertices - 1 - sizes;
        if (pair < 0) {
            return statistic < vertices ? List.of(statistic) : List.of();
        }
        return pair < pairs.length
                ? List.of((int) (pairs[pair] >>> 32), (int) pairs[pair])
                : List.of((int) (kinds[pair - pairs.length] >>> 32));
    }

    /** The indicators that are about none but these vertices. */
    IntStream about(int[] some) {
        BitSet isIn = new BitSet();
        Arrays.stream(some).forEach(isIn::set);
        return IntStream.range(vertices + 1 + sizes, isIn.isEmpty() ? 0 : size())
                .filter(statistic -> subjectsOf(statistic).stream().allMatch(isIn::get));
    }

    private static int anyNeighbor(Adjacency graph, int v, Draws draws) {
        return graph.target[graph.start[v] + draws.below(graph.degree(v))];
    }

    private void addPair(int u, int v, LongStream.Builder found) {
        if (u != v && !instance.graph().adjacent(u, v)) {
            found.add(pack(Math.min(u, v), Math.max(u, v)));
        }
    }

    private static long pack(int high, int low) {
        return (long) high << 32 | low;
    }
}
