package org.tincture.internal.method.rejection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.model.Instance;

/** One color a step, for a component whose colors must each be a perfect matching of a {@link RootGraph}. */
final class ColorPlanner implements StepPlanner {
    private final Instance component;
    private final VertexBounds bounds;
    private boolean isDone;

    ColorPlanner(Instance component, VertexBounds bounds) {
        this.component = component;
        this.bounds = bounds;
    }

    @Override
    public boolean isDone() {
        return isDone;
    }

    @Override
    public @Nullable StepSequence step() {
        isDone = true;
        int[][] root = RootGraph.of(component, bounds);
        if (root == null) {
            return null;
        }
        List<Step> steps = new ArrayList<>();
        for (int color = 1; color <= component.colors(); color++) {
            steps.add(new MatchingStep(root, color, component.lists(), bound(root, color)));
        }
        return new StepSequence(steps, component.size());
    }

    /** Each earlier color has used one edge at every root vertex. */
    private long bound(int[][] root, int color) {
        int left = component.colors() - color + 1;
        int[] degrees = new int[root.length];
        Arrays.setAll(
                degrees,
                end -> Math.min(left, Long.bitCount(MatchingStep.partners(root[end], color, component.lists()))));
        return Bregman.perfectMatchings(degrees);
    }

    /**
     * Finds a small simple graph whose edges are the component's vertices, and in which each color must be a perfect
     * matching. Its vertices, the <em>ends</em>, are cliques of the component: each vertex lies in two, and each edge in
     * one.
     */
    private static final class RootGraph {
        private static final int NONE = -1;

        private RootGraph() {}

        /** The matrix of a {@link MatchingStep}, or null if there is no such graph or it was not found. */
        static int @Nullable [][] of(Instance component, VertexBounds bounds) {
            int k = component.colors();
            if (k >= MatchingStep.MOST_ENDS || component.size() > k * MatchingStep.MOST_ENDS / 2) {
                return null;
            }
            int[][] endsOf = new int[component.size()][2];
            Arrays.stream(endsOf).forEach(pair -> Arrays.fill(pair, NONE));
            int ends = findEnds(bounds, endsOf);
            if (ends > MatchingStep.MOST_ENDS) {
                return null;
            }
            // With an odd number of ends, each color misses one. One more end stands for that.
            int[][] edgeBetween = new int[ends + ends % 2][ends + ends % 2];
            Arrays.stream(edgeBetween).forEach(row -> Arrays.fill(row, MatchingStep.NO_EDGE));
            for (int v = 0; v < endsOf.length; v++) {
                if (edgeBetween[endsOf[v][0]][endsOf[v][1]] != MatchingStep.NO_EDGE) {
                    return null;
                }
                edgeBetween[endsOf[v][0]][endsOf[v][1]] = v;
                edgeBetween[endsOf[v][1]][endsOf[v][0]] = v;
            }
            long pairs = 0;
            for (int end = 0; end < ends; end++) {
                int degree = degree(edgeBetween[end]);
                pairs += degree * (degree - 1L) / 2;
                if (ends % 2 == 1 && degree < k) {
                    edgeBetween[end][ends] = MatchingStep.BYE;
                    edgeBetween[ends][end] = MatchingStep.BYE;
                }
            }
            boolean isRegular = Arrays.stream(edgeBetween).allMatch(row -> degree(row) == k);
            return isRegular && pairs == component.graph().edgeCount() ? edgeBetween : null;
        }

        /** Gives each vertex two cliques, and returns how many there are; too many if it fails. */
        private static int findEnds(VertexBounds bounds, int[][] endsOf) {
            int ends = 0;
            for (int v = 0; v < endsOf.length; v++) {
                int[] own = endsOf[v];
                while (own[1] == NONE) {
                    int[] others = bounds.cliqueAround(
                            v, u -> endsOf[u][1] == NONE && (own[0] == NONE || endsOf[u][0] != own[0]));
                    if (ends == MatchingStep.MOST_ENDS) {
                        return Integer.MAX_VALUE;
                    }
                    for (int member : IntStream.concat(IntStream.of(v), Arrays.stream(others))
                            .toArray()) {
                        endsOf[member][endsOf[member][0] == NONE ? 0 : 1] = ends;
                    }
                    ends++;
                }
            }
            return ends;
        }

        private static int degree(int[] row) {
            return (int) Arrays.stream(row)
                    .filter(edge -> edge != MatchingStep.NO_EDGE)
                    .count();
        }
    }
}
