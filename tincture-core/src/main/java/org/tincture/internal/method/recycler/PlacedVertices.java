package org.tincture.internal.method.recycler;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.IntList;

/**
 * Which vertices are placed, and their colors. All before the <em>frontier</em> are placed except for some holes,
 * and none from it on.
 */
final class PlacedVertices {
    /** A row this short is quicker to read whole than to search. */
    private static final int SHORT_ROW = 32;

    final Holes holes = new Holes();
    ColorArray colors;
    int frontier;

    /** A measure of the time spent, in units of about one row entry read. */
    long work;

    /** Only keeps the compiler from dropping the loads of {@link #prefetch}. */
    int prefetched;

    private final Adjacency graph;
    private final int[] start;
    private final int[] target;

    PlacedVertices(Instance instance) {
        graph = instance.graph();
        start = graph.start;
        target = graph.target;
        colors = new ColorArray(0, instance.colors());
    }

    void restart(ColorArray blank) {
        colors = blank;
        frontier = 0;
        work = 0;
        holes.clear();
    }

    boolean isPlaced(int v) {
        return colors.get(v) != 0;
    }

    int earliestUnplaced() {
        return holes.isEmpty() ? frontier : holes.earliest();
    }

    void placeEarliest(int color) {
        colors.set(earliestUnplaced(), color);
        if (holes.isEmpty()) {
            frontier++;
        } else {
            holes.removeEarliest();
        }
    }

    void unplace(int v) {
        colors.set(v, 0);
        holes.add(v);
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }

    int placedNeighborCount(int v) {
        int end = rowEnd(v);
        if (end - start[v] > SHORT_ROW * (holes.size() + 1L)) {
            return end - start[v] - holesNextTo(v);
        }
        ColorArray placed = colors.local();
        int count = 0;
        for (int p = start[v]; p < end; p++) {
            count += -placed.get(target[p]) >>> 31;
        }
        work += end - start[v];
        return count;
    }

    /** Adds the placed neighbors of v, latest first, until the list has this size. */
    void addPlacedNeighborsTo(IntList list, int v, int size) {
        int end = rowEnd(v);
        int p = end - 1;
        ColorArray placed = colors.local();
        for (int first = start[v]; p >= first && list.size() < size; p--) {
            list.addTimes(target[p], -placed.get(target[p]) >>> 31);
        }
        work += end - p;
    }

    /** Starts to load the rows of some vertices, so that their cache misses overlap. Color vertices are passed over. */
    void prefetch(int[] vertices, int from, int to) {
        int touched = 0;
        for (int i = from; i < to; i++) {
            int v = Math.max(0, vertices[i]);
            touched += target[Math.min(start[v], target.length - 1)] + target[Math.max(0, start[v + 1] - 1)];
        }
        prefetched = touched;
    }

    boolean adjacent(int u, int v) {
        if (start[u + 1] - start[u] > SHORT_ROW) {
            return graph.adjacent(u, v);
        }
        int equal = 0;
        for (int p = start[u], end = start[u + 1]; p < end; p++) {
            equal |= (target[p] ^ v) - 1;
        }
        return equal < 0;
    }

    private int holesNextTo(int hub) {
        int count = 0;
        for (int i = 0; i < holes.size(); i++) {
            count += graph.adjacent(holes.get(i), hub) ? 1 : 0;
        }
        work += 8L * holes.size();
        return count;
    }

    private int rowEnd(int v) {
        int end = start[v + 1];
        if (end - start[v] <= SHORT_ROW) {
            return end;
        }
        int found = Arrays.binarySearch(target, start[v], end, frontier);
        return found < 0 ? ~found : found;
    }

    /** The vertices that repairs have unplaced, in a binary heap that gives the earliest first. */
    static final class Holes {
        private final IntList heap = new IntList();

        boolean isEmpty() {
            return heap.isEmpty();
        }

        int size() {
            return heap.size();
        }

        /** The holes in no particular order. */
        int get(int position) {
            return heap.get(position);
        }

        int earliest() {
            return heap.get(0);
        }

        void add(int v) {
            int at = heap.size();
            heap.add(v);
            for (; at > 0 && heap.get((at - 1) / 2) > v; at = (at - 1) / 2) {
                heap.set(at, heap.get((at - 1) / 2));
            }
            heap.set(at, v);
        }

        void removeEarliest() {
            int v = heap.removeLast();
            int at = 0;
            for (int child = 1; child < heap.size(); child = 2 * at + 1) {
                if (child + 1 < heap.size() && heap.get(child + 1) < heap.get(child)) {
                    child++;
                }
                if (heap.get(child) > v) {
                    break;
                }
                heap.set(at, heap.get(child));
                at = child;
            }
            heap.set(at, v);
        }

        void clear() {
            heap.clear();
        }
    }
}
