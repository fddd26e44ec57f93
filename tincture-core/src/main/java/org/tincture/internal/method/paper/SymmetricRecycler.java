package org.tincture.internal.method.paper;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.StepListener.Outcome;
import org.tincture.internal.util.Draws;

/**
 * The paper's recycler with two more rules: the release, which lowers the colors needed, and the shortcut, which makes
 * most steps take constant time. docs/paper-recycler.md has the proofs.
 *
 * <p>It is exact only because all colors are alike. No choice and no counter may depend on the name of a color, but
 * only on which of the forbidden and frozen colors are equal.
 */
public class SymmetricRecycler extends PaperRecycler {
    /** A recycler for the colors 1 to k. Call {@link #start} before each sample. */
    public SymmetricRecycler(Adjacency graph, int k) {
        super(graph, k);
    }

    /** The release: to know the color of one vertex, and nothing else, is to know nothing. */
    @Override
    Outcome removeFrozen(int v) {
        if (!index.frozen.isEmpty()) {
            return super.removeFrozen(v);
        }
        charge(0);
        return Outcome.RELEASED;
    }

    /** The shortcut: d is at least the spare colors, so the chance 1/d is drawn in two parts, the first without d. */
    @Override
    Outcome removeForbidden(int v, int b, Draws draws) {
        int spare = k - graph.degree(v);
        if (spare < 2) {
            return super.removeForbidden(v, b, draws);
        }
        charge(graph.degree(v) / spare); // What it reads on average.
        return draws.below(spare) == 0 ? survey(v, b, spare, draws) : Outcome.LINE_4;
    }
}
