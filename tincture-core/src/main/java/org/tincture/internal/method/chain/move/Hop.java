package org.tincture.internal.method.chain.move;

import org.tincture.internal.model.Palette;

/**
 * Recolors one vertex, mostly an end of a conflict, which thereby hops to another edge or ends. A {@link ClusterMove}
 * guesses its color, and in a tight coloring nearly every guess is refused; a hop weighs all colors in one look.
 *
 * <p>It is a Gibbs step on the pair of an assignment and the chosen vertex, so each color counts by the weight of its
 * assignment times the chance that this vertex would be chosen there. It is reversible for the given weights.
 */
public final class Hop {
    /** The chance that the vertex is an end of a random conflict, if there is any. */
    private static final double FOCUS = 0.9;

    /** A hop neither leaves nor takes a color that more neighbors than this hold. */
    private static final int MOST_HOLDERS = 3;

    private final Assignment state;
    private final Holders holders;
    private final double anywhere;
    private final double[] weightByHolders = new double[MOST_HOLDERS + 2];
    private final double[] sums;

    public Hop(Assignment state) {
        this.state = state;
        holders = new Holders(state.graph, state.colors);
        anywhere = 1.0 / state.colors.length;
        sums = new double[holders.counts.length];
    }

    /** Makes one move, which may be refused, and returns its work. That grows with the conflicts. */
    public long move(ConflictWeights weights, Chance chance) {
        int v = state.conflicts > 0 && chance.happens(FOCUS)
                ? state.endOfConflict(chance)
                : chance.below(state.colors.length);
        Palette palette = state.lists.of(v);
        int own = state.clashes[v];
        long work = 30L + state.conflicts;
        if (own > MOST_HOLDERS || !holders.canCount(v, palette)) {
            return work;
        }
        work += 50 + holders.count(v, palette) + 2L * palette.size();
        weigh(state.conflicts - own, weights);
        holders.counts[palette.rankOf(state.colors[v])] = MOST_HOLDERS + 1;
        double others = 0;
        for (int rank = 0; rank < palette.size(); rank++) {
            others += weightByHolders[Math.min(holders.counts[rank], MOST_HOLDERS + 1)];
            sums[rank] = others;
        }
        if (others == 0) {
            return work;
        }
        // Proposing only the other colors, with this correction, changes the color more often than a plain draw.
        int chosen = chance.pick(sums, palette.size());
        double othersThen = others - weightByHolders[holders.counts[chosen]] + weightByHolders[own];
        if ((othersThen > others && !chance.happens(others / othersThen))
                || !state.quotas.admits(v, palette.get(chosen), weights.excessFactor(), chance)) {
            return work;
        }
        state.remember(v);
        state.recolor(v, palette.get(chosen));
        return work + 50 + state.graph.degree(v);
    }

    private void weigh(int elsewhere, ConflictWeights weights) {
        weightByHolders[0] = elsewhere == 0 ? anywhere : (1 - FOCUS) * anywhere;
        double weight = 1;
        for (int held = 1; held <= MOST_HOLDERS; held++) {
            int conflicts = elsewhere + held;
            weight *= conflicts <= weights.cap() ? weights.step(conflicts - 1) : 0;
            weightByHolders[held] = weight * ((1 - FOCUS) * anywhere + FOCUS * held / (2 * conflicts));
        }
    }
}
