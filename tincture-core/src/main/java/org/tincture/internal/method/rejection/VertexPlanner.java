package org.tincture.internal.method.rejection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.rejection.VertexBounds.Bound;
import org.tincture.internal.model.Instance;

/**
 * One vertex a step. The order is built backwards: from what remains, the vertex of least loss is taken out, where the
 * loss is its neighbors outside the clique over its open colors. A simplicial vertex loses nothing.
 */
final class VertexPlanner implements StepPlanner {
    private final Adjacency graph;
    private final VertexBounds bounds;
    private final boolean[] isOut;
    private final int[] degree;
    private final Bound[] known;

    /** Whether a vertex has lost a member of its clique. Its bound is then only a hope, checked when its turn comes. */
    private final boolean[] isStale;

    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
    private final List<Step> backwards = new ArrayList<>();
    private int rated;

    private record Candidate(double loss, int vertex, int degree) implements Comparable<Candidate> {
        /** The order is total, since queues differ in how they break ties. */
        @Override
        public int compareTo(Candidate other) {
            int byLoss = Double.compare(loss, other.loss);
            int byVertex = Integer.compare(other.vertex, vertex);
            return byLoss != 0 ? byLoss : byVertex != 0 ? byVertex : Integer.compare(degree, other.degree);
        }
    }

    VertexPlanner(Instance component, VertexBounds bounds) {
        graph = component.graph();
        this.bounds = bounds;
        isOut = new boolean[component.size()];
        isStale = new boolean[component.size()];
        known = new Bound[component.size()];
        degree = new int[component.size()];
        Arrays.setAll(degree, graph::degree);
    }

    @Override
    public boolean isDone() {
        return backwards.size() == isOut.length;
    }

    @Override
    public @Nullable StepSequence step() {
        if (rated < isOut.length) {
            rate(rated++);
            return null;
        }
        Candidate next = queue.remove();
        int v = next.vertex();
        bounds.spend(200);
        if (isOut[v] || next.degree() != degree[v]) {
            return null;
        }
        if (isStale[v]) {
            rate(v);
            return null;
        }
        takeOut(v);
        if (!isDone()) {
            return null;
        }
        Collections.reverse(backwards);
        return new StepSequence(backwards, isOut.length);
    }

    private void takeOut(int v) {
        int open = Math.min(known[v].open(), bounds.of(v, u -> !isOut[u]).open());
        backwards.add(bounds.step(v, u -> !isOut[u], open));
        isOut[v] = true;
        for (int u : bounds.neighbors(v, u -> !isOut[u])) {
            degree[u]--;
            for (int member : known[u].clique()) {
                isStale[u] |= member == v;
            }
            enqueue(u);
        }
    }

    private void rate(int v) {
        known[v] = bounds.of(v, u -> !isOut[u]);
        isStale[v] = false;
        enqueue(v);
    }

    private void enqueue(int v) {
        int outside = Math.max(0, degree[v] - known[v].clique().length);
        queue.add(new Candidate(outside / Math.max(0.5, known[v].open()), v, degree[v]));
        bounds.spend(60 + known[v].clique().length);
    }
}
