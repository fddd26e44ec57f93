package org.tincture.testing;

import java.util.Random;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Graphs;

/** Graphs and problems to test the public classes on. */
public final class Problems {
    private Problems() {}

    /** A problem with at most seven items: of vertices or edges, perhaps at distance two, perhaps with lists. */
    public static ColoringProblem random(Random random) {
        int k = 1 + random.nextInt(5);
        Graph graph = Graphs.gnp(random.nextInt(8), random.nextDouble(), random.nextLong());
        ColoringProblem problem = graph.edgeCount() <= 7 && random.nextInt(3) == 0
                ? ColoringProblem.ofEdges(graph, k)
                : ColoringProblem.of(graph, k);
        ColorLists.Builder lists = ColorLists.builder();
        double share = random.nextInt(3) / 2.0;
        for (int item = 0; item < problem.size(); item++) {
            if (random.nextDouble() < share) {
                lists.confine(item, random.ints(1 + random.nextInt(5), 1, k + 1).toArray());
            }
        }
        return (random.nextInt(4) == 0 ? problem.atDistanceTwo() : problem).withLists(lists.build());
    }

    /** The graphs side by side. */
    public static Graph union(Graph... parts) {
        GraphBuilder builder = Graph.builder();
        for (Graph part : parts) {
            int offset = builder.vertexCount();
            for (int v = 0; v < part.vertexCount(); v++) {
                builder.numberedVertex(offset + v + 1);
            }
            part.forEachEdge((u, v) -> builder.addEdge(offset + u, offset + v));
        }
        return builder.build();
    }

    /** The complete bipartite graph. */
    public static Graph completeBipartite(int hubs, int leaves) {
        GraphBuilder builder = Graph.builder();
        for (int leaf = 0; leaf < leaves; leaf++) {
            for (int hub = 0; hub < hubs; hub++) {
                builder.addEdge("leaf" + leaf, "hub" + hub);
            }
        }
        return builder.build();
    }
}
