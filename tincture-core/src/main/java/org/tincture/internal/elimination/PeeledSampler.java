package org.tincture.internal.elimination;

import java.util.List;
import java.util.function.Supplier;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.random.Draws;

/** Draws each component of a core, and then the peeled vertices. */
final class PeeledSampler implements Sampler {
    private static final int WORK_PER_VERTEX = 100;

    /** Writes uniform colorings of one component, on one thread. */
    @FunctionalInterface
    interface ComponentWalk {
        void draw(Draws draws, int[] colors);
    }

    private final int size;
    private final Peeling peeling;
    private final List<int[]> places;
    private final List<Supplier<ComponentWalk>> components;

    PeeledSampler(int size, Peeling peeling, List<int[]> places, List<Supplier<ComponentWalk>> components) {
        this.size = size;
        this.peeling = peeling;
        this.places = places;
        this.components = components;
    }

    @Override
    public Drawer newDrawer() {
        List<ComponentWalk> walks = components.stream().map(Supplier::get).toList();
        List<int[]> parts = places.stream().map(part -> new int[part.length]).toList();
        int[] colors = new int[size];
        return draws -> (work, watch) -> {
            for (int i = 0; i < walks.size(); i++) {
                int[] part = parts.get(i);
                int[] place = places.get(i);
                walks.get(i).draw(draws, part);
                for (int v = 0; v < part.length; v++) {
                    colors[place[v]] = part[v];
                }
            }
            peeling.draw(draws, colors);
            return Report.done((long) WORK_PER_VERTEX * size, Drawn.exactly(colors));
        };
    }
}
