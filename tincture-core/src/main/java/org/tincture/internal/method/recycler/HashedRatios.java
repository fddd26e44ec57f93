package org.tincture.internal.method.recycler;

import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.ColorSet;

/** Ratios for any number of colors, with one partner for each vertex. */
final class HashedRatios extends VertexRatios {
    private final int[] partner;
    private final int[] sharedWithPartner;

    /** The vertices are numbered in the order in which they are placed. */
    HashedRatios(Instance ordered) {
        super(ordered);
        partner = new int[ordered.size()];
        sharedWithPartner = new int[ordered.size()];
        for (int v = 0; v < partner.length; v++) {
            partner[v] = range(v) == 0 ? NO_PARTNER : freestNeighbor(v, any -> true);
            sharedWithPartner[v] = partner[v] == NO_PARTNER ? 0 : lists.of(v).sharedWith(lists.of(partner[v]));
        }
    }

    @Override
    Estimates newGauge() {
        ColorSet nearVertex = new ColorSet();
        ColorSet nearPartner = new ColorSet();
        return (v, colors) -> estimate(v, colors, nearVertex, nearPartner);
    }

    private double estimate(int v, ColorArray colors, ColorSet nearVertex, ColorSet nearPartner) {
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
}
