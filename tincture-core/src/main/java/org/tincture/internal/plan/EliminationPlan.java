package org.tincture.internal.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.elimination.Elimination;
import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.Tasks;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.run.Watch;

/** Variable elimination on a whole instance, with the tables built once. */
public final class EliminationPlan implements Plan {
    private final Instance instance;
    private final @Nullable Sampler tables;

    /** Builds the tables, or throws {@link OverBudgetException}. */
    EliminationPlan(Instance instance, long budget, Watch watch) {
        this.instance = instance;
        long allowed = budget + 2000L * (instance.size() + instance.graph().edgeCount());
        Report<Sampler> report = Tasks.finish(new Elimination().prepare(instance), allowed, watch);
        tables = report.result();
        if (tables == null && report.state() != Report.State.IMPOSSIBLE) {
            throw new OverBudgetException(report.account().get());
        }
    }

    /**
     * Builds the tables.
     *
     * @throws Impossible if a short argument shows that there is no coloring
     * @throws OverBudgetException if the instance is too wide
     */
    public static EliminationPlan of(Instance instance, Watch watch) {
        new Disproof(OrderedInstance.of(instance)).attempt(watch);
        return new EliminationPlan(instance, 4 * Task.SECOND, watch);
    }

    @Override
    public Worker newWorker() {
        if (tables == null) {
            throw new Impossible(null);
        }
        Sampler.Drawer drawer = tables.newDrawer();
        return (draws, allowance, watch) -> {
            int[] drawn = Objects.requireNonNull(
                            drawer.start(draws).advance(0, watch).result())
                    .colors();
            ColorArray colors = new ColorArray(drawn.length, instance.colors());
            for (int v = 0; v < drawn.length; v++) {
                colors.set(v, drawn[v]);
            }
            return new Sample(colors, null, Sample.Route.ELIMINATION, 0, 0);
        };
    }
}
