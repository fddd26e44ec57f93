package org.tincture.internal.schedule.sampling;

import java.util.Map;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/**
 * One sample that is being drawn. The methods take turns at its one stream, so each sees fresh draws.
 *
 * @param number from 1; 0 for a sample from the caller's generator, which counts as one of a short batch
 * @param drawers those that its thread has used before
 */
record Errand(long number, Draws draws, Terms terms, Watch watch, Map<Sampler, Sampler.Drawer> drawers) {
    /** A drawer keeps its sampler's tables alive, and components can be many. */
    private static final int MOST_DRAWERS = 64;

    Errand forExactTurn() {
        return new Errand(number, draws, terms, terms.forExactTurn(watch), drawers);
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
