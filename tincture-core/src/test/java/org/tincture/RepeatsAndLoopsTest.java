package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatsAndLoopsTest {
    private static long count(ColoringProblem problem) {
        return ColoringCounter.of(problem).count().exact().orElseThrow().longValueExact();
    }

    private static GraphBuilder doubleRound() {
        GraphBuilder builder = Graph.builder();
        for (int match = 0; match < 16; match++) {
            if (match / 4 != match % 4) {
                builder.addEdge("t" + match / 4, "t" + match % 4);
            }
        }
        return builder;
    }

    @Test
    void aKeptRepeatIsAnItemOfItsOwn() {
        Graph graph = doubleRound().keepRepeats().build();
        assertThat(List.of(graph.edgeCount(), graph.keptRepeats(), graph.maxDegree()))
                .containsExactly(12, 6, 3);
        ColoringProblem matches = ColoringProblem.ofEdges(graph, 6);
        assertThat(matches.edgesBetween(1, 0)).containsExactly(0, 3);
        assertThat(matches.edgesBetween(1, 1)).isEmpty();
        assertThat(count(matches)).isEqualTo(5760);
        assertThat(count(ColoringProblem.of(graph, 4))).isEqualTo(24);
        assertThat(count(ColoringProblem.ofEdges(doubleRound().build(), 3))).isEqualTo(6);
    }

    @Test
    void aKeptLoopLeavesNoColoring() {
        Graph graph =
                Graph.builder().keepLoops().addEdge("a", "b").addEdge("b", "b").build();
        assertThat(graph.hasEdge(1, 1)).isTrue();
        assertThat(graph.hasEdge(0, 0)).isFalse();
        for (ColoringProblem problem : List.of(ColoringProblem.of(graph, 5), ColoringProblem.ofEdges(graph, 5))) {
            assertThat(count(problem)).isZero();
            assertThat(count(problem.atDistanceTwo()
                            .withLists(ColorLists.builder().build())))
                    .isZero();
            assertThat(problem.findFault(new int[] {1, 2}).orElseThrow()).contains("a loop");
        }
    }

    @Test
    void aColorMustBeAllowedByAllLists() {
        ColoringProblem free = ColoringProblem.of(Graphs.path(1), 6);
        ColorLists forbidding =
                ColorLists.builder().forbid(0, 5, 1).forbid(0, 2, 1).build();
        ColorLists confining = ColorLists.builder().confine(0, 2, 3, 4).build();
        assertThat(count(free.withLists(forbidding))).isEqualTo(3);
        assertThat(count(free.withLists(forbidding.and(confining)))).isEqualTo(2);
        assertThatThrownBy(
                        () -> free.withLists(ColorLists.builder().forbid(0, 7).build()))
                .hasMessageContaining("outside 1 to 6");
    }
}
