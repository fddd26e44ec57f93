package org.tincture.internal.elimination;

import org.tincture.internal.random.Draws;

/** Draws uniform colorings of one connected component. Safe to share between threads. */
interface ComponentSampler {
    boolean hasColoring();

    /** Writes the color of the component's vertex v to {@code colors[places[v]]}. */
    void draw(Draws draws, int[] places, int[] colors);
}
