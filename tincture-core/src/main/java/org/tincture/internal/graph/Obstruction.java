package org.tincture.internal.graph;

import java.util.List;

/** A short proof that an instance has no coloring. */
public record Obstruction(Kind kind, List<Integer> vertices) {
    /** What the vertices are. */
    public enum Kind {
        /** The first vertex has no color left, since its palette holds only colors that the others must take. */
        NO_COLOR_LEFT,
        /** They are all adjacent, and more than there are colors. */
        CLIQUE,
        /** They are the adjacent ends of an edge on a cycle of odd length, and there are two colors. */
        ODD_CYCLE
    }
}
