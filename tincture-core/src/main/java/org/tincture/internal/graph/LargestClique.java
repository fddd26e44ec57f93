package org.tincture.internal.graph;

import java.util.Arrays;
import org.tincture.internal.util.IntList;

/**
 * Looks for a largest clique among the later neighbors of each vertex in turn, by branch and bound with greedy colorings
 * as bounds. A vertex whose search takes too long is put off to the next pass, which allows more.
 */
public final class LargestClique {
    private static final long FIRST_ALLOWANCE = 20_000;
    private static final long LAST_ALLOWANCE = 100_000_000;

    private final Adjacency graph;
    private final SmallestLast order;
    private final int floor;
    private final int[] localPlusOne;
    private final IntList members = new IntList();
    private final IntList chosen = new IntList();
    private IntList roots = new IntList();
    private IntList putOff = new IntList();
    private int nextRoot;
    private long allowance = FIRST_ALLOWANCE;
    private int[] best = {};
    private long[] rows = {};
    private int words;
    private long work;
    private long limit;

    /** It wastes no time on cliques that are no larger than the floor. */
    public LargestClique(Adjacency graph, SmallestLast order, int floor) {
        this.floor = floor;
        this.graph = graph;
        this.order = order;
        localPlusOne = new int[graph.vertexCount()];
        for (int i = graph.vertexCount() - 1; i >= 0; i--) {
            roots.add(order.order[i]);
        }
    }

    /** The largest so far. */
    public int[] best() {
        return best;
    }

    public long work() {
        return work;
    }

    public boolean isOver() {
        return nextRoot == roots.size();
    }

    /** Searches from one more vertex. */
    public void step() {
        int root = roots.get(nextRoot++);
        if (!searchFrom(root) && allowance < LAST_ALLOWANCE) {
            putOff.add(root);
        }
        if (isOver()) {
            roots = putOff;
            putOff = new IntList();
            nextRoot = 0;
            allowance *= 8;
        }
    }

    private boolean searchFrom(int root) {
        members.clear();
        int toBest = 0;
        for (int p = graph.start[root]; p < graph.start[root + 1]; p++) {
            if (order.position[graph.target[p]] > order.position[root]) {
                members.add(order.position[graph.target[p]]);
                toBest += Arrays.binarySearch(best, graph.target[p]) >= 0 ? 1 : 0;
            }
        }
        work += 20 + 5L * graph.degree(root);
        if (toBest == best.length) {
            // A huge clique grows this way, a vertex at a time, at no cost.
            best = Arrays.copyOf(best, toBest + 1);
            best[toBest] = root;
            Arrays.sort(best);
        }
        if (members.size() < Math.max(floor, best.length)) {
            return true;
        }
        long[] all = loadMembers();
        chosen.clear();
        chosen.add(root);
        limit = work + allowance + 4L * members.size() * members.size();
        return expand(all);
    }

    /** Numbers the members from the latest, which has the densest surroundings, and returns the set of them. */
    private long[] loadMembers() {
        int[] positions = members.toArray();
        Arrays.sort(positions);
        words = (positions.length + 63) >> 6;
        rows = new long[positions.length * words];
        long[] all = new long[words];
        for (int i = 0; i < positions.length; i++) {
            members.set(i, order.order[positions[positions.length - 1 - i]]);
            localPlusOne[members.get(i)] = i + 1;
            all[i >> 6] |= 1L << i;
        }
        for (int i = 0; i < positions.length; i++) {
            loadRow(i, members.get(i));
        }
        for (int i = 0; i < positions.length; i++) {
            localPlusOne[members.get(i)] = 0;
        }
        return all;
    }

    private void loadRow(int i, int v) {
        boolean isHub = graph.degree(v) > 16 * members.size();
        int probes = isHub ? members.size() : graph.degree(v);
        for (int probe = 0; probe < probes; probe++) {
            int j = isHub
                    ? (graph.adjacent(v, members.get(probe)) ? probe : -1)
                    : localPlusOne[graph.target[graph.start[v] + probe]] - 1;
            if (j >= 0) {
                rows[i * words + (j >> 6)] |= 1L << j;
            }
        }
        work += 20 + (isHub ? 30L : 2L) * probes;
    }

    /** Tries to add some of the candidates to the chosen, and returns whether it tried all that could win. */
    private boolean expand(long[] candidates) {
        IntList colored = colorGreedily(candidates);
        if (colored.isEmpty() && chosen.size() > best.length) {
            best = chosen.toArray();
            Arrays.sort(best);
        }
        while (!colored.isEmpty() && chosen.size() + colored.removeLast() > Math.max(floor, best.length)) {
            int i = colored.removeLast();
            long[] common = new long[words];
            Arrays.setAll(common, w -> candidates[w] & rows[i * words + w]);
            chosen.add(members.get(i));
            if (work > limit || !expand(common)) {
                return false;
            }
            chosen.removeLast();
            candidates[i >> 6] &= ~(1L << i);
        }
        return true;
    }

    /** Each candidate followed by its color, by rising color. No clique has two of one color. */
    private IntList colorGreedily(long[] candidates) {
        IntList colored = new IntList();
        long[] left = candidates.clone();
        long[] open = new long[words];
        for (int color = 1, before = -1; colored.size() > before; color++) {
            before = colored.size();
            System.arraycopy(left, 0, open, 0, words);
            for (int w = 0; w < words; w++) {
                while (open[w] != 0) {
                    int i = w << 6 | Long.numberOfTrailingZeros(open[w]);
                    open[w] &= open[w] - 1;
                    left[w] &= ~(1L << i);
                    for (int later = w; later < words; later++) {
                        open[later] &= ~rows[i * words + later];
                    }
                    colored.add(i);
                    colored.add(color);
                }
            }
        }
        work += 80 + colored.size() * (5L + words / 2);
        return colored;
    }
}
