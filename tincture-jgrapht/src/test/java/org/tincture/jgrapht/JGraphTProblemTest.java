package org.tincture.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.tincture.Bounds;
import org.tincture.Rule;

class JGraphTProblemTest {
    /** The graph with an arc between each two of these vertices in turn. */
    @SafeVarargs
    static <V> Graph<V, DefaultEdge> walk(V... vertices) {
        Graph<V, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        for (int i = 1; i < vertices.length; i++) {
            Graphs.addEdgeWithVertices(graph, vertices[i - 1], vertices[i]);
        }
        return graph;
    }

    private static long count(JGraphTProblem<?> problem) {
        return problem.counter().count().exact().orElseThrow().longValueExact();
    }

    @Test
    void countsThePetersenGraph() {
        assertThat(count(JGraphTProblem.of(NamedGraphGenerator.petersenGraph(), 3)))
                .isEqualTo(120);
    }

    @Test
    void rulesSpeakOfTheAttributesOfTheCallersVertices() {
        JGraphTProblem<Integer> twelve =
                JGraphTProblem.of(walk(IntStream.range(0, 12).boxed().toArray(Integer[]::new)), 3);
        assertThat(twelve.withRules(Rule.size(Bounds.exactly(4))).colorings()).hasSize(1092);

        JGraphTProblem<Integer> four = JGraphTProblem.of(walk(1, 2, 3, 4), 3)
                .withPins(Map.of(1, 2))
                .withAttribute("ends", v -> v == 1 || v == 4 ? List.of("end") : null)
                .withAttribute("weight", v -> v / 2.0)
                .withRules(Rule.together("ends"), Rule.total("weight", Bounds.parse("..1,..1.5,2.5")));
        assertThat(four.colorings().map(coloring -> coloring.getColors()))
                .containsExactly(Map.of(1, 2, 2, 0, 3, 1, 4, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> four.withAttribute("ends", v -> v));
        assertThatIllegalArgumentException().isThrownBy(() -> four.withAttribute("pair", v -> "a;b"));
        assertThatIllegalArgumentException().isThrownBy(() -> four.withRules(Rule.apart("end")));
    }

    @Test
    void theEmptyGraphHasOneColoring() {
        assertThat(count(JGraphTProblem.of(walk(), 3))).isEqualTo(1);
    }

    @Property(tries = 60, seed = "1")
    void agreesWithBruteForceOnArcsThatRepeatAndLoop(
            @ForAll @Size(min = 2, max = 12) List<@IntRange(max = 4) Integer> steps) {
        Graph<Integer, DefaultEdge> graph = walk(steps.toArray(Integer[]::new));
        IntStream.range(0, 5).forEach(graph::addVertex);
        long proper = IntStream.range(0, 1 << 10)
                .filter(colors -> IntStream.range(1, steps.size())
                        .allMatch(i -> steps.get(i).equals(steps.get(i - 1))
                                || ((colors >> (2 * steps.get(i))) & 3) != ((colors >> (2 * steps.get(i - 1))) & 3)))
                .count();
        assertThat(count(JGraphTProblem.ignoringLoops(graph, 4))).isEqualTo(proper);
    }

    @Test
    void refusesALoopUnlessToldToIgnoreIt() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JGraphTProblem.of(walk("a", "b", "b"), 3))
                .withMessageContainingAll("vertex b", "ignoringLoops");
    }

    @Test
    void keepsApartVerticesThatPrintAlike() {
        String tooLong = "x".repeat(20_000);
        Graph<Object, DefaultEdge> path = walk("1 (at index 2)", 1, "1", 1L, tooLong, tooLong + "y");
        assertThat(count(JGraphTProblem.of(path, 3))).isEqualTo(3 * 32);
    }

    @Test
    void listsPinsAndDistanceTwoAllHold() {
        JGraphTProblem<String> listed =
                JGraphTProblem.of(walk("a", "b", "c"), 4).withLists(Map.of("a", Set.of(0, 1), "b", Set.of(0, 3)));
        assertThat(count(listed)).isEqualTo(3 * 3);
        assertThat(count(listed.withPins(Map.of("a", 0)))).isEqualTo(3);
        assertThat(count(listed.atDistanceTwo().withPins(Map.of("a", 0)))).isEqualTo(2);
        assertThat(count(listed.withPins(Map.of("a", 2)))).isZero();
    }

    @Test
    void refusesListsThatDoNotFit() {
        JGraphTProblem<String> problem = JGraphTProblem.of(walk("a", "b"), 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.withPins(Map.of("a", 3)))
                .withMessage("the list of a has color 3, which is outside 0 to 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.withPins(Map.of("z", 0)))
                .withMessage("the graph has no vertex z");
    }

    @Test
    void doesNotSeeLaterChangesToTheGraph() {
        Graph<String, DefaultEdge> graph = walk("a", "b");
        JGraphTProblem<String> problem = JGraphTProblem.of(graph, 3);
        graph.removeVertex("a");
        assertThat(count(problem)).isEqualTo(6);
    }
}
