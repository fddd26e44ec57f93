package org.tincture.internal.questions;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;

/**
 * Goes through the ways to color the peeled vertices around a colored core, like an odometer. Each has more colors than
 * neighbors before it, so there are no dead ends.
 */
final class PeeledColorings {
    private final Instance instance;
    private final boolean upToRenaming;
    private final int[] peeled;
    private final int[] colors;
    private final int[] taken;

    // By place in the order of peeling: the rank of the color in its list, and the highest color from there on.
    private final int[] rank;
    private final int[] highest;

    /** It writes to the colors of the peeled vertices, and reads those of the others. */
    PeeledColorings(Instance instance, int[] peeled, int[] colors, boolean upToRenaming) {
        this.instance = instance;
        this.peeled = peeled;
        this.colors = colors;
        this.upToRenaming = upToRenaming;
        taken = new int[instance.graph().maxDegree()];
        rank = new int[peeled.length];
        highest = new int[peeled.length + 1];
    }

    /** Moves to the first way. The peeled vertices must be uncolored. */
    void begin(int highestInCore) {
        highest[peeled.length] = highestInCore;
        fillBelow(peeled.length);
    }

    /** Moves to the next way, or else leaves the peeled vertices uncolored and returns false. */
    boolean advance() {
        for (int place = 0; place < peeled.length; place++) {
            if (colorFrom(place, rank[place] + 1)) {
                fillBelow(place);
                return true;
            }
            colors[peeled[place]] = 0;
        }
        return false;
    }

    private void fillBelow(int top) {
        for (int place = top - 1; place >= 0; place--) {
            colorFrom(place, 0);
        }
    }

    private boolean colorFrom(int place, int from) {
        int v = peeled[place];
        Adjacency graph = instance.graph();
        int count = 0;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            taken[count] = colors[graph.target[p]];
            count += Math.min(1, taken[count]);
        }
        Arrays.sort(taken, 0, count);
        Palette palette = instance.lists().of(v);
        int end = upToRenaming ? Math.min(palette.size(), highest[place + 1] + 1) : palette.size();
        for (int tried = from; tried < end; tried++) {
            if (Arrays.binarySearch(taken, 0, count, palette.get(tried)) < 0) {
                rank[place] = tried;
                colors[v] = palette.get(tried);
                highest[place] = Math.max(highest[place + 1], colors[v]);
                return true;
            }
        }
        return false;
    }
}
