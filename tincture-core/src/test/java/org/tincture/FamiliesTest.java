package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FamiliesTest {
    @Test
    void periodicLatticesAreRegular() {
        assertRegular(Graphs.periodicGrid(3, 5), 15, 4);
        assertRegular(Graphs.periodicGrid(3, 4, 5), 60, 6);
        assertRegular(Graphs.periodicTriangular(3, 4), 12, 6);
        assertRegular(Graphs.periodicHoneycomb(2, 4), 8, 3);
        assertRegular(Graphs.periodicHoneycomb(6, 8), 48, 3);
        assertRegular(Graphs.periodicKagome(2, 2), 12, 4);
        assertRegular(Graphs.periodicKagome(6, 6), 108, 4);
    }

    @Test
    void aSizeThatCannotWrapIsRefused() {
        List<Runnable> sizes = List.of(
                () -> Graphs.periodicGrid(2, 5),
                () -> Graphs.periodicGrid(1, 4, 5),
                () -> Graphs.periodicTriangular(5, 2),
                () -> Graphs.periodicHoneycomb(3, 4),
                () -> Graphs.periodicHoneycomb(4, 5),
                () -> Graphs.periodicHoneycomb(4, 2),
                () -> Graphs.periodicKagome(1, 6));
        for (Runnable size : sizes) {
            assertThatThrownBy(size::run)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("wrap");
        }
    }

    @Test
    void eachEdgeOfAPeriodicKagomeIsInOneTriangle() {
        Graph kagome = Graphs.periodicKagome(4, 5);
        kagome.forEachEdge((u, v) -> assertThat(
                        IntStream.range(0, 60).filter(w -> kagome.hasEdge(u, w) && kagome.hasEdge(v, w)))
                .hasSize(1));
        Graphs.kagome(4, 5)
                .forEachEdge((u, v) -> assertThat(kagome.hasEdge(u, v)).isTrue());
        assertThat(Graphs.kagome(4, 5).edgeCount()).isEqualTo(3 * 20 + 4 * 4 + 3 * 5 + 3 * 4);
    }

    @Test
    void cellsOfASudokuAreJoinedInRowsColumnsAndBoxes() {
        Graph sudoku = Graphs.sudoku(2, 3);
        for (int u = 0; u < 36; u++) {
            for (int v = 0; v < u; v++) {
                boolean sameBox = u / 12 == v / 12 && u % 6 / 3 == v % 6 / 3;
                assertThat(sudoku.hasEdge(u, v)).isEqualTo(u / 6 == v / 6 || u % 6 == v % 6 || sameBox);
            }
        }
        assertRegular(Graphs.sudoku(3), 81, 20);
        assertRegular(Graphs.latin(5), 25, 8);
        assertRegular(Graphs.latin(1), 1, 0);
    }

    @Test
    void theMessageForASmallHeapLeavesOutWhatIsNotKnown() {
        assertThatThrownBy(() -> Limits.requireRoom(1_000_000_000, 0))
                .hasMessageStartingWith("1,000,000,000 vertices need");
        assertThatThrownBy(() -> Limits.requireRoom(0, 1_000_000_000))
                .hasMessageStartingWith("1,000,000,000 edges need");
    }

    private static void assertRegular(Graph graph, int vertices, int degree) {
        assertThat(IntStream.range(0, graph.vertexCount()).map(graph::degree))
                .hasSize(vertices)
                .containsOnly(degree);
    }
}
