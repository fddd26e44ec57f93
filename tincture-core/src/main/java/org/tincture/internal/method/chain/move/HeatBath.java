package org.tincture.internal.method.chain.move;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Palette;

/** Draws each vertex's color anew, given its neighbors' colors, where each fault multiplies the weight by a factor. */
public final class HeatBath {
    private final Assignment state;
    private final Adjacency graph;
    private final int[] colors;
    private final Holders holders;
    private final double[] sums;
    private final double[] powers;

    public HeatBath(Assignment state) {
        this.state = state;
        graph = state.graph;
        colors = state.colors;
        holders = new Holders(state.graph, state.colors);
        sums = new double[holders.counts.length];
        powers = new double[graph.maxDegree() + 2];
    }

    /** Goes through all vertices, and returns the work. With a factor of 0 a valid coloring stays valid. */
    public long sweep(double factor, Chance chance) {
        powers[0] = 1;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = powers[i - 1] < 1e-200 ? 0 : powers[i - 1] * factor; // Subnormal numbers are slow.
        }
        long work = 0;
        for (int v = 0; v < colors.length; v++) {
            work += redraw(v, chance);
        }
        return work;
    }

    /** One step of a sweep. The factor is that of the last sweep, or 0 before any. */
    public long redraw(int v, Chance chance) {
        Palette palette = state.lists.of(v);
        if (!holders.canCount(v, palette)) {
            return tryOneColor(v, palette, chance);
        }
        return holders.count(v, palette)
                + (powers[1] == 0 ? drawOpenColor(v, palette, chance) : drawAnyColor(v, palette, chance));
    }

    /** Gathers the open ranks at the front of the counts, without a branch that could only be guessed. */
    private long drawOpenColor(int v, Palette palette, Chance chance) {
        int[] counts = holders.counts;
        int open = 0;
        for (int rank = 0; rank < palette.size(); rank++) {
            int isOpen = (counts[rank] - 1) >>> 31;
            counts[open] = rank;
            open += isOpen;
        }
        int color = palette.get(counts[chance.below(open)]);
        if (state.quotas.admits(v, color, 0, chance)) {
            colors[v] = color;
        }
        return 20L + palette.size();
    }

    private long drawAnyColor(int v, Palette palette, Chance chance) {
        int[] counts = holders.counts;
        int size = palette.size();
        int fewest = state.clashes[v];
        for (int rank = 0; rank < size && fewest > 0; rank++) {
            fewest = Math.min(fewest, counts[rank]);
        }
        double sum = 0;
        for (int rank = 0; rank < size; rank++) {
            sum += powers[counts[rank] - fewest];
            sums[rank] = sum;
        }
        int chosen = chance.pick(sums, size);
        return 25 + 3L * size + take(v, palette.get(chosen), counts[chosen], chance);
    }

    /** A Metropolis step. Most colors of so long a list are open, so it does nearly as much. */
    private long tryOneColor(int v, Palette palette, Chance chance) {
        int color = palette.get(chance.below(palette.size()));
        int alike = state.holders(v, color, v);
        boolean accepted = alike <= state.clashes[v] || chance.happens(powers[alike - state.clashes[v]]);
        return 20 + graph.degree(v) + (accepted ? take(v, color, alike, chance) : 0);
    }

    private long take(int v, int color, int alike, Chance chance) {
        if (!state.quotas.admits(v, color, powers[1], chance)) {
            return 0;
        }
        if (alike == 0 && state.clashes[v] == 0) {
            colors[v] = color;
            return 0;
        }
        state.recolor(v, color);
        return 40L + graph.degree(v);
    }
}
