package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.testing.Problems;

class GraphTest {
    private static final List<String> AWKWARD =
            List.of("0", "00", "01", "-1", "+1", "", "2147483647", "2147483648", "é");

    @Property(tries = 200, seed = "9")
    void keepsNamesAndEdgesInTheOrderFirstSeen(@ForAll long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = Graph.builder();
        Set<String> names = new LinkedHashSet<>();
        Set<Set<String>> seen = new HashSet<>();
        List<List<String>> edges = new ArrayList<>();
        for (int i = 1, counted = random.nextInt(4); i <= counted; i++) {
            names.add(builder.name(builder.numberedVertex(i)));
        }
        for (int i = random.nextInt(150); i > 0; i--) {
            List<String> ends = List.of(randomName(random), randomName(random));
            if (!ends.get(0).equals(ends.get(1))) {
                builder.addEdge(ends.get(0), ends.get(1));
                names.addAll(ends);
                if (seen.add(Set.copyOf(ends))) {
                    edges.add(ends);
                }
            }
        }
        Graph graph = builder.build();
        List<List<String>> listed = new ArrayList<>();
        graph.forEachEdge((u, v) -> listed.add(List.of(graph.name(u), graph.name(v))));

        assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::name))
                .containsExactlyElementsOf(names);
        assertThat(listed).isEqualTo(edges).hasSize(graph.edgeCount());
        assertThat(edges).allMatch(edge -> graph.hasEdge(graph.indexOf(edge.get(1)), graph.indexOf(edge.get(0))));
        assertThat(graph.indexOf("absent")).isEqualTo(-1);
    }

    private static String randomName(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> AWKWARD.get(random.nextInt(AWKWARD.size()));
            case 1 -> Integer.toString(random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
            default -> Integer.toString(random.nextInt(8));
        };
    }

    @Test
    void refusesLoopsEqualNamesAndSizesPastTheLimits() {
        assertThatIllegalArgumentException().isThrownBy(() -> Graph.builder().addEdge("a", "a"));
        assertThatIllegalArgumentException().isThrownBy(() -> Graphs.path(2).withNames(List.of("a", "a")));
        assertThatIllegalArgumentException().isThrownBy(() -> Graphs.grid(0, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> Graphs.randomRegular(5, 3, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Graphs.gnp(5, Double.NaN, 0));
        assertThatThrownBy(() -> Graph.builder().vertex("x".repeat(10_001))).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> Graphs.grid(65_536, 65_536)).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> Graphs.complete(100_000)).isInstanceOf(LimitException.class);
    }

    @Test
    void familiesHaveTheirKnownFigures() {
        assertFigures(Graphs.grid(3, 4), 12, 17, 4, 2, 1);
        assertFigures(Graphs.grid(3, 3, 3), 27, 54, 6, 3, 1);
        assertFigures(Graphs.torus(3, 4), 12, 24, 4, 4, 1);
        assertFigures(Graphs.torus(1, 2), 2, 1, 1, 1, 1);
        assertFigures(Graphs.triangular(3, 4), 12, 23, 6, 3, 1);
        assertFigures(Graphs.honeycomb(3, 4), 12, 13, 3, 2, 1);
        assertFigures(Graphs.path(0), 0, 0, 0, 0, 0);
        assertFigures(Graphs.cycle(7), 7, 7, 2, 2, 1);
        assertFigures(Graphs.petersen(), 10, 15, 3, 3, 1);
        assertFigures(Graphs.gnp(6, 1, 0), 6, 15, 5, 5, 1);
        assertFigures(Graphs.gnp(6, 0, 0), 6, 0, 0, 0, 6);
        assertFigures(Problems.union(Graphs.complete(5), Graphs.path(9)), 14, 18, 4, 4, 2);
        assertThat(Graphs.grid(3, 4).neighbor(0, 1)).isEqualTo(4);
        // Five standard deviations each way: a false alarm has a chance below one in a million.
        assertThat(Graphs.gnp(2001, 0.01, 3).edgeCount()).isBetween(20_010 - 704, 20_010 + 704);
    }

    @Test
    void everyRegularGraphThatExistsCanBeDrawn() {
        for (int n = 1; n <= 16; n++) {
            for (int degree = 0; degree < n; degree += 1 + n % 2) {
                Graph graph = Graphs.randomRegular(n, degree, n);
                assertThat(IntStream.range(0, n).map(graph::degree)).containsOnly(degree);
            }
        }
    }

    private static void assertFigures(Graph graph, Integer... figures) {
        GraphSummary summary = GraphSummary.of(graph);
        assertThat(List.of(
                        graph.vertexCount(),
                        graph.edgeCount(),
                        graph.maxDegree(),
                        summary.degeneracy(),
                        summary.components()))
                .containsExactly(figures);
    }
}
