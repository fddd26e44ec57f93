package org.tincture.internal.method.elimination;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.elimination.GreedyOrder.Rule;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.RunContext;

/** Tries several orders on a component, cheapest to find first, until one is good enough or none is left. */
final class Planner {
    /** Below this many terms for each vertex, looking for a better order costs more than it can save. */
    private static final int GOOD_TERMS_PER_VERTEX = 100;

    // The effort of a greedy order, in tests of adjacency. These cost far more once a graph outgrows the cache.
    private static final long EFFORT_PER_ITEM = 2_000;
    private static final long MOST_EFFORT = 16_000_000;
    private static final long LARGE_EFFORT = 1_000_000;
    private static final int LARGE_COMPONENT = 125_000;

    /** The plan of a large component fills much memory, so it is dropped once it is forecast to take hours. */
    private static final double MOST_TERMS_IF_LARGE = 1e11;

    private static final int WORK_PER_PROBE = 15;
    private static final int WORK_PER_ITEM = 60;

    private final Instance component;
    private final Adjacency graph;
    private final EliminationTree.StepPrice price;
    private final Meter meter;
    private final long items;
    private final Deque<Consumer<RunContext>> stages = new ArrayDeque<>();
    private @Nullable EliminationTree best;
    private int @Nullable [] narrowestSweep;
    private int sweepWidth = Integer.MAX_VALUE;
    private int planWidth = Integer.MAX_VALUE;

    private Planner(Instance component, EliminationTree.StepPrice price, Meter meter) {
        this.component = component;
        this.price = price;
        this.meter = meter;
        graph = component.graph();
        items = (long) graph.vertexCount() + graph.edgeCount();
    }

    /** Searches on a connected graph. Where the numbers in the tables grow, a wider order may keep them short. */
    static Planner searching(Instance component, EliminationTree.StepPrice price, boolean numbersGrow, Meter meter) {
        Planner planner = new Planner(component, price, meter);
        planner.stages.add(context -> planner.tryGreedy(Rule.BALANCED, context));
        if (!component.lists().isFree()) {
            // For the vertices of degree 1 that peeling had to leave.
            planner.stages.add(context -> planner.tryGreedy(Rule.MIN_DEGREE, context));
        }
        if (!planner.isLarge()) {
            planner.stages.add(context -> planner.tryGreedy(Rule.MIN_FILL, context));
        }
        planner.stages.add(context -> FrontOrders.forEach(planner.graph, sweep -> planner.trySweep(sweep, context)));
        if (numbersGrow) {
            planner.stages.add(planner::tryDissection);
        }
        return planner;
    }

    /** Tries this order and no other, on any graph. */
    static Planner given(Instance instance, int[] order, EliminationTree.StepPrice price, Meter meter) {
        Planner planner = new Planner(instance, price, meter);
        planner.stages.add(context -> planner.consider(order, context));
        return planner;
    }

    /** The least that a stage takes. It cannot be paused. */
    long leastWork() {
        return WORK_PER_ITEM * items;
    }

    /** Runs the next stage, and returns whether it was the last. */
    boolean proceed(RunContext context) {
        stages.remove().accept(context);
        boolean isGood = best != null && best.forecast() <= (double) GOOD_TERMS_PER_VERTEX * component.size();
        return stages.isEmpty() || (isGood && narrowestSweep == null);
    }

    /** The plan with the least forecast so far, if any order fits the bags. */
    @Nullable
    EliminationTree best() {
        return best;
    }

    /** The width of the narrowest order so far, or {@link Bag#CAPACITY} if all that is known is that none fits. */
    int leastWidth() {
        int least = Math.min(sweepWidth, planWidth);
        return least == Integer.MAX_VALUE ? Bag.CAPACITY : least;
    }

    private boolean isLarge() {
        return component.size() > LARGE_COMPONENT;
    }

    private void tryGreedy(Rule rule, RunContext context) {
        long effort = isLarge() ? LARGE_EFFORT + 2 * items : Math.min(MOST_EFFORT, EFFORT_PER_ITEM * items);
        GreedyOrder greedy = new GreedyOrder(graph, rule, effort);
        int[] order = greedy.run(context);
        meter.spend(leastWork() + WORK_PER_PROBE * (effort - greedy.probesLeft()));
        if (order != null) {
            consider(order, context);
        }
    }

    private void trySweep(int[] sweep, RunContext context) {
        meter.spend(leastWork());
        int width = FrontOrders.width(graph, sweep);
        if (width < sweepWidth) {
            sweepWidth = width;
            narrowestSweep = sweep;
        }
        if (width < Bag.CAPACITY) {
            consider(sweep, context);
        }
    }

    private void tryDissection(RunContext context) {
        if (narrowestSweep != null && sweepWidth < Bag.CAPACITY) {
            consider(FrontOrders.dissected(graph, narrowestSweep), context);
        }
    }

    private void consider(int[] order, RunContext context) {
        double ceiling = best != null ? best.forecast() : isLarge() ? MOST_TERMS_IF_LARGE : Double.MAX_VALUE;
        EliminationTree.StepPrice metered = (plan, step, bag) -> {
            meter.spend(WORK_PER_ITEM + 4L * bag.size() * bag.size());
            return price.terms(plan, step, bag);
        };
        EliminationTree plan = EliminationTree.of(component, order, metered, ceiling, context);
        if (plan != null) {
            best = plan;
            planWidth = Math.min(planWidth, plan.width());
        }
    }
}
