package org.tincture.internal.method.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Draws;
import org.tincture.testing.Outcomes;
import org.tincture.testing.SmallGraphs;

/** The law of a whole run with five colors and the paper's random scan, as docs/paper-recycler.md quotes it. */
class LineFiveBiasTest {
    private static final int K = 5;
    private static final int[] K33 = {0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4, 2, 5};
    private static final int[] TREE = {0, 3, 1, 3, 2, 3, 3, 4, 4, 5};

    /** An index with a coloring, up to renaming. */
    private record State(PaperState index, List<Integer> colors) {}

    private record Move(int to, double chance) {}

    /**
     * @param relative the largest relative error in the chance of a proper coloring
     * @param chiSquare the χ² divergence from the uniform law, over the proper colorings
     * @param improper the chance of a result that is not proper
     */
    private record Bias(double relative, double chiSquare, double improper) {}

    @Test
    void theShippedRecyclersHaveNoBias() {
        assertNoBias(biasOf(TREE, PaperRecycler::new));
        assertNoBias(biasOf(TREE, SymmetricRecycler::new));
    }

    @Test
    @Tag("slow")
    void theLineAsPrinted() {
        assertBias(biasOf(K33, LineFive::asPrinted), 1.1e-2, 6.9e-5, 7.5e-3);
        assertBias(biasOf(TREE, LineFive::asPrinted), 9.8e-3, 5.7e-5, 6.9e-3);
    }

    @Test
    void theLineAsTheAnalysisReadsIt() {
        assertNoBias(biasOf(K33, LineFive::asAnalyzed));
        assertBias(biasOf(TREE, LineFive::asAnalyzed), 8.2e-3, 7.4e-6, 0);
    }

    private static void assertNoBias(Bias bias) {
        assertThat(bias.relative()).isLessThan(1e-11);
        assertThat(bias.improper()).isZero();
    }

    private static void assertBias(Bias bias, double relative, double chiSquare, double improper) {
        assertThat(bias.relative()).isCloseTo(relative, withinPercentage(3));
        assertThat(bias.chiSquare()).isCloseTo(chiSquare, withinPercentage(3));
        assertThat(bias.improper()).isCloseTo(improper, withinPercentage(3));
    }

    private static Bias biasOf(int[] edges, BiFunction<Adjacency, Integer, PaperRecycler> recycler) {
        Map<List<Integer>, Double> law = lawOfResult(recycler.apply(Adjacency.ofPairs(6, edges), K));
        List<List<Integer>> proper = SmallGraphs.colorings(Instance.free(Adjacency.ofPairs(6, edges), K));
        Map<List<Integer>, Double> uniform = new HashMap<>();
        proper.forEach(colors -> uniform.merge(renamed(colors, new ArrayList<>()), 1.0 / proper.size(), Double::sum));
        double relative = 0;
        double chiSquare = 0;
        for (Map.Entry<List<Integer>, Double> fair : uniform.entrySet()) {
            double error = law.remove(fair.getKey()) / fair.getValue() - 1;
            relative = Math.max(relative, Math.abs(error));
            chiSquare += fair.getValue() * error * error;
        }
        return new Bias(relative, chiSquare, law.values().stream().reduce(0.0, Double::sum));
    }

    /** Enumerates the steps from every state, and pushes the law through them until next to nothing is unfinished. */
    private static Map<List<Integer>, Double> lawOfResult(PaperRecycler recycler) {
        List<State> states = new ArrayList<>(List.of(new State(PaperState.START, List.of(0, 0, 0, 0, 0, 0))));
        Map<State, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
        List<List<Move>> moves = new ArrayList<>();
        while (moves.size() < states.size()) {
            State from = states.get(moves.size());
            List<Move> own = new ArrayList<>();
            if (!from.index().isFinal(recycler.graph)) {
                Outcomes.enumerate(
                        draws -> {
                            from.index()
                                    .loadInto(
                                            recycler,
                                            from.colors().stream()
                                                    .mapToInt(c -> c)
                                                    .toArray(),
                                            draws);
                            shuffleNeighbors(recycler.graph, from.index().nextVertex(), draws);
                            recycler.run(0);
                            return stateOf(recycler);
                        },
                        (to, chance) -> {
                            if (numbers.putIfAbsent(to, states.size()) == null) {
                                states.add(to);
                            }
                            own.add(new Move(numbers.get(to), chance.doubleValue()));
                        });
            }
            moves.add(own);
        }
        double[] mass = new double[states.size()];
        mass[0] = 1;
        for (double moved = 1; moved > 1e-15; ) {
            moved = 0;
            for (int from = 0; from < mass.length; from++) {
                double leaving = moves.get(from).isEmpty() ? 0 : mass[from];
                mass[from] -= leaving;
                moves.get(from).forEach(move -> mass[move.to()] += leaving * move.chance());
                moved += leaving;
            }
        }
        Map<List<Integer>, Double> law = new HashMap<>();
        numbers.forEach((state, number) -> {
            if (state.index().isFinal(recycler.graph)) {
                law.put(state.colors(), mass[number]);
            }
        });
        return law;
    }

    /** The recycler scans in adjacency order, so this makes its scan the paper's. */
    private static void shuffleNeighbors(Adjacency graph, int v, Draws draws) {
        List<Integer> left = new ArrayList<>(Arrays.stream(graph.target, graph.start[v], graph.start[v + 1])
                .sorted()
                .boxed()
                .toList());
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            graph.target[p] = left.remove(draws.below(left.size()));
        }
    }

    private static State stateOf(PaperRecycler recycler) {
        PaperState index = PaperState.of(recycler);
        List<Integer> colors = IntStream.range(0, 6).mapToObj(recycler::color).toList();
        return new State(index.representative(), renamed(colors, index.names()));
    }

    private static List<Integer> renamed(List<Integer> colors, List<Integer> names) {
        List<Integer> renamed = new ArrayList<>();
        colors.forEach(color -> renamed.add(color == 0 ? 0 : PaperState.rename(color, names)));
        return renamed;
    }
}
