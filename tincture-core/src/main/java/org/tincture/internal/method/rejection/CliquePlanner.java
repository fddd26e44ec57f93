package org.tincture.internal.method.rejection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Orders;

/**
 * One clique a step. It tries greedy partitions into cliques, each ordered so that next comes the clique with the most
 * edges per vertex to the earlier ones.
 */
final class CliquePlanner implements StepPlanner {
    private static final int PARTITIONS = 96;

    /** Each step loses some trials, so no sequence of more vertices has a chance; and ordering is quadratic. */
    private static final int MOST_VERTICES = 1000;

    /** Below this size a clique gains too little on its vertices to pay for its table. */
    private static final int LEAST_CLIQUE = 3;

    private final Instance component;
    private final Adjacency graph;
    private final VertexBounds bounds;
    private int partitionsLeft;

    CliquePlanner(Instance component, VertexBounds bounds) {
        this.component = component;
        this.bounds = bounds;
        graph = component.graph();
        boolean fits = component.colors() <= CliqueStep.MOST_COLORS && component.size() <= MOST_VERTICES;
        partitionsLeft = fits ? PARTITIONS : 0;
    }

    @Override
    public boolean isDone() {
        return partitionsLeft == 0;
    }

    @Override
    public @Nullable StepSequence step() {
        partitionsLeft--;
        List<int[]> cliques = partition();
        if (cliques.stream().allMatch(clique -> clique.length < LEAST_CLIQUE)) {
            partitionsLeft = 0;
            return null;
        }
        boolean[] isColored = new boolean[component.size()];
        int[] coloredNeighbors = new int[component.size()];
        List<Step> steps = new ArrayList<>();
        while (!cliques.isEmpty()) {
            int[] clique = cliques.remove(bestAttached(cliques, coloredNeighbors));
            steps.addAll(stepsOf(clique, isColored));
            for (int v : clique) {
                for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                    coloredNeighbors[graph.target[p]]++;
                }
            }
        }
        return new StepSequence(steps, component.size());
    }

    private List<int[]> partition() {
        int[] order = Orders.shuffled(component.size(), bounds.ties);
        boolean[] isTaken = new boolean[order.length];
        List<int[]> cliques = new ArrayList<>();
        for (int v : order) {
            if (!isTaken[v]) {
                int[] others = bounds.cliqueAround(v, u -> !isTaken[u]);
                int[] clique = Arrays.copyOf(others, others.length + 1);
                clique[others.length] = v;
                for (int member : clique) {
                    isTaken[member] = true;
                }
                cliques.add(clique);
            }
        }
        return cliques;
    }

    private int bestAttached(List<int[]> cliques, int[] coloredNeighbors) {
        int best = 0;
        double most = -1;
        for (int i = 0; i < cliques.size(); i++) {
            int edges = 0;
            for (int v : cliques.get(i)) {
                edges += coloredNeighbors[v];
            }
            double perVertex = (double) edges / cliques.get(i).length;
            best = perVertex > most ? i : best;
            most = Math.max(most, perVertex);
        }
        bounds.spend(2L * component.size());
        return best;
    }

    /** The clique as one step, or vertex by vertex if that bounds it as well. It marks the clique as colored. */
    private List<Step> stepsOf(int[] clique, boolean[] isColored) {
        int[][] earlier = new int[clique.length][];
        int[] open = new int[clique.length];
        for (int i = 0; i < clique.length; i++) {
            earlier[i] = bounds.neighbors(clique[i], u -> isColored[u]);
            open[i] = bounds.of(clique[i], u -> isColored[u]).open();
        }
        List<Step> singly = new ArrayList<>();
        double product = 1;
        for (int v : clique) {
            int bound = bounds.of(v, u -> isColored[u]).open();
            singly.add(bounds.step(v, u -> isColored[u], bound));
            product *= Math.max(0, bound);
            isColored[v] = true;
        }
        bounds.spend(300L * clique.length);
        long permanent = Bregman.assignments(open, colorsOnLists(clique));
        return permanent < product ? List.of(new CliqueStep(clique, earlier, component.lists(), permanent)) : singly;
    }

    private int colorsOnLists(int[] clique) {
        int colors = 0;
        for (int color = 1; color <= component.colors(); color++) {
            boolean isListed = false;
            for (int v : clique) {
                isListed |= component.lists().of(v).allows(color);
            }
            colors += isListed ? 1 : 0;
        }
        return colors;
    }
}
