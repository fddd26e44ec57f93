package org.tincture.io.internal.collect;

import org.tincture.Limits;

/** Names the vertices of a bipartite graph whose file numbers each side on its own. */
public final class Sides {
    public static final String LEFT = "L";
    public static final String RIGHT = "R";

    private Sides() {}

    public static void note(GraphSink sink, String evidence) {
        sink.notes()
                .add(
                        sink.line(),
                        "read-as-bipartite",
                        evidence + ", so it was read as a bipartite graph on L1, L2, ... and R1, R2, ...");
    }

    /** Adds the left side and then the right. */
    public static void add(GraphSink sink, long left, long right) {
        Limits.requireRoom(Math.max(left, right), 0);
        Limits.requireRoom(left + right, 0);
        for (int i = 1; i <= left + right; i++) {
            sink.vertex(i <= left ? LEFT + i : RIGHT + (i - left));
        }
    }
}
