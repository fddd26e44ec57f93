package org.tincture.internal.plan;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.ColorArray;

/** A drawn coloring, and what it took. Nothing writes to it any more. */
public final class Sample {
    /** The methods that can draw. */
    public enum Route {
        CONTRACTION,
        PAPER,
        ELIMINATION
    }

    public final Route route;
    public final long steps;
    public final long repairs;

    private final ColorArray colors;

    /** Where each vertex stands in {@link #colors}; null if it stands at its own number. */
    private final int @Nullable [] position;

    Sample(ColorArray colors, int @Nullable [] position, Route route, long steps, long repairs) {
        this.colors = colors;
        this.position = position;
        this.route = route;
        this.steps = steps;
        this.repairs = repairs;
    }

    public int size() {
        return colors.size();
    }

    public int color(int v) {
        return colors.get(position == null ? v : position[v]);
    }
}
