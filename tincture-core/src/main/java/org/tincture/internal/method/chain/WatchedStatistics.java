package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Draws;

/**
 * The questions of yes or no that the check asks of a coloring, a bounded number for each vertex. One family asks
 * whether two vertices at distance 2 are alike. Lists tell colors apart, so with lists another asks whether a vertex has
 * a certain kind of color: in a clique no two vertices are ever alike.
 */
public final class WatchedStatistics {
    static final int FAMILIES = 2;

    /** Each vertex has its share of this many pairs, and at least a few. Beyond that, its pairs are drawn at random. */
    private static final int PAIRS = 1 << 17;

    private static final int LEAST_PAIRS_EACH = 4;

    final int vertices;
    private final IntUnaryOperator kindOf;
    private final long[] pairs;
    private final long[] kinds;

    /**
     * @param kindOf gives interchangeable colors the same number, and others not
     * @param starts the first colorings, whose kinds of color are the ones asked about
     */
    public WatchedStatistics(Instance instance, IntUnaryOperator kindOf, List<int[]> starts, Draws draws) {
        this.kindOf = kindOf;
        vertices = instance.size();
        LongStream.Builder near = LongStream.builder();
        LongStream.Builder held = LongStream.builder();
        int most = Math.max(LEAST_PAIRS_EACH, PAIRS / instance.size());
        for (int v = 0; v < instance.size(); v++) {
            addPairs(instance.graph(), v, most, draws, near);
            for (int i = 0; i < starts.size() && !instance.lists().isFree(); i++) {
                held.add(pack(v, kindOf.applyAsInt(starts.get(i)[v])));
            }
        }
        pairs = distinct(near.build().toArray());
        kinds = distinct(held.build().toArray());
    }

    public int count() {
        return pairs.length + kinds.length;
    }

    public long snapshotWork() {
        return 60L * vertices + 3L * pairs.length + 15L * kinds.length;
    }

    /** Safe to call from several threads. */
    public Snapshot snapshot(int[] colors) {
        long[] alike = ask(pairs, i -> colors[(int) (pairs[i] >>> 32)] == colors[(int) pairs[i]]);
        long[] ofKind = ask(kinds, i -> kindOf.applyAsInt(colors[(int) (kinds[i] >>> 32)]) == (int) kinds[i]);
        return new Snapshot(colors, new long[][] {alike, ofKind});
    }

    private static long[] ask(long[] probes, IntPredicate holds) {
        long[] bits = new long[(probes.length + 63) / 64];
        for (int i = 0; i < probes.length; i++) {
            bits[i >>> 6] |= (holds.test(i) ? 1L : 0L) << i;
        }
        return bits;
    }

    private static void addPairs(Adjacency graph, int v, int most, Draws draws, LongStream.Builder pairs) {
        long walks = 0;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            walks += graph.degree(graph.target[p]);
        }
        if (walks <= most) {
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                for (int q = graph.start[graph.target[p]]; q < graph.start[graph.target[p] + 1]; q++) {
                    addPair(graph, v, graph.target[q], pairs);
                }
            }
        } else {
            for (int i = 0; i < most; i++) {
                addPair(graph, v, anyNeighbor(graph, anyNeighbor(graph, v, draws), draws), pairs);
            }
        }
    }

    private static int anyNeighbor(Adjacency graph, int v, Draws draws) {
        return graph.target[graph.start[v] + draws.below(graph.degree(v))];
    }

    private static void addPair(Adjacency graph, int u, int v, LongStream.Builder pairs) {
        if (u != v && !graph.adjacent(u, v)) {
            pairs.add(pack(Math.min(u, v), Math.max(u, v)));
        }
    }

    private static long pack(int high, int low) {
        return (long) high << 32 | low;
    }

    private static long[] distinct(long[] values) {
        Arrays.sort(values);
        int kept = 0;
        for (long value : values) {
            if (kept == 0 || values[kept - 1] != value) {
                values[kept++] = value;
            }
        }
        return Arrays.copyOf(values, kept);
    }
}
