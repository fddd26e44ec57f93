package org.tincture.internal.method.chain.move;

import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;

/**
 * Swaps two colors in a cluster that may stop short of a Kempe component, and so makes and mends conflicts. It is a
 * Metropolis–Hastings move, reversible for the given weights, and costs what the cluster touches.
 */
public final class ClusterMove {
    /** The chance that the seed is sought among the vertices in conflict, if there are any. */
    private static final double FOCUS = 0.9;

    /** The chances, one of which is drawn for each move, that the cluster does not cross an edge. */
    private static final double[] STOPS = {0.01, 0.1, 0.5, 0.9};

    /** A larger cluster is refused, both ways. It would seldom be accepted, and Kempe sweeps swap large ones for less. */
    private static final int LARGEST = 64;

    private final Assignment state;
    private final int[] colors;
    private final int[] start;
    private final int[] target;
    private final int[] cluster = new int[LARGEST];
    private final boolean[] inCluster;
    private int size;

    /** Pairs of a member and a neighbor that has one of the two colors and was not taken along with it. */
    private final IntList border = new IntList();

    private long work;

    public ClusterMove(Assignment state) {
        this.state = state;
        colors = state.colors;
        start = state.graph.start;
        target = state.graph.target;
        inCluster = new boolean[colors.length];
    }

    /** Makes one move, which may be refused, and returns its work. */
    public long move(ConflictWeights weights, Chance chance) {
        work = 40;
        int seed = state.conflicts > 0 && chance.happens(FOCUS)
                ? state.inConflict.get(chance.below(state.inConflict.size()))
                : chance.below(colors.length);
        Palette palette = state.lists.of(seed);
        if (palette.size() == 1) {
            return work;
        }
        int a = colors[seed];
        int b = palette.get(chance.below(palette.size() - 1));
        b = b == a ? palette.get(palette.size() - 1) : b;
        double stop = STOPS[chance.below(STOPS.length)];
        if (grow(seed, a, b, stop, chance)) {
            decide(a, b, stop, weights, chance);
        }
        while (size > 0) {
            inCluster[cluster[--size]] = false;
        }
        return work;
    }

    /** Returns whether the cluster may swap. */
    private boolean grow(int seed, int a, int b, double stop, Chance chance) {
        border.clear();
        cluster[size++] = seed;
        inCluster[seed] = true;
        for (int next = 0; next < size; next++) {
            int v = cluster[next];
            int own = colors[v];
            int other = own == a ? b : a;
            work += 40 + (start[v + 1] - start[v]) * 3L / 2;
            for (int p = start[v], end = start[v + 1]; p < end; p++) {
                int u = target[p];
                if ((colors[u] != own && colors[u] != other) || inCluster[u]) {
                    continue;
                }
                if (colors[u] == own || chance.happens(stop)) {
                    border.add(v);
                    border.add(u);
                } else if (size == LARGEST || !state.lists.of(u).allows(own)) {
                    return false;
                } else {
                    cluster[size++] = u;
                    inCluster[u] = true;
                }
            }
        }
        return true;
    }

    private void decide(int a, int b, double stop, ConflictWeights weights, Chance chance) {
        int before = state.conflicts;
        int after = before;
        for (int i = 0; i < border.size(); i += 2) {
            after += changeAt(i);
        }
        if (after > weights.cap()) {
            return;
        }

        double forth = seedChance(state.inConflict.size());
        double back = seedChance(state.inConflict.size() + shiftClashes(1));
        work += 30 + 5L * border.size();
        if (!chance.happens(weights.ratio(before, after, stop) * back / forth)
                || !state.quotas.admits(cluster, size, a ^ b, weights.excessFactor(), chance)) {
            shiftClashes(-1);
            return;
        }
        for (int i = 0; i < size; i++) {
            state.remember(cluster[i]);
            colors[cluster[i]] ^= a ^ b;
        }
        for (int i = 0; i < border.size(); i++) {
            state.inConflict.set(border.get(i), state.clashes[border.get(i)] > 0);
        }
        state.conflicts = after;
    }

    /** What the swap does to the conflicts on an edge of the border. */
    private int changeAt(int position) {
        int outer = border.get(position + 1);
        return inCluster[outer] ? 0 : colors[outer] == colors[border.get(position)] ? -1 : 1;
    }

    /** Counts the clashes as after the swap, or back again. Returns how many more vertices are then in conflict. */
    private int shiftClashes(int sign) {
        int more = 0;
        for (int i = 0; i < border.size(); i += 2) {
            int change = sign * changeAt(i);
            for (int end = i; end < i + 2; end++) {
                int v = border.get(end);
                more += Integer.signum(state.clashes[v] + change) - Integer.signum(state.clashes[v]);
                state.clashes[v] += change;
            }
        }
        return more;
    }

    /** The chance that a move has its seed in the cluster and draws the other of the two colors from the seed's list. */
    private double seedChance(int allInConflict) {
        double focused = allInConflict == 0 ? 0 : FOCUS / allInConflict;
        double anywhere = (allInConflict == 0 ? 1 : 1 - FOCUS) / colors.length;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            int v = cluster[i];
            sum += (anywhere + (state.clashes[v] > 0 ? focused : 0))
                    / (state.lists.of(v).size() - 1);
        }
        return sum;
    }
}
