package org.tincture.io.internal.collect;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.GraphBuilder;

/** Builds a graph again, with its vertices in their declared order and its twins joined. */
final class Rebuilding {
    private final GraphBuilder builder;
    private final int[] image;
    private final @Nullable Positions moved;
    private final Map<Long, Integer> timesListed = new HashMap<>();

    Rebuilding(Nodes nodes, Twins twins, Hints hints) {
        builder = hints.newBuilder();
        int[] order = nodes.declaredOrder();
        image = new int[order.length];
        Positions positions = nodes.positions();
        moved = positions == null ? null : new Positions();
        for (int v : order) {
            image[v] = builder.vertex(twins.name(v));
            if (positions != null && moved != null) {
                moved.put(image[v], positions.x(v), positions.y(v));
            }
        }
    }

    boolean makesLoop(int first, int second) {
        return image[first] == image[second];
    }

    /** Whether this mention of an edge merely answers one from its other end. */
    boolean isEcho(int first, int second) {
        int forward = timesListed.merge((long) image[first] << 32 | image[second], 1, Integer::sum);
        return forward <= timesListed.getOrDefault((long) image[second] << 32 | image[first], 0);
    }

    void add(int first, int second) {
        builder.addEdge(image[first], image[second]);
    }

    FinishedGraph result() {
        return new FinishedGraph(builder.build(), moved);
    }
}
