package org.tincture.internal.method.chain.move;

/**
 * Swaps the colors of any two vertices, which a tight quota allows where it refuses to let either go alone. It is a
 * Metropolis–Hastings move, reversible for the given weights.
 */
public final class Swap {
    /** The chance that the first vertex is an end of a random conflict, if there are a few. */
    private static final double FOCUS = 0.9;

    private final Assignment state;
    private final int[] colors;
    private final int[] pair = new int[2];

    public Swap(Assignment state) {
        this.state = state;
        colors = state.colors;
    }

    /** Makes one move, which may be refused, and returns its work. */
    public long move(ConflictWeights weights, Chance chance) {
        int before = state.conflicts;
        int v = isFocused(before) && chance.happens(FOCUS) ? state.endOfConflict(chance) : chance.below(colors.length);
        int u = chance.below(colors.length);
        int a = colors[v];
        int b = colors[u];
        if (a == b || !state.lists.of(v).allows(b) || !state.lists.of(u).allows(a)) {
            return 40;
        }
        long work = 70L + state.graph.degree(v) + state.graph.degree(u);
        int clashes = state.clashes[v] + state.clashes[u];
        int clashesAfter = state.holders(v, b, u) + state.holders(u, a, v);
        int after = before - clashes + clashesAfter;
        pair[0] = v;
        pair[1] = u;
        if (after > weights.cap()
                || !chance.happens(
                        weights.ratio(before, after, 1) * pairChance(clashesAfter, after) / pairChance(clashes, before))
                || !state.quotas.admits(pair, 2, a ^ b, weights.excessFactor(), chance)) {
            return work;
        }
        state.remember(v);
        state.remember(u);
        state.recolor(v, b);
        state.recolor(u, a);
        return 2 * work;
    }

    /** The chance that the first vertex is one of two that are in so many of all the conflicts. */
    private double pairChance(int clashes, int conflicts) {
        double anywhere = 2.0 / colors.length;
        return isFocused(conflicts) ? (1 - FOCUS) * anywhere + FOCUS * clashes / (2 * conflicts) : anywhere;
    }

    /** Among many conflicts, picking one would cost more than the move. */
    private static boolean isFocused(int conflicts) {
        return conflicts > 0 && conflicts <= Moves.FEW_CONFLICTS;
    }
}
