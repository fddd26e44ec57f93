package org.tincture.internal.peeling;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/**
 * The vertices that can be taken off, one after another, because they have the same number of open colors however the
 * rest is colored: those without a list whose neighbors form a clique, and isolated ones. This takes all of a forest
 * or a chordal graph.
 */
public final class Peeling {
    private static final int IN_CORE = Integer.MAX_VALUE;

    private final Instance instance;
    private final int[] rank;
    private final int[] degree; // of a peeled vertex, when it was peeled
    private final int[] order;
    private final boolean provesNone;
    private int largestDegree;

    public Peeling(Instance instance, Watch watch) {
        this.instance = instance;
        Adjacency graph = instance.graph();
        rank = new int[instance.size()];
        Arrays.fill(rank, IN_CORE);
        degree = new int[instance.size()];
        Arrays.setAll(degree, graph::degree);
        IntList peeled = new IntList();
        provesNone = !peelAll(new SimplicialCheck(graph, instance.colors(), v -> rank[v] != IN_CORE, watch), peeled);
        order = peeled.toArray();
    }

    /** Whether it met a clique larger than k, or an empty list. */
    public boolean provesNone() {
        return provesNone;
    }

    /** The vertices that are left to color, ascending. There are none if no coloring exists. */
    public int[] core() {
        return IntStream.range(0, provesNone ? 0 : rank.length)
                .filter(v -> rank[v] == IN_CORE)
                .toArray();
    }

    /** Lists the factors by which the count exceeds the core's: a number of open colors, and how many have it. */
    public void forEachPower(BiConsumer<Integer, Integer> action) {
        Map<Integer, Integer> vertices = new TreeMap<>();
        for (int v : order) {
            vertices.merge(open(v), 1, Integer::sum);
        }
        (provesNone ? Map.of(0, 1) : vertices).forEach(action);
    }

    /** The factor by which the count exceeds the core's; 0 if there is no coloring. */
    public Factors factors() {
        Factors factors = new Factors();
        forEachPower((open, vertices) -> factors.multiplyBy(BigInteger.valueOf(open), vertices));
        return factors;
    }

    /** Extends a coloring of the core, uniformly. */
    public void draw(Draws draws, int[] colors) {
        Adjacency graph = instance.graph();
        int[] taken = new int[largestDegree];
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            int count = 0;
            for (int p = graph.start[v]; count < degree[v]; p++) {
                if (rank[graph.target[p]] > i) {
                    taken[count++] = colors[graph.target[p]];
                }
            }
            colors[v] = OpenColors.draw(instance.lists().of(v), taken, count, draws);
        }
    }

    private int open(int v) {
        return instance.lists().of(v).size() - degree[v];
    }

    /** Returns false on finding that there is no coloring. */
    private boolean peelAll(SimplicialCheck cliques, IntList peeled) {
        BucketQueue waiting = new BucketQueue(rank.length, 0);
        for (int v = 0; v < rank.length; v++) {
            waiting.put(v, 0);
        }
        while (waiting.size() > 0) {
            int v = waiting.take();
            if (degree[v] == 0 || (instance.lists().of(v).isFull() && cliques.isSimplicial(v, degree[v]))) {
                if (open(v) <= 0) {
                    return false;
                }
                rank[v] = peeled.size();
                peeled.add(v);
                largestDegree = Math.max(largestDegree, degree[v]);
                detach(v, cliques, waiting);
            }
        }
        return !cliques.foundTooLarge();
    }

    private void detach(int v, SimplicialCheck cliques, BucketQueue waiting) {
        Adjacency graph = instance.graph();
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            if (rank[u] == IN_CORE) {
                if (degree[u]-- == degree[v]) {
                    cliques.markSimplicial(u); // it has no neighbor outside v's clique
                }
                if (!waiting.contains(u)) {
                    waiting.put(u, 0);
                }
            }
        }
    }
}
