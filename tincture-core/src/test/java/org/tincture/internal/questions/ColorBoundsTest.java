package org.tincture.internal.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.LargestClique;
import org.tincture.internal.graph.SmallestLast;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.WorkBudget;

class ColorBoundsTest {
    @Property(tries = 100, seed = "1")
    void theCliqueIsALargestAndTheOrderKeepsToTheDegeneracy(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(45);
        Adjacency graph = gnp(n, 0.7 * random.nextDouble(), random);
        SmallestLast order = new SmallestLast(graph);
        LargestClique search = new LargestClique(graph, order, 0);
        while (!search.isOver()) {
            search.step();
        }
        assertClique(graph, search.best());
        assertThat(search.best())
                .hasSize(largestClique(graph, IntStream.range(0, n).boxed().toList()));
        int[] later = new int[n];
        graph.listTo((u, v) -> later[order.position[u] < order.position[v] ? u : v]++);
        assertThat(IntStream.of(later).max()).hasValue(degeneracy(graph));
        assertThat(order.degeneracy()).isEqualTo(degeneracy(graph));
    }

    /** By its definition: take out a vertex of least degree, again and again. */
    private static int degeneracy(Adjacency graph) {
        Set<Integer> left =
                new HashSet<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
        ToIntFunction<Integer> degree =
                v -> (int) left.stream().filter(u -> graph.adjacent(u, v)).count();
        int most = 0;
        while (!left.isEmpty()) {
            Integer least = Collections.min(left, Comparator.comparingInt(degree));
            most = Math.max(most, degree.applyAsInt(least));
            left.remove(least);
        }
        return most;
    }

    @Test
    void boundsThatHaveNotMetAreStillTrue() {
        Adjacency graph = gnp(200, 0.5, new Random(1));
        ColorBounds bounds = new ColorBounds(Instance.free(graph, 1), 0, Methods.ALL);
        int greedy = bounds.high();
        assertThat(bounds.narrow(new WorkBudget(100 * Task.MILLISECOND, 0), RunContext.NONE))
                .isTrue();
        assertClique(graph, bounds.clique());
        assertThat(bounds.low()).isBetween(bounds.clique().length, 20);
        assertThat(bounds.high()).isBetween(21, greedy - 1);
        assertThat(IntStream.of(bounds.witness()).max()).hasValue(bounds.high());
        graph.listTo((u, v) -> assertThat(bounds.witness()[u]).isNotEqualTo(bounds.witness()[v]));
    }

    private static Adjacency gnp(int n, double density, Random random) {
        long seed = random.nextLong();
        return Adjacency.of(n, sink -> {
            Random coins = new Random(seed);
            for (int pair = 0; pair < n * n; pair++) {
                if (pair / n < pair % n && coins.nextDouble() < density) {
                    sink.edge(pair / n, pair % n);
                }
            }
        });
    }

    private static void assertClique(Adjacency graph, int[] clique) {
        for (int i = 0; i < clique.length; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(graph.adjacent(clique[i], clique[j])).isTrue();
            }
        }
    }

    private static int largestClique(Adjacency graph, List<Integer> candidates) {
        int best = 0;
        for (int v : candidates) {
            List<Integer> rest = candidates.stream()
                    .filter(u -> u > v && graph.adjacent(u, v))
                    .toList();
            best = Math.max(best, 1 + largestClique(graph, rest));
        }
        return best;
    }
}
