package org.tincture.internal.decompose;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.run.RunContext;

/**
 * Tells whether the neighbors of a vertex form a clique, in a graph that only loses vertices. Each test resumes where
 * the last one on that vertex failed, so a hub can be asked again whenever it loses a neighbor.
 */
final class SimplicialCheck {
    private static final long LEAST_EFFORT = 1 << 25;
    private static final int EFFORT_PER_EDGE = 32;
    private static final int PROBES_PER_POLL = 1 << 16;

    private final Adjacency graph;
    private final int colors;
    private final IntPredicate isGone;
    private final RunContext context;
    private final int[] unseen; // per vertex, the position in its row from which neighbors are untested
    private final int[] clique; // per vertex, at the start of its row, the tested neighbors
    private final int[] cliqueSize;
    private long probesLeft;
    private boolean foundTooLarge;

    SimplicialCheck(Adjacency graph, int colors, IntPredicate isGone, RunContext context) {
        this.graph = graph;
        this.colors = colors;
        this.isGone = isGone;
        this.context = context;
        unseen = Arrays.copyOf(graph.start, graph.vertexCount());
        clique = new int[graph.target.length];
        cliqueSize = new int[graph.vertexCount()];
        probesLeft = LEAST_EFFORT + (long) EFFORT_PER_EDGE * graph.edgeCount();
    }

    /** Never true by mistake. It may be false by mistake once a dense graph has used up the effort allowed. */
    boolean isSimplicial(int v, int degree) {
        if (degree <= 1) {
            return true;
        }
        for (; unseen[v] < graph.start[v + 1]; unseen[v]++) {
            int u = graph.target[unseen[v]];
            if (!isGone.test(u) && (foundTooLarge || probesLeft < 0 || !grow(v, u))) {
                return false;
            }
        }
        return true;
    }

    void markSimplicial(int v) {
        unseen[v] = graph.start[v + 1];
    }

    /** Whether some test met a clique with more vertices than there are colors. */
    boolean foundTooLarge() {
        return foundTooLarge;
    }

    private boolean grow(int v, int candidate) {
        int from = graph.start[v];
        for (int p = from + cliqueSize[v] - 1; p >= from; p--) {
            if (--probesLeft % PROBES_PER_POLL == 0) {
                context.check();
            }
            if (isGone.test(clique[p])) {
                cliqueSize[v]--;
                clique[p] = clique[from + cliqueSize[v]];
            } else if (!graph.adjacent(candidate, clique[p])) {
                return false;
            }
        }
        clique[from + cliqueSize[v]] = candidate;
        cliqueSize[v]++;
        foundTooLarge |= cliqueSize[v] >= colors;
        return true;
    }
}
