package org.tincture.io.internal.picture;

import org.tincture.Coloring;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.paint.Paints;

/** A graph with its parts placed, ready for a coloring. */
public interface Figure {
    Box bounds();

    void draw(Coloring coloring, Paints paints, Canvas canvas);
}
