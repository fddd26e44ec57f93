package org.tincture.internal.decompose;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** It is proved that the instance has no coloring. */
public final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The argument, and what its vertices are. */
    public enum Proof {
        /** The first vertex has no color left, since its palette holds only colors that the others must take. */
        NO_COLOR_LEFT,
        /** They are all adjacent, and more than there are colors. */
        CLIQUE,
        /** They are the adjacent ends of an edge on a cycle of odd length, and there are two colors. */
        ODD_CYCLE,
        /** An exact count gave 0. It names no vertices. */
        COUNT
    }

    public final Proof proof;
    public final transient List<Integer> vertices;

    /** The method that counted, if it took one. */
    public final @Nullable String method;

    public Impossible(Proof proof, List<Integer> vertices, @Nullable String method) {
        super("no coloring", null, false, false);
        this.proof = proof;
        this.vertices = vertices;
        this.method = method;
    }

    public static Impossible counted(@Nullable String method) {
        return new Impossible(Proof.COUNT, List.of(), method);
    }
}
