package org.tincture.internal.method.heuristic;

import org.tincture.internal.method.Method;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.BitDraws;

/** Finds a coloring by DSATUR and local search. It never proves that there is none, so it may go on for ever. */
public final class HeuristicMethod implements Method {
    @Override
    public String name() {
        return "heuristic";
    }

    @Override
    public Task<int[]> find(Instance component) {
        return HeuristicSearch.greedy(component, BitDraws.seeded(0, 0));
    }

    @Override
    public boolean accepts(Instance instance) {
        return true;
    }
}
