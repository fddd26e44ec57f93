package org.tincture.internal.method.chain.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;

/** The cluster move with no thought for speed, as it is shipped and as it might be misread. */
record PlainMove(Instance instance, ConflictWeights weights, Reading reading) {
    private static final double FOCUS = 0.9;
    private static final double[] STOPS = {0.01, 0.1, 0.5, 0.9};

    enum Reading {
        /** The second color is from the seed's list, and the acceptance allows for the lengths of the lists. */
        SHIPPED,
        /** The second color is any other. */
        ANY_COLOR,
        /** The second color is from the seed's list, and the acceptance is that of any color. */
        UNWEIGHTED_LIST,
        /** The chance of the way back uses the focus of the state before. */
        OLD_FOCUS
    }

    int[] apply(int[] colors, Chance chance) {
        int[] clashing = inConflict(colors);
        int seed =
                chance.happens(focus(colors)) ? clashing[chance.below(clashing.length)] : chance.below(colors.length);
        int a = colors[seed];
        int[] others = IntStream.rangeClosed(1, instance.colors())
                .filter(color -> color != a && (reading == Reading.ANY_COLOR || allows(seed, color)))
                .toArray();
        if (others.length == 0) {
            return colors;
        }
        int b = others[chance.below(others.length)];
        double stop = STOPS[chance.below(STOPS.length)];
        List<Integer> cluster = grow(colors, seed, a + b, stop, chance);
        int[] swapped = colors.clone();
        cluster.forEach(v -> swapped[v] = a + b - colors[v]);
        if (!cluster.stream().allMatch(v -> allows(v, swapped[v]))) {
            return colors;
        }
        int before = TransitionMatrix.conflicts(instance, colors);
        int after = TransitionMatrix.conflicts(instance, swapped);
        double back = seedChance(swapped, cluster, focus(reading == Reading.OLD_FOCUS ? colors : swapped));
        double odds = TransitionMatrix.weight(weights, after) / TransitionMatrix.weight(weights, before);
        odds *= Math.pow(stop, before - after) * back / seedChance(colors, cluster, focus(colors));
        return chance.happens(odds) ? swapped : colors;
    }

    private List<Integer> grow(int[] colors, int seed, int sum, double stop, Chance chance) {
        List<Integer> cluster = new ArrayList<>(List.of(seed));
        for (int next = 0; next < cluster.size(); next++) {
            int v = cluster.get(next);
            for (int u = 0; u < colors.length; u++) {
                boolean mayCross = instance.graph().adjacent(u, v) && colors[u] + colors[v] == sum;
                if (mayCross && !cluster.contains(u) && !chance.happens(stop)) {
                    cluster.add(u);
                }
            }
        }
        return cluster;
    }

    private double seedChance(int[] colors, List<Integer> cluster, double focus) {
        int[] clashing = inConflict(colors);
        boolean weighsLists = reading == Reading.SHIPPED || reading == Reading.OLD_FOCUS;
        double sum = 0;
        for (int v : cluster) {
            double chosen =
                    (1 - focus) / colors.length + (Arrays.binarySearch(clashing, v) >= 0 ? focus / clashing.length : 0);
            sum += weighsLists ? chosen / (instance.lists().of(v).size() - 1) : chosen;
        }
        return sum;
    }

    private double focus(int[] colors) {
        return inConflict(colors).length == 0 ? 0 : FOCUS;
    }

    private int[] inConflict(int[] colors) {
        Adjacency graph = instance.graph();
        return IntStream.range(0, colors.length)
                .filter(v -> Arrays.stream(graph.target, graph.start[v], graph.start[v + 1])
                        .anyMatch(u -> colors[u] == colors[v]))
                .toArray();
    }

    private boolean allows(int v, int color) {
        return instance.lists().of(v).allows(color);
    }
}
