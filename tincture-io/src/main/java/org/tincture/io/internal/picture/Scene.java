package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.io.internal.layout.Box;

/** Vertices that are drawn as areas, and not as discs: cells of a lattice or of a board, or regions of a map. */
public interface Scene {
    long vertices();

    /** Throws {@link LimitException} if PNG, or else SVG, cannot hold the figure. */
    default void requireDrawable(Graph graph, boolean png) {}

    Figure figure(Graph graph);

    /** The same vertices as discs, for a problem that colors edges; null leaves their places open. */
    default @Nullable Figure figureOfEdges(ColoringProblem problem) {
        return null;
    }

    /** A graph with its parts placed, ready for a coloring. */
    interface Figure {
        Box bounds();

        void draw(Coloring coloring, Paints paints, Canvas canvas);
    }
}
