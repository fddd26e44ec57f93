package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Points;

/** Vertices that are drawn as areas, and not as discs: cells of a lattice or of a board, or regions of a map. */
public interface Scene {
    long vertices();

    /** A point for each vertex, if the scene has one. */
    default @Nullable Points middles() {
        return null;
    }

    /** Throws {@link LimitException} if PNG, or else SVG, cannot hold the figure. */
    default void requireDrawable(Graph graph, boolean png) {}

    /** Where edges are colored, the vertices are discs after all, and null leaves their places open. */
    @Nullable
    Figure figure(ColoringProblem problem);

    /** A graph with its parts placed, ready for a coloring. */
    interface Figure {
        Box bounds();

        void draw(Coloring coloring, Paints paints, Canvas canvas);
    }
}
