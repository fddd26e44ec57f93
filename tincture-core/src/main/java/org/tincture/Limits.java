package org.tincture;

import java.util.Locale;
import org.tincture.internal.run.JdkPlatform;

/** The largest input that Tincture takes. They are methods, so that a later release can raise them. */
public final class Limits {
    private static final long BYTES_PER_VERTEX = 12;
    private static final long BYTES_PER_EDGE = 8;

    private Limits() {}

    /** The most vertices in a graph. */
    public static int maxVertices() {
        return 1_000_000_000;
    }

    /** The most edges in a graph, counting repeats while it is being built. */
    public static int maxEdges() {
        return 1_000_000_000;
    }

    /** The most colors. */
    public static int maxColors() {
        return 2_000_000_000;
    }

    /** The most UTF-16 characters in the name of a vertex. */
    public static int maxNameLength() {
        return 10_000;
    }

    /**
     * Refuses a graph of this size, before it is built, if it is past the limits or cannot fit this JVM's heap.
     *
     * @throws LimitException naming the size and the way out
     */
    public static void requireRoom(long vertices, long edges) {
        requireAtMost(vertices, maxVertices(), "vertices");
        requireAtMost(edges, maxEdges(), "edges");
        long needed = vertices * BYTES_PER_VERTEX + edges * BYTES_PER_EDGE;
        long heap = JdkPlatform.heapBytes();
        if (needed > heap) {
            String lack = String.format(
                    Locale.ROOT,
                    "%s need at least %,d MB, and the heap has %,d MB",
                    size(vertices, edges),
                    needed >> 20,
                    heap >> 20);
            throw new LimitException(
                    Diagnostic.error("heap-too-small", lack, "; raise it with ", Remedy.give(Settings.HEAP)));
        }
    }

    /** A caller gives 0 for what it does not know yet, so that goes unsaid. */
    private static String size(long vertices, long edges) {
        String form = edges == 0 ? "%1$,d vertices" : vertices == 0 ? "%2$,d edges" : "%,d vertices and %,d edges";
        return String.format(Locale.ROOT, form, vertices, edges);
    }

    private static void requireAtMost(long count, int limit, String things) {
        if (count > limit) {
            throw new LimitException(Diagnostic.error(
                    "too-many-" + things,
                    String.format(Locale.ROOT, "%,d %s are more than the limit of %,d", count, things, limit)));
        }
    }
}
