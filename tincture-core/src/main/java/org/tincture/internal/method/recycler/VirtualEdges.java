package org.tincture.internal.method.recycler;

import java.util.Arrays;
import org.tincture.internal.util.IntList;

/**
 * The virtual edges, and the slack of each vertex that has one. Adding and dropping an edge take constant time.
 *
 * <p>An edge is two <em>halves</em>, h and h ^ 1, each linked into the list of the vertex that it leaves. A color
 * vertex (a negative number) has no list. The vertices with edges fill the <em>seats</em> 1 to {@code seated}.
 */
final class VirtualEdges {
    static final int NONE = -1;

    /** Only so many of the latest seats compete to be next, so that a long repair does not slow its own steps. */
    private static final int CANDIDATES = 64;

    int seated;
    int[] vertexAt = new int[16];
    private final int[] seatOf;

    /** Bit v mod 64 of every seated v, and some others. It spares most look-ups in seatOf, each a cache miss. */
    private long mayBeSeated;

    private int[] firstAt = new int[16];
    private int[] slackAt = new int[16];

    int[] next = new int[0];
    private int[] target = new int[0];
    private int[] previous = new int[0];
    private int firstUnused = NONE;

    VirtualEdges(int vertices) {
        seatOf = new int[vertices];
        firstAt[0] = NONE;
    }

    boolean isEmpty() {
        return seated == 0;
    }

    boolean touches(int v) {
        return (mayBeSeated >>> v & 1) != 0 && seatOf[v] != 0;
    }

    /** The newest half that leaves v, or {@link #NONE}. */
    int first(int v) {
        return (mayBeSeated >>> v & 1) == 0 ? NONE : firstAt[seatOf[v]];
    }

    int target(int half) {
        return target[half];
    }

    /** The slack of a vertex that has a virtual edge. */
    int slack(int v) {
        return slackAt[seatOf[v]];
    }

    void addSlack(int v, int change) {
        slackAt[seatOf[v]] += change;
    }

    /** A vertex with a virtual edge and, among the candidates, the most slack. */
    int slackest() {
        int best = seated;
        for (int seat = seated - 1; seat > Math.max(0, seated - CANDIDATES); seat--) {
            best = slackAt[seat] > slackAt[best] ? seat : best;
        }
        return vertexAt[best];
    }

    void addTargetsTo(IntList list, int v, int size) {
        for (int half = first(v); half != NONE && list.size() < size; half = next[half]) {
            list.add(target[half]);
        }
    }

    /** Whether s, which may be a color vertex, has a virtual edge to t. Only the shorter list is read to its end. */
    boolean joins(int s, int t) {
        int fromT = first(t);
        int fromS = s < 0 ? fromT : first(s);
        while (fromS != NONE && fromT != NONE) {
            if (target[fromT] == s || target[fromS] == t) {
                return true;
            }
            fromS = next[fromS];
            fromT = next[fromT];
        }
        return false;
    }

    /** Makes room for the first edge of a vertex that has this slack without it. */
    void seat(int v, int slack) {
        if (++seated == vertexAt.length) {
            vertexAt = Arrays.copyOf(vertexAt, 2 * seated);
            firstAt = Arrays.copyOf(firstAt, 2 * seated);
            slackAt = Arrays.copyOf(slackAt, 2 * seated);
        }
        mayBeSeated = (seated == 1 ? 0 : mayBeSeated) | 1L << v;
        seatOf[v] = seated;
        vertexAt[seated] = v;
        firstAt[seated] = NONE;
        slackAt[seated] = slack;
    }

    /** Joins s, a seated vertex or a color vertex, to the seated vertex t. */
    void add(int s, int t) {
        if (firstUnused == NONE) {
            grow();
        }
        int half = firstUnused;
        firstUnused = next[half];
        target[half] = s;
        target[half ^ 1] = t;
        link(half, seatOf[t]);
        if (s >= 0) {
            link(half ^ 1, seatOf[s]);
        }
    }

    /** Drops the edge of this half, which leaves a vertex of the graph. */
    void drop(int half) {
        unlink(half, seatOf[target[half ^ 1]]);
        if (target[half] >= 0) {
            unlink(half ^ 1, seatOf[target[half]]);
        }
        next[half] = firstUnused;
        firstUnused = half;
    }

    void clear() {
        while (!isEmpty()) {
            drop(firstAt[seated]);
        }
    }

    private void link(int half, int seat) {
        int second = firstAt[seat];
        next[half] = second;
        previous[half] = NONE;
        if (second != NONE) {
            previous[second] = half;
        }
        firstAt[seat] = half;
        slackAt[seat]--;
    }

    private void unlink(int half, int seat) {
        int before = previous[half];
        int after = next[half];
        slackAt[seat]++;
        if (after != NONE) {
            previous[after] = before;
        }
        if (before != NONE) {
            next[before] = after;
        } else if (after != NONE) {
            firstAt[seat] = after;
        } else {
            vacate(seat);
        }
    }

    private void vacate(int seat) {
        int leaving = vertexAt[seat];
        vertexAt[seat] = vertexAt[seated];
        firstAt[seat] = firstAt[seated];
        slackAt[seat] = slackAt[seated--];
        seatOf[vertexAt[seat]] = seat;
        seatOf[leaving] = 0;
    }

    private void grow() {
        int old = target.length;
        int size = Math.max(32, 2 * old);
        target = Arrays.copyOf(target, size);
        next = Arrays.copyOf(next, size);
        previous = Arrays.copyOf(previous, size);
        for (int half = old; half < size; half += 2) {
            next[half] = firstUnused;
            firstUnused = half;
        }
    }
}
