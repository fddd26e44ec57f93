package org.tincture.internal.method.recycler;

import java.util.Optional;
import org.tincture.internal.method.BlockSampler;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.stats.EstimateRequest;

/** Samples and estimates by the contraction recycler. It places the vertices of a component in the order of their numbers. */
public final class Contraction implements Method {

    private static final int PREPARATION_PER_UNIT = 5;

    @Override
    public String name() {
        return "contraction";
    }

    @Override
    public Optional<BlockSampler> newBlockSampler(OrderedInstance ordered) {
        return Optional.of(new ContractionBlocks(ordered));
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return (work, context) -> {
            OrderedInstance ordered = OrderedInstance.asGiven(component);
            long spent = PREPARATION_PER_UNIT * ordered.unitsBefore(component.size());
            return Report.done(spent, () -> drawerOf(new ContractionBlocks(ordered), new int[component.size()]));
        };
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return new RecyclerPilots(instance, request);
    }

    private static Sampler.Drawer drawerOf(BlockSampler sweep, int[] colors) {
        return draws -> {
            sweep.start(draws);
            sweep.moveTo(0, colors.length);
            return (work, context) -> sweep.advance(work, context).map(drawn -> {
                for (int v = 0; v < colors.length; v++) {
                    colors[v] = drawn.get(v);
                }
                return new ComponentSample(colors, sweep.steps(), sweep.repairs(), null);
            });
        };
    }
}
