package org.tincture.internal.elimination;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.elimination.GreedyOrder.Rule;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;

/** Tries several orders on a component, cheapest to find first, until one is good enough or none is left. */
final class Planner {
    /** Below this much work for each vertex, looking for a better order costs more than it can save. */
    private static final int GOOD_WORK_PER_VERTEX = 100;

    /** A trial cannot get through a component unless it has this much work for each vertex. */
    private static final int LEAST_TRIAL_PER_VERTEX = 200;

    // The effort of a greedy order, in tests of adjacency. These cost far more once a graph outgrows the cache.
    private static final long EFFORT_PER_ITEM = 2_000;
    private static final long MOST_EFFORT = 16_000_000;
    private static final long LARGE_EFFORT = 1_000_000;
    private static final int LARGE_COMPONENT = 100_000;

    private final Instance component;
    private final Adjacency graph;
    private final Forecast forecast;
    private final Meter meter;
    private @Nullable Plan best;
    private int @Nullable [] narrowestSweep;
    private int sweepWidth = Integer.MAX_VALUE;
    private int planWidth = Integer.MAX_VALUE;

    private Planner(Instance component, Forecast forecast, Meter meter) {
        this.component = component;
        this.forecast = forecast;
        this.meter = meter;
        graph = component.graph();
    }

    /**
     * Returns the plan with the least forecast, and starts the meter on it.
     *
     * @throws OverBudgetException if none is worth trying
     */
    static Plan choose(Instance component, ColorKinds kinds, long bitsPerVertex, Meter meter) {
        meter.allowFor(component);
        Planner planner = new Planner(component, new Forecast(component, kinds, bitsPerVertex), meter);
        planner.search(bitsPerVertex > 0);
        Plan plan = planner.best;
        if (plan == null || kinds.any() >= Choice.MOST_KINDS) {
            throw OverBudgetException.tables(planner.leastWidth());
        }
        meter.startTables(plan, planner.leastWidth());
        return plan;
    }

    private void search(boolean numbersGrow) {
        tryGreedy(Rule.BALANCED);
        if (!component.lists().isFree()) {
            tryGreedy(Rule.MIN_DEGREE); // vertices of degree 1 that peeling had to leave
        }
        if (!isLarge()) {
            tryGreedy(Rule.MIN_FILL);
        }
        if (!isSatisfied()) {
            Sweeps.forEach(graph, this::trySweep);
        }
        if (numbersGrow && narrowestSweep != null && sweepWidth < Bag.CAPACITY) {
            consider(Sweeps.dissected(graph, narrowestSweep));
        }
    }

    private int leastWidth() {
        return Math.min(sweepWidth, planWidth);
    }

    private boolean isLarge() {
        return component.size() > LARGE_COMPONENT;
    }

    private boolean isSatisfied() {
        return best != null && best.forecast() <= (double) GOOD_WORK_PER_VERTEX * component.size();
    }

    private void tryGreedy(Rule rule) {
        if (!isSatisfied()) {
            long size = (long) graph.vertexCount() + graph.edgeCount();
            long effort = isLarge() ? LARGE_EFFORT + 2 * size : Math.min(MOST_EFFORT, EFFORT_PER_ITEM * size);
            int[] order = GreedyOrder.of(graph, rule, effort, meter.watch());
            if (order != null) {
                consider(order);
            }
        }
    }

    private void trySweep(int[] sweep) {
        meter.watch().check();
        int width = Sweeps.width(graph, sweep);
        if (width < sweepWidth) {
            sweepWidth = width;
            narrowestSweep = sweep;
        }
        if (width < Bag.CAPACITY) {
            consider(sweep);
        }
    }

    private void consider(int[] order) {
        boolean mayGoOnTrial = meter.trialLeft() >= (long) LEAST_TRIAL_PER_VERTEX * order.length;
        double ceiling = best != null ? best.forecast() : mayGoOnTrial ? Double.MAX_VALUE : meter.affordable();
        Plan plan = Plan.of(component, order, forecast, ceiling, meter.watch());
        if (plan != null) {
            best = plan;
            planWidth = Math.min(planWidth, plan.width());
        }
    }
}
