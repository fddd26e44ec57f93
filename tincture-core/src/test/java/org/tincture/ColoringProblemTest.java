package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.DerivedGraphs;
import org.tincture.testing.Problems;
import org.tincture.testing.SmallGraphs;

class ColoringProblemTest {
    @Property(tries = 300, seed = "5")
    void takingOutPinsKeepsTheSameColorings(@ForAll long seed) {
        ColoringProblem problem = Problems.random(new Random(seed));
        List<List<Integer>> reduced;
        try {
            reduced = SmallGraphs.colorings(Pins.propagate(problem.instance()));
        } catch (Impossible proved) {
            reduced = List.of();
        }
        assertThat(reduced).isEqualTo(SmallGraphs.colorings(problem.instance()));
    }

    @Property(tries = 100, seed = "5")
    void edgesConflictWhenTheyMeetAndVerticesWithinTwoHops(@ForAll long seed) {
        Graph graph = Graphs.gnp(9, 0.3, seed);
        Adjacency square =
                ColoringProblem.of(graph, 3).atDistanceTwo().instance().graph();
        for (int v = 0; v < 9; v++) {
            for (int u = 0; u < v; u++) {
                List<Integer> pair = List.of(u, v);
                boolean shareNeighbor =
                        IntStream.range(0, 9).anyMatch(w -> pair.stream().allMatch(x -> graph.hasEdge(w, x)));
                assertThat(square.adjacent(u, v)).isEqualTo(graph.hasEdge(u, v) || shareNeighbor);
            }
        }
        ColoringProblem edges = ColoringProblem.ofEdges(graph, 3);
        for (int e = 0; e < edges.size(); e++) {
            assertThat(edges.edgeBetween(edges.edgeTarget(e), edges.edgeSource(e)))
                    .isEqualTo(e);
            for (int f = 0; f < e; f++) {
                long ends = IntStream.of(
                                edges.edgeSource(e), edges.edgeTarget(e), edges.edgeSource(f), edges.edgeTarget(f))
                        .distinct()
                        .count();
                assertThat(edges.instance().graph().adjacent(e, f)).isEqualTo(ends < 4);
            }
        }
    }

    @Test
    void namesTheFirstFault() {
        Graph graph = Graph.builder().addEdge("a", "b").addEdge("c", "b").build();
        ColoringProblem problem = ColoringProblem.of(graph, 3)
                .withLists(ColorLists.builder().confine(2, 1, 3).build());
        assertThat(problem.findFault(new int[] {1, 2, 1})).isEmpty();
        assertThat(problem.findFault(new int[] {2, 2, 1}))
                .hasValue("vertex a and vertex b must differ, and both have color 2");
        assertThat(problem.findFault(new int[] {1, 3, 2})).hasValue("vertex c has color 2, which its list lacks");
        assertThat(problem.findFault(new int[] {4, 2, 1})).hasValue("vertex a has color 4, which is outside 1 to 3");
        assertThat(problem.findFault(new int[] {1})).hasValue("there are 1 colors where 3 are needed");
        assertThat(ColoringProblem.ofEdges(graph, 2).findFault(new int[] {1, 1}, color -> "red"))
                .hasValue("edge a -- b and edge c -- b must differ, and both have color red");
    }

    @Test
    void refusesListsThatDoNotFitAndDerivedGraphsThatAreTooLarge() {
        ColoringProblem problem = ColoringProblem.of(Graphs.path(2), 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        problem.withLists(ColorLists.builder().confine(2, 1).build()));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        problem.withLists(ColorLists.builder().confine(0, 4).build()));
        Graph star = Problems.completeBipartite(1, 50_000);
        assertThatThrownBy(() -> ColoringProblem.ofEdges(star, 3))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("line graph");
        assertThatThrownBy(() -> ColoringProblem.of(star, 3).atDistanceTwo())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("square");
    }

    @Test
    void aStrongEdgeColoringPastTheLimitDoesNotBlameTheHeap() {
        for (Graph dense : List.of(Graphs.complete(1000), Problems.completeBipartite(250, 250))) {
            assertThatThrownBy(() -> ColoringProblem.ofEdgesAtDistanceTwo(dense, 9))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContainingAll("square", "limit of 1,000,000,000 edges")
                    .hasMessageNotContaining("heap");
        }
    }

    @Test
    void theEarlyBoundOnStrongConflictsIsNeverTooHigh() {
        for (int seed = 0; seed < 100; seed++) {
            Graph graph = Graphs.gnp(3 + seed % 20, 0.1 + seed % 9 / 10.0, seed);
            int conflicts = ColoringProblem.ofEdgesAtDistanceTwo(graph, 1)
                    .instance()
                    .graph()
                    .edgeCount();

            assertThat(DerivedGraphs.leastStrongConflicts(graph.adjacency(), Long.MAX_VALUE))
                    .isBetween(conflicts / 4L, (long) conflicts);
        }
    }
}
