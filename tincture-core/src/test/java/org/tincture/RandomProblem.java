package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.tincture.testing.Problems;

/** A small problem with several components, and its colorings by a brute force that shares no code with the product. */
final class RandomProblem {
    static final Comparator<List<Integer>> ORDER = Comparator.comparing(Object::toString);

    final ColoringProblem problem;
    final boolean distanceTwo;

    /** Null if there are none. */
    final RandomRules rules;

    final List<List<Integer>> colorings = new ArrayList<>();
    private final int k;
    private final int size;
    private final boolean[][] differ;
    private final Map<Integer, List<Integer>> lists = new HashMap<>();

    RandomProblem(Random random) {
        this(random, false);
    }

    /** With rules there are fewer edges, or most such problems would have no coloring. */
    RandomProblem(Random random, boolean hasRules) {
        k = 1 + random.nextInt(4);
        int first = random.nextInt(7);
        Graph graph = Problems.union(
                Graphs.gnp(first, random.nextDouble() / (hasRules ? 3 : 1), random.nextLong()),
                Graphs.gnp(random.nextInt(7 - first), random.nextDouble(), random.nextLong()));
        boolean ofEdges = graph.edgeCount() <= 6 && random.nextInt(4) == 0;
        distanceTwo = random.nextInt(5) == 0;
        List<List<Integer>> edges = new ArrayList<>();
        graph.forEachEdge((u, v) -> edges.add(List.of(u, v)));
        size = ofEdges ? edges.size() : graph.vertexCount();
        BiPredicate<Integer, Integer> adjacent =
                (u, v) -> ofEdges ? !Collections.disjoint(edges.get(u), edges.get(v)) : graph.hasEdge(u, v);
        differ = new boolean[size][size];
        for (int u = 0; u < size; u++) {
            for (int v = 0; v < u; v++) {
                differ[u][v] = adjacent.test(u, v);
                for (int via = 0; via < size && distanceTwo; via++) {
                    differ[u][v] |= adjacent.test(u, via) && adjacent.test(via, v);
                }
            }
        }
        ColoringProblem plain = ofEdges ? ColoringProblem.ofEdges(graph, k) : ColoringProblem.of(graph, k);
        plain = (distanceTwo ? plain.atDistanceTwo() : plain).withLists(randomLists(random));
        rules = hasRules && size > 0 ? new RandomRules(random, size, k, !ofEdges) : null;
        problem = rules == null ? plain : rules.addTo(plain);
        forEachAssignment(colors -> {
            if (isValid(colors)) {
                colorings.add(Arrays.stream(colors).boxed().toList());
            }
        });
        if (rules != null) {
            rules.keepBest(colorings);
        }
        colorings.sort(ORDER);
    }

    void forEachAssignment(Consumer<int[]> action) {
        for (int code = 0; code < Math.pow(k, size); code++) {
            int[] colors = new int[size];
            for (int v = 0, rest = code; v < size; v++, rest /= k) {
                colors[v] = 1 + rest % k;
            }
            action.accept(colors);
        }
    }

    boolean isValid(int[] colors) {
        for (int u = 0; u < size; u++) {
            for (int v = 0; v < u; v++) {
                if (differ[u][v] && colors[u] == colors[v]) {
                    return false;
                }
            }
        }
        return lists.entrySet().stream().allMatch(list -> list.getValue().contains(colors[list.getKey()]))
                && (rules == null || rules.allow(colors));
    }

    private ColorLists randomLists(Random random) {
        ColorLists.Builder builder = ColorLists.builder();
        double share = Math.max(0, random.nextInt(4) - 1) / 3.0;
        for (int item = 0; item < size; item++) {
            if (random.nextDouble() < share) {
                int[] colors = random.ints(1 + random.nextInt(5), 1, k + 1).toArray();
                builder.confine(item, colors);
                lists.put(item, Arrays.stream(colors).boxed().toList());
            }
        }
        return builder.build();
    }
}
