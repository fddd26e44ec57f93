package org.tincture.internal.method.completion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.dealing.Table;
import org.tincture.internal.method.trial.Filter;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;

/**
 * One thread's trials of completion.
 *
 * <ol>
 *   <li>Draw a table of counts, cells by colors, uniformly among the tables that keep the kept quotas.
 *   <li>Draw the core exactly. What it lacks of the table are the places for the tail; fail if any is negative.
 *   <li>Go on with probability: the ways to fill these places, over the ways to fill the most even ones.
 *   <li>Shuffle the tail into the places. Fail if an edge, a list or another quota is broken.
 * </ol>
 *
 * <p>A coloring has one table and one core. The chance of step 3 cancels that of its shuffle, so all have the same chance.
 */
class CompletionTrial implements Trial {

    private final Split plan;
    private final int k;
    private final int[][] cells;
    private final int[][] tails;
    private final Table.@Nullable Deals tables;
    private final CoreDraws core;
    private final Filter filter;

    /** By cell and color. */
    private final int[][] places;

    private final Table.Receiver toPlaces;
    private final int[] scratch;
    private final int[] coreColors;
    private RunContext context = RunContext.NONE;
    private long work;

    /**
     * What all threads share.
     *
     * @param tables null for a plain filter
     * @param lnBound the logarithm of the tables times the ways to fill the most even places
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Split(
            Instance instance,
            Tail tail,
            int[] core,
            int[] units,
            @Nullable Table tables,
            double lnBound) {
        static Split of(Instance instance, Tail tail, @Nullable Table table) {
            double lnBound = table == null ? 0 : Factors.ln(table.count());
            for (int[] vertices : tail.tails()) {
                for (int placed = 0; placed < vertices.length; placed++) {
                    int alike = placed / instance.colors() + 1;
                    lnBound += Maths.log((placed + 1.0) / alike);
                }
            }
            return new Split(instance, tail, tail.core(instance.size()), tail.units(), table, lnBound);
        }
    }

    /** Exactly uniform colorings of the core. */
    @FunctionalInterface
    interface CoreDraws {
        /** Writes one, and returns its work. */
        long draw(Draws draws, int[] colors, RunContext context);
    }

    CompletionTrial(Split plan, CoreDraws core) {
        this.plan = plan;
        this.core = core;
        k = plan.instance().colors();
        cells = plan.tail().cells();
        tails = plan.tail().tails();
        tables = plan.tables() == null ? null : plan.tables().newDeals();
        filter = new Filter(plan.instance());
        places = new int[cells.length][cells.length == 0 ? 0 : k + 1];
        toPlaces = (unit, color) -> ++places[plan.units()[unit]][color] > 0;
        scratch =
                new int[cells.length == 0 ? 0 : Math.max(k + 1, plan.instance().size())];
        coreColors = new int[plan.core().length];
    }

    @Override
    public final boolean attempt(Draws draws) {
        return drawPlaces(draws) && completes(draws);
    }

    /** Step 4, and whether it gave a coloring. */
    final boolean completes(Draws draws) {
        filter.clear();
        return complete(draws, filter::add) && filter.keepsConstraints();
    }

    /** Steps 1 to 3. */
    final boolean drawPlaces(Draws draws) {
        for (int[] row : places) {
            Arrays.fill(row, 0);
        }
        if (tables != null) {
            tables.deal(draws, toPlaces);
        }
        work += 100 + core.draw(draws, coreColors, context) + 3L * (1 + cells.length) * coreColors.length;
        for (int cell = 0; cell < cells.length; cell++) {
            for (int i = 0; i < coreColors.length; i++) {
                places[cell][coreColors[i]] -= cells[cell][plan.core()[i]];
                if (places[cell][coreColors[i]] < 0) {
                    return false;
                }
            }
        }
        for (int[] row : places) {
            if (!goesOn(row, draws)) {
                return false;
            }
        }

        return true;
    }

    /**
     * Step 3, for one cell. Moving a place from a color with a places to one with b multiplies the ways by a / (b + 1), so
     * a coin for each move on the way to the most even places gives the whole ratio.
     */
    boolean goesOn(int[] row, Draws draws) {
        System.arraycopy(row, 0, scratch, 0, row.length);
        while (true) {
            int most = 1;
            int fewest = 1;
            for (int color = 2; color <= k; color++) {
                most = scratch[color] > scratch[most] ? color : most;
                fewest = scratch[color] < scratch[fewest] ? color : fewest;
            }
            work += 10 + 2L * k;
            if (scratch[most] - scratch[fewest] < 2) {
                return true;
            }
            if (draws.below(scratch[most]--) > scratch[fewest]++) {
                return false;
            }
        }
    }

    /** Hands over the core and the shuffled tail until the receiver says no, and returns whether it never did. */
    final boolean complete(Draws draws, Table.Receiver receiver) {
        for (int i = 0; i < coreColors.length; i++) {
            if (!receiver.add(plan.core()[i], coreColors[i])) {
                return false;
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            int left = 0;
            for (int color = 1; color <= k; color++) {
                Arrays.fill(scratch, left, left + places[cell][color], color);
                left += places[cell][color];
            }
            for (int v : tails[cell]) {
                int place = draws.below(left);
                if (!receiver.add(v, scratch[place])) {
                    return false;
                }
                scratch[place] = scratch[--left];
            }
        }
        return true;
    }

    @Override
    public final int[] colors() {
        return filter.colors;
    }

    /** Its mean is the count over the count of the core. */
    @Override
    public final double lnWeight(Draws draws) {
        return attempt(draws) ? plan.lnBound() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public final void polling(RunContext newContext) {
        context = newContext.silent();
    }

    @Override
    public final long work() {
        return work + filter.work() + (tables == null ? 0 : tables.work());
    }
}
