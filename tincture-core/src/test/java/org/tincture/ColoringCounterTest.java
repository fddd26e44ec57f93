package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ColoringCounterTest {
    @Test
    void reproducesTheKnownCountsOfBuiltInGraphs() throws IOException {
        Path table = Path.of(System.getProperty("tincture.shared", "shared"), "counts.tsv");
        assumeTrue(Files.exists(table));
        List<String[]> rows = Files.readAllLines(table).stream()
                .filter(line -> line.startsWith("grid:") || line.startsWith("petersen"))
                .map(line -> line.split("\t"))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            String[] name = row[0].split("[:x]", -1);
            Graph graph = name.length == 1
                    ? Graphs.petersen()
                    : Graphs.grid(Integer.parseInt(name[1]), Integer.parseInt(name[2]));
            assertThat(ColoringCounter.of(graph, Integer.parseInt(row[1]))
                            .count()
                            .exact())
                    .contains(new BigInteger(row[2]));
        });
    }

    @Test
    void countsSudokusAndLatinSquares() {
        GraphBuilder sudoku = Graph.builder();
        GraphBuilder bipartite = Graph.builder();
        for (int a = 0; a < 16; a++) {
            bipartite.addEdge("row" + a / 4, "column" + a % 4);
            for (int b = 0; b < a; b++) {
                if (a / 4 == b / 4 || a % 4 == b % 4 || (a & 0b1010) == (b & 0b1010)) {
                    sudoku.addEdge("cell" + a, "cell" + b);
                }
            }
        }
        assertThat(ColoringCounter.of(sudoku.build(), 4).count()).hasToString("288");
        assertThat(count(ColoringProblem.ofEdges(bipartite.build(), 4))).hasToString("576");
        assertThat(count(ColoringProblem.ofEdges(Graphs.petersen(), 3))).hasToString("0");
    }

    @Test
    void everyMethodGivesZeroWhereAShortProofExists() {
        ColorLists clash = ColorLists.builder().confine(0, 1).confine(1, 1).build();
        for (CountingMethod method : CountingMethod.values()) {
            for (ColoringProblem impossible : List.of(
                    ColoringProblem.of(Graphs.torus(71, 71), 2),
                    ColoringProblem.of(Graphs.grid(70, 70), 4).atDistanceTwo(),
                    ColoringProblem.of(Graphs.path(2), 1),
                    ColoringProblem.of(Graphs.grid(70, 70), 9).withLists(clash))) {
                assertThat(ColoringCounter.of(impossible)
                                .withMethod(method)
                                .count()
                                .exact())
                        .contains(BigInteger.ZERO);
            }
            assertThat(ColoringCounter.of(Graph.builder().build(), 3)
                            .withMethod(method)
                            .count())
                    .hasToString("1");
        }
    }

    @Test
    void estimatesOnlyTheComponentsThatAreWide() {
        Graph wide = Graphs.randomRegular(400, 6, 1);
        GraphBuilder both = Graph.builder();
        for (int v = 0; v < wide.vertexCount(); v++) {
            both.vertex(wide.name(v));
        }
        wide.forEachEdge((u, v) -> both.addEdge(wide.name(u), wide.name(v)));
        Graphs.petersen().forEachEdge((u, v) -> both.addEdge("p" + u, "p" + v));
        Count alone = ColoringCounter.of(wide, 10).withError(0.5).withSeed(1).count();
        Count together =
                ColoringCounter.of(both.build(), 10).withError(0.5).withSeed(1).count();
        assertThat(together.isExact()).isFalse();
        assertThat(Math.round(Math.exp(together.ln() - alone.ln()))).isEqualTo(2_055_598_560L);
    }

    @Test
    @Tag("slow")
    void anExactCountOfAWideGraphIsRefusedWithItsWidth() {
        assertThatThrownBy(ColoringCounter.of(Graphs.grid(70, 80), 5).withMethod(CountingMethod.EXACT)::count)
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("width 70");
    }

    @Test
    @Tag("slow")
    void givesUpWhereNeitherMethodWorks() {
        ColoringCounter stuck = ColoringCounter.of(Graphs.grid(70, 70), 3).withSeed(1);
        assertThatThrownBy(stuck::count)
                .isInstanceOfSatisfying(
                        GaveUpException.class, e -> assertThat(e.timedOut()).isFalse())
                .hasMessageContaining("Colorings do exist");
        assertThatThrownBy(stuck.withMethod(CountingMethod.ESTIMATE).withTimeout(Duration.ofMillis(50))::count)
                .isInstanceOfSatisfying(
                        GaveUpException.class, e -> assertThat(e.timedOut()).isTrue());
    }

    @Test
    void reportsProgressAndCanBeCancelled() {
        AtomicLong passes = new AtomicLong();
        ColoringCounter endless = ColoringCounter.of(Graphs.torus(10, 10), 6)
                .withMethod(CountingMethod.ESTIMATE)
                .withError(1e-3)
                .withProgress((done, total) -> {
                    assertThat(done).isBetween(passes.get(), total);
                    passes.set(done);
                })
                .withCancellation(() -> passes.get() > 1000);
        assertThatThrownBy(endless::count).isInstanceOf(CancellationException.class);
    }

    @Test
    void refusesSettingsThatMeanNothing() {
        ColoringCounter counter = ColoringCounter.of(Graphs.petersen(), 3);
        assertThatIllegalArgumentException().isThrownBy(() -> counter.withError(0));
        assertThatIllegalArgumentException().isThrownBy(() -> counter.withError(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> counter.withConfidence(1));
        assertThatIllegalArgumentException().isThrownBy(() -> counter.withConfidence(95));
        assertThatIllegalArgumentException().isThrownBy(() -> counter.withThreads(0));
        assertThat(counter.withSeed(7).withError(0.1).withThreads(3).seed()).isEqualTo(7);
    }

    private static Count count(ColoringProblem problem) {
        return ColoringCounter.of(problem).count();
    }

    @Test
    void twoEqualGroupsAreCountedByTheCentralBinomialCoefficient() {
        BigInteger expected = BigInteger.ONE;
        for (int i = 1; i <= 1000; i++) {
            expected = expected.multiply(BigInteger.valueOf(1000 + i)).divide(BigInteger.valueOf(i));
        }
        ColoringProblem problem = ColoringProblem.of(Graphs.gnp(2000, 0, 1), 2).withRules(Rule.balance());

        assertThat(ColoringCounter.of(problem).count().exact()).hasValue(expected);
    }
}
