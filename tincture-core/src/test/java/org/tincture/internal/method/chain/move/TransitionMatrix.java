package org.tincture.internal.method.chain.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.testing.SmallGraphs;

/** The law of one step of randomized code, from every assignment that has any weight. */
public final class TransitionMatrix {
    private final List<int[]> states = new ArrayList<>();
    private final List<List<Integer>> valid;
    private final double[] weight;
    private final double[][] chances;

    /** The step may change the array that it is given. */
    public TransitionMatrix(Instance instance, ConflictWeights weights, BiFunction<int[], Chance, int[]> step) {
        Instance edgeless = new Instance(Adjacency.ofPairs(instance.size()), instance.lists());
        SmallGraphs.colorings(edgeless).stream()
                .map(list -> list.stream().mapToInt(color -> color).toArray())
                .filter(colors -> weight(instance, weights, colors) > 0)
                .forEach(states::add);
        valid = SmallGraphs.colorings(instance);
        weight = states.stream()
                .mapToDouble(colors -> weight(instance, weights, colors))
                .toArray();
        chances = new double[states.size()][states.size()];
        for (int from = 0; from < chances.length; from++) {
            int[] colors = states.get(from);
            double[] row = chances[from];
            Branches.enumerate(
                    chance -> step.apply(colors.clone(), chance),
                    (to, probability) -> row[Collections.binarySearch(states, to, Arrays::compare)] += probability);
        }
    }

    static int conflicts(Instance instance, int[] colors) {
        int[] count = {0};
        instance.graph().listTo((u, v) -> count[0] += colors[u] == colors[v] ? 1 : 0);
        return count[0];
    }

    private static double weight(Instance instance, ConflictWeights weights, int[] colors) {
        Trackers trackers = instance.newTrackers();
        for (int v = 0; v < colors.length; v++) {
            trackers.add(v, colors[v]);
        }
        return weight(weights, conflicts(instance, colors))
                * Math.pow(weights.excessFactor(), (double) trackers.excess());
    }

    static double weight(ConflictWeights weights, int conflicts) {
        return conflicts > weights.cap()
                ? 0
                : IntStream.range(0, conflicts).mapToDouble(weights::step).reduce(1, (a, b) -> a * b);
    }

    /** The largest relative gap between the flow from one state to another and the flow back. */
    public double imbalance() {
        double largest = 0;
        for (int x = 0; x < weight.length; x++) {
            for (int y = 0; y < x; y++) {
                double forth = weight[x] * chances[x][y];
                double back = weight[y] * chances[y][x];
                largest = forth == back ? largest : Math.max(largest, Math.abs(forth - back) / (forth + back));
            }
        }
        return largest;
    }

    /** The largest relative change that a step makes to a state's weight. */
    double drift() {
        double[] after = step(weight);
        return IntStream.range(0, after.length)
                .mapToDouble(x -> Math.abs(after[x] / weight[x] - 1))
                .max()
                .orElse(0);
    }

    double distanceTo(TransitionMatrix other) {
        double largest = 0;
        for (int x = 0; x < chances.length; x++) {
            for (int y = 0; y < chances.length; y++) {
                largest = Math.max(largest, Math.abs(chances[x][y] - other.chances[x][y]));
            }
        }
        return largest;
    }

    boolean isProper(int state) {
        return valid.contains(Arrays.stream(states.get(state)).boxed().toList());
    }

    /**
     * The largest relative error in a proper coloring's share of the visits, long after a start at the first state.
     *
     * @param isVisit says of a step to a proper coloring, given the states before and after, whether it counts
     */
    public double bias(BiPredicate<Integer, Integer> isVisit) {
        double[] law = limit();
        double[] visits = IntStream.range(0, law.length)
                .filter(this::isProper)
                .mapToDouble(to -> IntStream.range(0, law.length)
                        .filter(from -> isVisit.test(from, to))
                        .mapToDouble(from -> law[from] * chances[from][to])
                        .sum())
                .toArray();
        double mean = Arrays.stream(visits).average().orElseThrow();
        return Arrays.stream(visits)
                .map(share -> Math.abs(share / mean - 1))
                .max()
                .orElseThrow();
    }

    /** The law after 2^20 steps, by repeated squaring. */
    private double[] limit() {
        double[][] power = chances;
        for (int i = 0; i < 20; i++) {
            double[][] factor = power;
            power = Arrays.stream(factor).map(row -> times(row, factor)).toArray(double[][]::new);
        }
        return power[0];
    }

    private double[] step(double[] law) {
        return times(law, chances);
    }

    private static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[row.length];
        for (int x = 0; x < row.length; x++) {
            for (int y = 0; y < row.length; y++) {
                product[y] += row[x] * matrix[x][y];
            }
        }
        return product;
    }
}
