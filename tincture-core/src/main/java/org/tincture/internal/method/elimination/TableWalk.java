package org.tincture.internal.method.elimination;

import java.util.function.IntPredicate;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.Draws;

/**
 * One thread's draws from finished tables, in the reverse of their order. At each step the separator is colored and its
 * entry known; one of that entry's terms is drawn by weight, and gives the vertex's color and the children's entries.
 */
public final class TableWalk {
    private final TableSampler tables;
    private final EliminationTree plan;
    private final UpperBounds rounding;
    private final int[] entryOf;
    private final int[] taken;

    TableWalk(TableSampler tables) {
        this.tables = tables;
        plan = tables.plan;
        rounding = tables.rounding;
        entryOf = new int[plan.steps()];
        taken = new int[plan.width()];
    }

    /** Writes a uniform coloring. */
    public void draw(Draws draws, int[] colors) {
        boolean kept;
        do {
            kept = attempt(draws, colors, vertex -> true);
        } while (!kept);
    }

    /**
     * Gives every coloring the same probability, and returns false with what little is left; see {@link UpperBounds}.
     *
     * @param goesOn is told each vertex once it has its color, and ends the attempt with false
     */
    public boolean attempt(Draws draws, int[] colors, IntPredicate goesOn) {
        for (int step = plan.steps() - 1; step >= 0; step--) {
            int term = drawTerm(step, entryOf[step], draws);
            if (term == EliminationTree.NONE || !descend(step, term, draws)) {
                return false;
            }
            int choice = tables.terms[step][term];
            colors[plan.vertex(step)] = Choice.isFresh(choice)
                    ? drawFresh(step, choice, colors, draws)
                    : colors[plan.separator(step, choice)];
            if (!goesOn.test(plan.vertex(step))) {
                return false;
            }
        }
        return true;
    }

    /** Returns each term with probability its weight over the entry's bound, and otherwise none. */
    private int drawTerm(int step, int entry, Draws draws) {
        long bound = tables.bounds[step][entry];
        long exponent = UpperBounds.exponent(bound);
        int slot = draws.below(UpperBounds.mantissa(bound));
        int row = 1 + plan.childCount(step);
        for (int term = tables.terms[step][entry]; ; term += row) {
            long weight = tables.weight(step, term);
            slot -= UpperBounds.share(weight, exponent);
            if (slot < 0) {
                return UpperBounds.keepsShare(weight, exponent, draws) ? term : EliminationTree.NONE;
            }
        }
    }

    /** Hands the children their entries, and makes up for each rounding in the term's weight. */
    private boolean descend(int step, int term, Draws draws) {
        int[] row = tables.terms[step];
        long weight = UpperBounds.of(Choice.ways(row[term], tables.kinds), 0);
        int at = term;
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            entryOf[child] = row[++at];
            long factor = tables.bounds[child][entryOf[child]];
            if (!rounding.keepsProduct(weight, factor, draws)) {
                return false;
            }
            weight = rounding.times(weight, factor);
        }
        return true;
    }

    private int drawFresh(int step, int choice, int[] colors, Draws draws) {
        Palette kind = tables.kinds.colors(Choice.kind(choice));
        int count = 0;
        for (int i = 0; count < Choice.taken(choice); i++) {
            int color = colors[plan.separator(step, i)];
            int known = 0;
            while (known < count && taken[known] != color) {
                known++;
            }
            if (known == count && kind.allows(color)) {
                taken[count++] = color;
            }
        }
        return kind.drawOther(taken, count, draws);
    }
}
