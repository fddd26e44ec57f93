package org.tincture.io.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Graphs;

class LayoutTest {
    private static double closestPair(Points points) {
        return IntStream.range(0, points.size())
                .boxed()
                .flatMapToDouble(v -> IntStream.range(0, v).mapToDouble(u -> points.distance(u, v)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Property(tries = 40, seed = "1")
    void verticesKeepApartInAnyComponents(
            @ForAll @IntRange(max = 40) int n, @ForAll @IntRange(max = 10) int density, @ForAll long seed) {
        assertThat(closestPair(GraphLayout.of(Graphs.gnp(n, density * density / 100.0, seed), seed)))
                .isGreaterThan(0.7);
    }

    @Test
    void theLeavesOfAHubKeepApart() {
        GraphBuilder star = Graph.builder();
        IntStream.range(0, 200).forEach(leaf -> star.addEdge("hub", "leaf " + leaf));
        assertThat(closestPair(GraphLayout.of(star.build(), 0))).isGreaterThan(0.7);
    }

    static Stream<Graph> flatGraphs() {
        return Stream.of(Graphs.cycle(30), Graphs.path(100), Graphs.grid(5, 8), Graphs.triangular(30, 30));
    }

    /** A fold or a twist would bring strangers closer than neighbors. */
    @ParameterizedTest
    @MethodSource("flatGraphs")
    void aFlatGraphComesOutFlat(Graph graph) {
        Points points = GraphLayout.of(graph, 0);
        DoubleSummaryStatistics edges = new DoubleSummaryStatistics();
        graph.forEachEdge((u, v) -> edges.accept(points.distance(u, v)));
        assertThat(edges.getMax()).isLessThan(1.4 * closestPair(points));
    }

    @Test
    void aSeedGivesTheSameBitsEverywhere() {
        Graph graph = Graphs.torus(4, 5);
        assertThat(GraphLayout.of(graph, 1).x(7))
                .isEqualTo(2.712445978883049)
                .isNotEqualTo(GraphLayout.of(graph, 2).x(7));
    }

    static Stream<Arguments> lattices() {
        return Stream.of(
                arguments(Graphs.grid(4, 5), Lattice.Cell.SQUARE),
                arguments(Graphs.triangular(4, 5), Lattice.Cell.HEXAGON),
                arguments(Graphs.honeycomb(4, 5), Lattice.Cell.TRIANGLE));
    }

    @ParameterizedTest
    @MethodSource("lattices")
    void cellsShareASideExactlyWhereVerticesAreJoined(Graph graph, Lattice.Cell cell) {
        Lattice lattice = new Lattice(cell, 1, 4, 5);
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u = 0; u < v; u++) {
                long shared = corners(lattice, u)
                        .filter(corners(lattice, v).toList()::contains)
                        .count();
                assertThat(shared == 2).isEqualTo(graph.hasEdge(u, v));
            }
        }
    }

    private static Stream<String> corners(Lattice lattice, int vertex) {
        int row = vertex / lattice.columns();
        int column = vertex % lattice.columns();
        double[] corners = lattice.corners(row, column);
        return IntStream.range(0, corners.length / 2)
                .mapToObj(i -> Math.round(1000 * (lattice.x(row, column) + corners[2 * i])) + " "
                        + Math.round(1000 * (lattice.y(row, column) + corners[2 * i + 1])));
    }
}
