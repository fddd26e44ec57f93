package org.tincture.io.internal.collect;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;

/** Builds a graph again, with its vertices in their declared order and the spellings of one name joined. */
final class Rebuilding {
    private final GraphBuilder builder;
    private final Nodes nodes;
    private final boolean keepsLoops;
    private final int[] image;
    private final @Nullable Positions moved;
    private final Map<Long, Integer> timesListed = new HashMap<>();

    Rebuilding(Nodes nodes, NameNormalizer names, ReadOptions options) {
        this.nodes = nodes;
        keepsLoops = options.keepLoops;
        builder = options.newBuilder();
        int[] order = nodes.declaredOrder();
        image = new int[order.length];
        Positions positions = nodes.positions();
        moved = positions == null ? null : new Positions();
        for (int v : order) {
            image[v] = builder.vertex(names.name(v));
            if (positions != null && moved != null) {
                moved.put(image[v], positions.x(v), positions.y(v));
            }
        }
    }

    /** Adds the edges, less the echoes if there are any. Returns how many of them became loops as spellings were joined. */
    int addEdges(Graph graph, boolean echoes, SelfLoops loops) {
        int[] newLoops = {0};
        graph.forEachEdge((u, v) -> {
            boolean loop = image[u] == image[v];
            if (loop && u != v) {
                loops.add(Math.min(u, v), nodes.firstLine(Math.max(u, v)));
                newLoops[0]++;
            }
            if (loop ? keepsLoops : !(echoes && isEcho(u, v))) {
                builder.addEdge(image[u], image[v]);
            }
        });
        return newLoops[0];
    }

    /** Whether this mention of an edge merely answers one from its other end. */
    private boolean isEcho(int first, int second) {
        int forward = timesListed.merge((long) image[first] << 32 | image[second], 1, Integer::sum);
        return forward <= timesListed.getOrDefault((long) image[second] << 32 | image[first], 0);
    }

    Graph graph() {
        return builder.build();
    }

    @Nullable
    Positions positions() {
        return moved;
    }
}
