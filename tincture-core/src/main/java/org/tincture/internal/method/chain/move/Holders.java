package org.tincture.internal.method.chain.move;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;

/** For each color of one vertex's list, how many of its neighbors hold it. */
public final class Holders {
    /** A list that is longer than twice the degree by more than this is not gone through, since k may be huge. */
    private static final int SPARE_COLORS = 16;

    /** By the color's rank in the list. */
    final int[] counts;

    private final Adjacency graph;
    private final int[] colors;

    Holders(Adjacency graph, int[] colors) {
        this.graph = graph;
        this.colors = colors;
        counts = new int[2 * graph.maxDegree() + SPARE_COLORS];
    }

    boolean canCount(int v, Palette palette) {
        return palette.size() <= 2 * graph.degree(v) + SPARE_COLORS;
    }

    /** By vertex: how many colors of its list no neighbor holds; 0 if the list is too long to go through. */
    public static int[] openColors(Instance instance, int[] colors) {
        Holders holders = new Holders(instance.graph(), colors);
        int[] open = new int[colors.length];
        for (int v = 0; v < colors.length; v++) {
            Palette palette = instance.lists().of(v);
            if (holders.canCount(v, palette)) {
                holders.count(v, palette);
                for (int rank = 0; rank < palette.size(); rank++) {
                    open[v] += (holders.counts[rank] - 1) >>> 31;
                }
            }
        }
        return open;
    }

    /** Fills {@link #counts}, and returns the work. */
    long count(int v, Palette palette) {
        Arrays.fill(counts, 0, palette.size(), 0);
        int[] target = graph.target;
        int end = graph.start[v + 1];
        if (palette.isFull()) {
            for (int p = graph.start[v]; p < end; p++) {
                counts[colors[target[p]] - 1]++;
            }
            return graph.degree(v);
        }
        for (int p = graph.start[v]; p < end; p++) {
            int rank = palette.rankOf(colors[target[p]]);
            if (rank >= 0) {
                counts[rank]++;
            }
        }
        return 12L * graph.degree(v);
    }
}
