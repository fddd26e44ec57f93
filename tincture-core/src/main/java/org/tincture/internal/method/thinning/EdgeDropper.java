package org.tincture.internal.method.thinning;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;

/**
 * Eliminates in a given order without building tables. Where a table would be too large, it takes out the vertex that
 * is held by the least cost, which drops the edges from that vertex to all that the table stands for.
 */
final class EdgeDropper {
    private static final int NONE = -1;

    private final Adjacency graph;
    private final double[] costs;
    private final TableSizes sizes;
    private final int[] stepOf;
    private final int[] parent;
    private final int[] firstChild;
    private final int[] nextSibling;

    // The table of each vertex: the later vertices that it spans, and the cost that holds each of them there.
    private final int[][] spans;
    private final double[][] holds;
    private final int[] spanSize;

    // The same for the table in hand, with each vertex's place in it and how many of the others it is apart from.
    private final int[] span;
    private final double[] hold;
    private final int[] place;
    private final int[] apart;
    private int size;

    private long work;

    EdgeDropper(Adjacency graph, EdgeCosts costs, TableSizes sizes) {
        this.graph = graph;
        this.costs = costs.ofEntry;
        this.sizes = sizes;
        int n = graph.vertexCount();
        stepOf = new int[n];
        parent = new int[n];
        firstChild = new int[n];
        nextSibling = new int[n];
        spans = new int[n][TableSizes.WIDEST];
        holds = new double[n][TableSizes.WIDEST];
        spanSize = new int[n];
        span = new int[n];
        hold = new double[n];
        place = new int[n];
        apart = new int[n];
    }

    long work() {
        return work;
    }

    /** The cost of the edges that this order must drop; or anything above {@code most}, once it passes that. */
    double loss(int[] order, double lnLimit, double most) {
        for (int step = 0; step < order.length; step++) {
            stepOf[order[step]] = step;
        }
        Arrays.fill(firstChild, NONE);
        double loss = 0;
        for (int step = 0; step < order.length && loss <= most; step++) {
            gather(order[step]);
            loss += sizes.lnMost(size) > lnLimit ? shrink(lnLimit) : 0;
            store(order[step]);
        }
        return loss;
    }

    /** Whether an edge stays, by the last call of {@link #loss} if that ran to its end. */
    boolean keeps(int u, int v) {
        int later = stepOf[u] > stepOf[v] ? u : v;
        for (int at = u + v - later; at != later; at = parent[at]) {
            if (Arrays.stream(spans[at], 0, spanSize[at]).noneMatch(w -> w == later)) {
                return false;
            }
        }
        return true;
    }

    private void gather(int v) {
        size = 0;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            if (stepOf[graph.target[p]] > stepOf[v]) {
                add(graph.target[p], costs[p]);
            }
        }
        work += 15 + 2L * graph.degree(v);
        for (int child = firstChild[v]; child != NONE; child = nextSibling[child]) {
            for (int i = 0; i < spanSize[child]; i++) {
                if (spans[child][i] != v) {
                    add(spans[child][i], holds[child][i]);
                }
            }
        }
    }

    private void add(int v, double cost) {
        if (place[v] < size && span[place[v]] == v) {
            hold[place[v]] += cost;
        } else {
            place[v] = size;
            span[size] = v;
            hold[size++] = cost;
        }
    }

    private double shrink(double lnLimit) {
        Arrays.fill(apart, 0, size, 0);
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < i; j++) {
                int isApart = sizes.apart(span[i], span[j]);
                apart[i] += isApart;
                apart[j] += isApart;
            }
        }
        work += (long) size * size;
        double loss = 0;
        while (size > TableSizes.WIDEST || lnSize() > lnLimit) {
            int weakest = weakest();
            int gone = span[weakest];
            loss += hold[weakest];
            size--;
            span[weakest] = span[size];
            hold[weakest] = hold[size];
            apart[weakest] = apart[size];
            for (int i = 0; i < size; i++) {
                apart[i] -= sizes.apart(gone, span[i]);
            }
            work += 10 + 6L * size;
        }
        return loss;
    }

    private double lnSize() {
        double lnSize = 0;
        for (int i = 0; i < size; i++) {
            lnSize += sizes.lnShare(apart[i]);
        }
        return lnSize;
    }

    /** The least cost for the room that it frees. A late vertex frees more, since it would stay in more tables. */
    private int weakest() {
        int weakest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double price = hold[i] / ((apart[i] + 0.01) * (4.0 * stepOf.length + stepOf[span[i]]));
            if (price < least) {
                least = price;
                weakest = i;
            }
        }
        return weakest;
    }

    private void store(int v) {
        int next = NONE;
        for (int i = 0; i < size; i++) {
            spans[v][i] = span[i];
            holds[v][i] = hold[i];
            next = next == NONE || stepOf[span[i]] < stepOf[next] ? span[i] : next;
        }
        work += 6L * size;
        spanSize[v] = size;
        parent[v] = next;
        if (next != NONE) {
            nextSibling[v] = firstChild[next];
            firstChild[next] = v;
        }
    }
}
