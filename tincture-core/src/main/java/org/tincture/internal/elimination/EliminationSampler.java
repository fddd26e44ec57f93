package org.tincture.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/**
 * Draws exactly uniform colorings of a narrow instance, at any k, from tables that are built once. A draw takes time
 * linear in the size of the instance. Safe to share between threads.
 */
public final class EliminationSampler {
    private final Peeling peeling;
    private final List<int[]> places;
    private final List<ComponentSampler> samplers = new ArrayList<>();
    private final boolean hasColoring;

    private EliminationSampler(Instance instance, Budget budget, Watch watch) {
        peeling = new Peeling(instance, watch);
        Core core = new Core(instance, peeling.core());
        places = core.components();
        hasColoring = !peeling.provesNone() && buildAll(core, new Meter(budget, watch, core.size()));
    }

    /**
     * Builds the tables. The watch hears how many vertices have theirs.
     *
     * @throws OverBudgetException if the instance is too wide for the budget
     * @throws HeapTooSmallException if the heap is too small for what the budget allows
     */
    public static EliminationSampler of(Instance instance, Budget budget, Watch watch) {
        return HeapTooSmallException.guard(() -> new EliminationSampler(instance, budget, watch));
    }

    /** False is a proof that there is none. */
    public boolean hasColoring() {
        return hasColoring;
    }

    /** Writes a color from 1 to k for each vertex. */
    public void draw(Draws draws, int[] colors) {
        if (!hasColoring) {
            throw new IllegalStateException("there is no coloring to draw");
        }
        for (int i = 0; i < samplers.size(); i++) {
            samplers.get(i).draw(draws, places.get(i), colors);
        }
        peeling.draw(draws, colors);
    }

    /** Returns false at a component without a coloring, which settles the matter even if another is too wide. */
    private boolean buildAll(Core core, Meter meter) {
        OverBudgetException refusal = null;
        for (int[] vertices : places) {
            Instance component = core.induced(vertices);
            long bytesBefore = meter.bytesLeft();
            try {
                ComponentSampler sampler = component.colors() == 2
                        ? new TwoColorings(component)
                        : new TableSampler(component, Ceilings.PRECISE, meter);
                if (!sampler.hasColoring()) {
                    return false;
                }
                samplers.add(sampler);
            } catch (OverBudgetException e) {
                meter.releaseTo(bytesBefore);
                refusal = refusal == null ? e : refusal;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        return true;
    }
}
