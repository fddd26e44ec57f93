package org.tincture.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.io.Placement;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.GraphLoader;
import org.tincture.job.internal.problem.LoadedGraph;
import org.tincture.job.internal.question.LoadedProblem;

/** What the page needs to show how the recycler works. */
final class Illustrations {
    private static final int MOST_VERTICES = 5000;
    private static final int MOST_EDGES = 50_000;
    private static final int MOST_COLORS_DRAWN = 5_000_000;

    private Illustrations() {}

    /** The graph, centered in a square of side 1, with y pointing down. */
    static void drawing(Call call) throws IOException {
        LoadedGraph loaded = load(call);
        Graph graph = loaded.graph();
        List<int[]> edges = new ArrayList<>();
        graph.forEachEdge((first, second) -> edges.add(new int[] {first, second}));
        double[][] points =
                Placement.positions(graph, loaded.placement(), call.job().or(Keys.GRAPH_SEED, 0L));
        Range across = Range.of(points, 0);
        Range up = Range.of(points, 1);
        double side = Math.max(Double.MIN_NORMAL, Math.max(across.length(), up.length()));
        call.put(
                "names",
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList());
        call.put("edges", edges);
        call.put(
                "points",
                Stream.of(points)
                        .map(point -> List.of(
                                within((point[0] - across.middle()) / side), within((up.middle() - point[1]) / side)))
                        .toList());
        call.put("maxDegree", graph.maxDegree());
    }

    private record Range(double middle, double length) {
        static Range of(double[][] points, int axis) {
            double least =
                    Stream.of(points).mapToDouble(point -> point[axis]).min().orElse(0);
            double most =
                    Stream.of(points).mapToDouble(point -> point[axis]).max().orElse(0);
            return new Range((least + most) / 2, most - least);
        }
    }

    private static double within(double fromMiddle) {
        return Math.max(0, Math.min(1, 0.5 + fromMiddle));
    }

    /** Gives each vertex in turn a color that no earlier neighbor has, and starts again if there is none. This is biased. */
    static void drawOneByOne(Call call) throws IOException {
        ColoringProblem problem = new LoadedProblem(call.run()).problem();
        Graph graph = problem.graph();
        Random random = new Random(Long.parseLong(call.text("seed")));
        List<int[]> colorings = new ArrayList<>();
        int samples = call.number("samples", 1);
        for (long drawn = 0; colorings.size() < samples; drawn += graph.vertexCount() + 1) {
            if (drawn > MOST_COLORS_DRAWN) {
                throw tooLarge();
            }
            oneByOne(graph, problem.colors(), random).ifPresent(colorings::add);
        }
        call.put("colorings", colorings);
    }

    private static Optional<int[]> oneByOne(Graph graph, int colorCount, Random random) {
        int[] colors = new int[graph.vertexCount()];
        for (int v = 0; v < colors.length; v++) {
            Set<Integer> taken = new LinkedHashSet<>();
            for (int i = 0; i < graph.degree(v); i++) {
                taken.add(colors[graph.neighbor(v, i)]);
            }
            taken.remove(0);
            if (taken.size() == colorCount) {
                return Optional.empty();
            }
            do {
                colors[v] = 1 + (int) (random.nextDouble() * colorCount);
            } while (taken.contains(colors[v]));
        }
        return Optional.of(colors);
    }

    private static LoadedGraph load(Call call) throws IOException {
        GraphLoader.requireConsistency(call.job());
        LoadedGraph loaded = new GraphLoader(call.run()).load();
        if (loaded.graph().vertexCount() > MOST_VERTICES || loaded.graph().edgeCount() > MOST_EDGES) {
            throw tooLarge();
        }
        return loaded;
    }

    private static LimitException tooLarge() {
        return new LimitException(
                Diagnostic.error("too-large-to-show", "this graph is too large to be shown step by step"));
    }
}
