package org.tincture.internal.schedule;

import java.util.Map;
import java.util.function.LongConsumer;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * One sample that is being drawn. The methods take turns at its one stream, so each sees fresh draws.
 *
 * @param number from 1; 0 for a sample from the caller's generator, which counts as one of a short batch
 * @param budget for each component, before it is scaled to its size
 * @param drawers those that its thread has used before
 * @param charge is told the work that the sample takes
 */
record SampleContext(
        long number,
        Draws draws,
        WorkBudget budget,
        RunContext run,
        Map<Sampler, Sampler.Drawer> drawers,
        LongConsumer charge) {
    /** A drawer keeps its sampler's tables alive, and components can be many. */
    private static final int MOST_DRAWERS = 64;

    /** Where there is an approximate method, the share of a limit after which it gets its turn. */
    private static final double EXACT_TURN = 0.3;

    /** An earlier success lengthens the turn by the clock only, since which sample is earlier depends on the threads. */
    SampleContext forExactTurn(boolean hasSucceeded) {
        RunContext turn = run.until(hasSucceeded ? 1 : EXACT_TURN, EXACT_TURN);
        return new SampleContext(number, draws, budget, turn, drawers, charge);
    }

    Sampler.Drawer drawerOf(Sampler sampler) {
        Sampler.Drawer drawer = drawers.get(sampler);
        if (drawer == null) {
            drawer = sampler.newDrawer();
            if (drawers.size() < MOST_DRAWERS) {
                drawers.put(sampler, drawer);
            }
        }
        return drawer;
    }
}
