package org.tincture.internal.plan;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.Watch;

/**
 * The other exact method for each block on which the contraction recycler stalls: the paper's recycler where its
 * guarantee holds, else elimination. Which it is depends on the block alone, not on what was drawn before.
 */
final class Fallbacks {
    private final Instance instance;
    private final long budget;

    /** By first vertex. Tables can be large and blocks many, so a plan may be dropped and built again. */
    private final Map<Integer, Lazy<Optional<Plan>>> plans = new ConcurrentHashMap<>();

    Fallbacks(Instance instance, long budget) {
        this.instance = instance;
        this.budget = budget;
    }

    /** The plan for the vertices {@code from} to {@code to - 1}, numbered from 0, if there is one. */
    Optional<Plan> forBlock(int from, int to, Watch watch) {
        return plans.computeIfAbsent(from, first -> Lazy.droppable(w -> build(from, to, w)))
                .get(watch);
    }

    private Optional<Plan> build(int from, int to, Watch watch) {
        Instance block = instance.slice(from, to);
        try {
            return Optional.of(
                    PaperPlan.isGuaranteed(block)
                            ? new PaperPlan(OrderedInstance.asGiven(block))
                            : new EliminationPlan(block, budget, watch));
        } catch (OverBudgetException overBudget) {
            return Optional.empty();
        }
    }
}
