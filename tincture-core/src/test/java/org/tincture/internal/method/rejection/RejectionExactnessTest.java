package org.tincture.internal.method.rejection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TrialLaw;

/** Enumerates every draw of the shipped sequences. */
class RejectionExactnessTest {
    private final Random random = new Random(1);

    @Test
    void byVerticesOnEverySmallGraph() {
        for (int n = 1; n <= 5; n++) {
            for (Adjacency graph : SmallGraphs.connected(n)) {
                for (int k = 2; k <= 4; k++) {
                    assertThat(check(Instance.free(graph, k), VertexPlanner::new))
                            .isOne();
                    check(new Instance(graph, SmallGraphs.randomLists(n, k, random)), VertexPlanner::new);
                }
            }
        }
    }

    @Test
    void byVerticesPast64Colors() {
        Adjacency path = Adjacency.ofPairs(3, 0, 2, 1, 2);
        Lists nearlyFull =
                Lists.of(66, 3, v -> v == 2 ? Palette.full(66).without(2, 64) : Palette.of(66, 1, 2, 65, 66));
        assertThat(check(new Instance(path, nearlyFull), VertexPlanner::new)).isOne();
        for (Adjacency graph : SmallGraphs.connected(5)) {
            Lists lists = Lists.of(
                    70,
                    5,
                    v -> Palette.of(
                            70, random.ints(4, 63, 68).distinct().sorted().toArray()));
            check(new Instance(graph, lists), VertexPlanner::new);
        }
    }

    @Test
    void byCliques() {
        int sequences = check(Instance.free(lineGraph(completeBipartite(3)), 3), CliquePlanner::new)
                + check(Instance.free(lineGraph(completeBipartite(4)), 4), CliquePlanner::new)
                + check(Instance.free(lineGraph(complete(4)), 4), CliquePlanner::new);
        for (int i = 0; i < 40; i++) {
            Adjacency graph = SmallGraphs.random(7, 0.6, random);
            sequences += check(new Instance(graph, SmallGraphs.randomLists(7, 4, random)), CliquePlanner::new);
        }
        assertThat(sequences).isGreaterThan(60);
    }

    @Test
    void byColorsWithAndWithoutByes() {
        for (Adjacency root : List.of(complete(5), complete(6), completeBipartite(3), completeBipartite(4))) {
            Adjacency graph = lineGraph(root);
            int k = root.maxDegree() + root.vertexCount() % 2;
            assertThat(check(Instance.free(graph, k), ColorPlanner::new)).isOne();
            for (int i = 0; i < 5; i++) {
                Lists lists = Lists.of(
                        k,
                        graph.vertexCount(),
                        v -> random.nextInt(3) > 0
                                ? Palette.full(k)
                                : Palette.full(k).without(1 + random.nextInt(k)));
                assertThat(check(new Instance(graph, lists), ColorPlanner::new)).isOne();
            }
        }
    }

    @Test
    void byColorsOnlyWhereEachMustBeAPerfectMatching() {
        assertThat(check(Instance.free(lineGraph(complete(4)), 4), ColorPlanner::new))
                .isZero();
        for (int i = 0; i < 300; i++) {
            check(
                    Instance.free(SmallGraphs.random(3 + i % 5, random.nextDouble(), random), 2 + i % 2),
                    ColorPlanner::new);
        }
    }

    @Test
    void failsForABoundThatIsTooLow() {
        Instance path = Instance.free(Adjacency.ofPairs(3, 0, 2, 1, 2), 3);
        Instance edge = Instance.free(Adjacency.ofPairs(2, 0, 1), 3);
        Palette all = Palette.full(3);
        // The two ends may be alike, which leaves the middle two colors and not one.
        List<Step> byVertices = List.of(
                VertexStep.of(0, new int[0], all, 3, 3),
                VertexStep.of(1, new int[0], all, 3, 3),
                VertexStep.of(2, new int[] {0, 1}, all, 3, 1));
        List<Step> byClique = List.of(new CliqueStep(new int[] {0, 1}, new int[2][0], edge.lists(), 5));

        assertThatThrownBy(() -> TrialLaw.assertExact(new StepSequence(byVertices, 3).newRunner(), path))
                .hasMessageContaining("2 ways, above its bound of 1");
        assertThatThrownBy(() -> TrialLaw.assertExact(new StepSequence(byClique, 2).newRunner(), edge))
                .hasMessageContaining("6 ways, above its bound of 5");
    }

    @Test
    void aBoundPastAnIntIsDrawnInTwoDigitsThatCoverItExactly() {
        for (long bound : new long[] {(1L << 30) + 1, (1L << 40) - 1, 20_922_789_888_000L}) {
            List<Long> taken = new ArrayList<>();
            List<Integer> asked = new ArrayList<>();
            StepSequence sequence = new StepSequence(List.of(stepOf(bound, taken)), 0);

            assertThat(sequence.newRunner().attempt(below -> asked.add(below) ? 1 : 0))
                    .isTrue();

            long range = (long) asked.get(0) * asked.get(1);
            assertThat(range).isBetween(bound, bound + (bound >> 28));
            assertThat(sequence.lnBound()).isEqualTo(StrictMath.log((double) range));
            assertThat(taken).containsExactly(asked.get(1) + 1L);
        }
    }

    @Test
    void theBoundsAreMetByBlocksAndNeverPassed() {
        assertThat(Bregman.assignments(new int[] {3, 3, 3, 3, 3, 3}, 6)).isEqualTo(36);
        assertThat(Bregman.assignments(new int[] {16, 16, 16}, 16)).isEqualTo(16 * 15 * 14);
        assertThat(Bregman.perfectMatchings(new int[] {3, 3, 3, 3, 3, 3})).isEqualTo(6);
        for (int i = 0; i < 300; i++) {
            int rows = 1 + random.nextInt(5);
            Instance clique = new Instance(complete(rows), SmallGraphs.randomLists(rows, 5, random));
            int[] ones = IntStream.range(0, rows)
                    .map(v -> clique.lists().of(v).size())
                    .toArray();
            assertThat(Bregman.assignments(ones, 5))
                    .isGreaterThanOrEqualTo(SmallGraphs.colorings(clique).size());
        }
    }

    /** Checks the first sequences of a planner, and returns how many there were. */
    private static int check(Instance instance, BiFunction<Instance, VertexBounds, StepPlanner> kind) {
        StepPlanner planner = kind.apply(instance, new VertexBounds(instance));
        int sequences = 0;
        while (!planner.isDone() && sequences < 3) {
            StepSequence sequence = planner.step();
            if (sequence != null && sequence.lnBound() == Double.NEGATIVE_INFINITY) {
                assertThat(SmallGraphs.colorings(instance)).isEmpty();
            } else if (sequence != null) {
                TrialLaw.assertExact(sequence.newRunner(), instance);
            }
            sequences += sequence == null ? 0 : 1;
        }
        return sequences;
    }

    private static Step stepOf(long bound, List<Long> taken) {
        return new Step() {
            @Override
            public long bound() {
                return bound;
            }

            @Override
            public long ways(StepWorkspace workspace) {
                return bound;
            }

            @Override
            public void take(long way, StepWorkspace workspace) {
                taken.add(way);
            }
        };
    }

    private static Adjacency complete(int n) {
        return SmallGraphs.random(n, 1, new Random(0));
    }

    private static Adjacency completeBipartite(int side) {
        return Adjacency.of(
                2 * side, sink -> IntStream.range(0, side * side).forEach(i -> sink.edge(i / side, side + i % side)));
    }

    private static Adjacency lineGraph(Adjacency root) {
        List<int[]> edges = new ArrayList<>();
        root.listTo((u, v) -> edges.add(new int[] {u, v}));
        return Adjacency.of(edges.size(), sink -> {
            for (int a = 0; a < edges.size(); a++) {
                for (int b = 0; b < a; b++) {
                    int[] other = edges.get(b);
                    if (Arrays.stream(edges.get(a)).anyMatch(end -> end == other[0] || end == other[1])) {
                        sink.edge(a, b);
                    }
                }
            }
        });
    }
}
