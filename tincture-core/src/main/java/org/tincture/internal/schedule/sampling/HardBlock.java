package org.tincture.internal.schedule.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.peeling.Core;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Race;

/** A block that no sweep drew, peeled and split into components. Safe to share between threads. */
final class HardBlock {
    private final Instance block;
    private final @Nullable String peeler;
    private final @Nullable Peeling peeling;

    /** Where nothing is peeled, the vertices without neighbors. Pins make them by the million. */
    private final int[] loners;

    private final List<int[]> components;

    /** Tables can be large and components many, so a plan may be dropped and built again. */
    private final List<Lazy<ComponentPlan>> plans = new ArrayList<>();

    HardBlock(Instance block, Lineup lineup, Watch watch) {
        this.block = block;
        peeler = lineup.peeler();
        peeling = peeler == null ? null : new Peeling(block, watch);
        if (peeling != null && peeling.provesNone()) {
            throw new Impossible(null);
        }
        loners = peeling != null ? new int[0] : withNeighbors(block, false);
        Core core = new Core(block, peeling != null ? peeling.core() : withNeighbors(block, true));
        components = core.components();
        for (int[] vertices : components) {
            Instance component = core.induced(vertices);
            plans.add(Lazy.droppable(ignored -> new ComponentPlan(component, lineup)));
        }
    }

    /** Colors the block, which starts at this vertex of the sample. */
    void draw(Errand errand, Sample sample, int first) {
        int[] colors = new int[block.size()];
        for (int i = 0; i < components.size(); i++) {
            Race.Result<Drawn> drawn = plans.get(i).get(errand.watch()).draw(errand);
            sample.credit(drawn.method(), drawn.value());
            int[] vertices = components.get(i);
            int[] ofComponent = drawn.value().colors();
            for (int v = 0; v < vertices.length; v++) {
                colors[vertices[v]] = ofComponent[v];
            }
        }
        for (int v : loners) {
            Palette list = block.lists().of(v);
            colors[v] = list.get(errand.draws().below(list.size()));
        }
        if (peeling != null) {
            peeling.draw(errand.draws(), colors);
        }
        if (peeler != null && components.isEmpty()) {
            sample.credit(peeler, Drawn.exactly(colors));
        }
        for (int v = 0; v < colors.length; v++) {
            sample.colors.set(first + v, colors[v]);
        }
    }

    private static int[] withNeighbors(Instance block, boolean any) {
        return IntStream.range(0, block.size())
                .filter(v -> (block.graph().degree(v) > 0) == any)
                .toArray();
    }
}
