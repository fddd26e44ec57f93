package org.tincture.internal.recycler;

import java.util.Optional;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Sweep;
import org.tincture.internal.method.Task;
import org.tincture.internal.order.OrderedInstance;

/** Samples by the contraction recycler. It places the vertices of a component in the order of their numbers. */
public final class Contraction implements Method {
    public static final String NAME = "contraction";

    private static final int PREPARATION_PER_UNIT = 5;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<Sweep> newSweep(OrderedInstance ordered) {
        return Optional.of(new ContractionSweep(ordered));
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return (work, watch) -> {
            OrderedInstance ordered = OrderedInstance.asGiven(component);
            long spent = PREPARATION_PER_UNIT * ordered.unitsBefore(component.size());
            return Report.done(spent, () -> drawerOf(new ContractionSweep(ordered), new int[component.size()]));
        };
    }

    private static Sampler.Drawer drawerOf(Sweep sweep, int[] colors) {
        return draws -> {
            sweep.start(draws);
            sweep.moveTo(0, colors.length);
            return (work, watch) -> sweep.advance(work, watch).map(drawn -> {
                for (int v = 0; v < colors.length; v++) {
                    colors[v] = drawn.get(v);
                }
                return new Drawn(colors, sweep.steps(), sweep.repairs(), null);
            });
        };
    }
}
