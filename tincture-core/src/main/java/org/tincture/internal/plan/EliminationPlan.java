package org.tincture.internal.plan;

import org.tincture.internal.elimination.Budget;
import org.tincture.internal.elimination.EliminationSampler;
import org.tincture.internal.elimination.OverBudgetException;
import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.run.Watch;

/** Variable elimination on a whole instance, with the tables built once. */
public final class EliminationPlan implements Plan {
    private final Instance instance;
    private final EliminationSampler tables;

    /** Builds the tables, or throws {@link OverBudgetException}. */
    EliminationPlan(Instance instance, Budget budget, Watch watch) {
        this.instance = instance;
        tables = EliminationSampler.of(instance, budget, watch);
    }

    /**
     * Builds the tables.
     *
     * @throws Impossible if a short argument shows that there is no coloring
     * @throws OverBudgetException if the instance is too wide
     */
    public static EliminationPlan of(Instance instance, Watch watch) {
        new Disproof(OrderedInstance.of(instance)).attempt(watch);
        return new EliminationPlan(instance, Budget.SAMPLING, watch);
    }

    @Override
    public Worker newWorker() {
        if (!tables.hasColoring()) {
            throw new Impossible(null);
        }
        int[] drawn = new int[instance.size()];
        return (draws, allowance, watch) -> {
            tables.draw(draws, drawn);
            ColorArray colors = new ColorArray(drawn.length, instance.colors());
            for (int v = 0; v < drawn.length; v++) {
                colors.set(v, drawn[v]);
            }
            return new Sample(colors, null, Sample.Route.ELIMINATION, 0, 0);
        };
    }
}
