package org.tincture.internal.estimate;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.ColorSet;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;

/**
 * Unbiased estimates of the ratio of vertex v: the colorings of the vertices up to v, over those of the vertices before
 * it. Immutable.
 *
 * <p>That ratio is the mean number of colors open to v in a uniform coloring of those before it. Here the number is
 * also averaged over every color that one neighbor, the partner, could have had instead. The mean is the same, and
 * the variance much smaller.
 */
final class VertexRatios {
    private static final int NO_PARTNER = -1;

    /** A partner may have this many colored neighbors, and two for each of v's, so that no hub is read often. */
    private static final int SPARE_NEIGHBORS = 16;

    private final Adjacency graph;
    private final Lists lists;
    private final int[] partner;
    private final int[] sharedWithPartner;

    /** The vertices are numbered in the order in which they are placed. */
    VertexRatios(Instance ordered) {
        graph = ordered.graph();
        lists = ordered.lists();
        partner = new int[ordered.size()];
        sharedWithPartner = new int[ordered.size()];
        for (int v = 0; v < partner.length; v++) {
            partner[v] = range(v) == 0 ? NO_PARTNER : freestNeighbor(v);
            sharedWithPartner[v] = partner[v] == NO_PARTNER ? 0 : lists.of(v).sharedWith(lists.of(partner[v]));
        }
    }

    /** The most by which two estimates for v can differ. */
    int range(int v) {
        int mostBlocked = Math.min(neighborsBefore(v, v), lists.of(v).size());
        return lists.of(v).isFull() ? Math.max(0, mostBlocked - 1) : mostBlocked;
    }

    /** The estimate for v, from a coloring of exactly the vertices before it. */
    double estimate(int v, ColorArray colors, ColorSet nearVertex, ColorSet nearPartner) {
        int u = partner[v];
        Palette own = lists.of(v);
        Palette partners = u == NO_PARTNER ? own : lists.of(u);
        int open = own.size(); // as if the partner had no color
        int openToBoth = sharedWithPartner[v];
        nearVertex.reset(graph.degree(v));
        for (int p = graph.start[v]; p < graph.start[v + 1] && graph.target[p] < v; p++) {
            int color = colors.get(graph.target[p]);
            if (graph.target[p] != u && nearVertex.add(color) && allows(own, color)) {
                open--;
                openToBoth -= allows(partners, color) ? 1 : 0;
            }
        }
        if (u == NO_PARTNER) {
            return open;
        }
        int openToPartner = partners.size();
        nearPartner.reset(Math.min(graph.degree(u), SPARE_NEIGHBORS + 2 * graph.degree(v)));
        for (int p = graph.start[u]; graph.target[p] < v; p++) {
            int color = colors.get(graph.target[p]);
            if (nearPartner.add(color) && allows(partners, color)) {
                openToPartner--;
                openToBoth -= !nearVertex.contains(color) && allows(own, color) ? 1 : 0;
            }
        }
        return open - (double) openToBoth / openToPartner;
    }

    private boolean allows(Palette palette, int color) {
        return lists.isFree() || palette.allows(color);
    }

    private int freestNeighbor(int v) {
        int freest = NO_PARTNER;
        int fewest = SPARE_NEIGHBORS + 2 * neighborsBefore(v, v);
        for (int p = graph.start[v]; p < graph.start[v + 1] && graph.target[p] < v; p++) {
            int colored = neighborsBefore(graph.target[p], v);
            if (colored <= fewest) {
                fewest = colored;
                freest = graph.target[p];
            }
        }
        return freest;
    }

    private int neighborsBefore(int vertex, int limit) {
        int found = graph.find(vertex, limit);
        return (found < 0 ? ~found : found) - graph.start[vertex];
    }
}
