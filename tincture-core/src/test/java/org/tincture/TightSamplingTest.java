package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.Stalled;
import org.tincture.testing.Problems;

/** Problems with no color to spare, through the public classes. */
class TightSamplingTest {
    private static final ColoringProblem MIXED =
            ColoringProblem.of(Problems.union(Graphs.torus(6, 6), Graphs.path(5), Graphs.latin(3)), 3);

    @Test
    void aRenumberedSudokuAndLeaguesAreSampledByRejection() {
        for (ColoringProblem problem : List.of(
                ColoringProblem.of(shuffled(Graphs.sudoku(3, 3)), 9),
                ColoringProblem.ofEdges(shuffled(Graphs.complete(10)), 9),
                ColoringProblem.ofEdges(shuffled(Graphs.complete(11)), 11))) {
            Coloring coloring = ColoringSampler.of(problem).withSeed(1).sample();

            assertThat(problem.findFault(coloring.toArray())).isEmpty();
            assertThat(coloring.method()).isEqualTo(SamplingMethod.REJECTION);
            assertThat(coloring.isExact()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "REJECTION", "SEARCH", "THINNING"})
    void aSampleIsTheSameWithAnyThreadsAndAnyStart(SamplingMethod method) {
        List<Coloring> inOrder = fresh(method).withThreads(1).samples(300).toList();

        assertThat(inOrder)
                .allMatch(coloring -> MIXED.findFault(coloring.toArray()).isEmpty());
        assertThat(fresh(method).withThreads(3).samples(300)).containsExactlyElementsOf(inOrder);
        ColoringSampler backwards = fresh(method);
        for (int number : new int[] {300, 64, 63, 4, 2, 1}) {
            assertThat(backwards.sample(number)).isEqualTo(inOrder.get(number - 1));
            assertThat(fresh(method).withTimeout(Duration.ofDays(1)).sample(number))
                    .isEqualTo(inOrder.get(number - 1));
        }
    }

    @Test
    void preparationsThatWereBrokenOffGiveTheSameSamples() {
        ColoringSampler interrupted = fresh(SamplingMethod.AUTO);
        int breaks = 0;
        for (int polls = 1; polls < 2000; polls *= 2) {
            AtomicInteger left = new AtomicInteger(polls);
            try {
                interrupted.withCancellation(() -> left.decrementAndGet() < 0).sample(200);
            } catch (CancellationException expected) {
                breaks++;
            }
        }

        assertThat(breaks).isGreaterThan(2);
        assertThat(interrupted.samples(200))
                .containsExactlyElementsOf(
                        fresh(SamplingMethod.AUTO).samples(200).toList());
    }

    @Test
    void aLongBatchLeavesTheRecyclerForTables() {
        Coloring late = ColoringSampler.of(Graphs.torus(6, 6), 3).withSeed(1).sample(100_000);

        assertThat(late.method()).isNotEqualTo(SamplingMethod.CONTRACTION);
        assertThat(late.steps()).isZero();
    }

    @Test
    void anEasyBatchStaysWithTheRecycler() {
        assertThat(ColoringSampler.of(Graphs.grid(30, 30), 5).withSeed(1).samples(200))
                .allMatch(coloring -> coloring.method() == SamplingMethod.CONTRACTION);
    }

    @Test
    void aBatchThatIsCutShortSaysHowManyItDrew() {
        AtomicInteger drawn = new AtomicInteger();
        Stream<Coloring> endless =
                ColoringSampler.of(Graphs.petersen(), 4).withEffort(0.01).samples(1_000_000_000_000L);

        assertThatThrownBy(() -> endless.forEach(coloring -> drawn.incrementAndGet()))
                .isInstanceOfSatisfying(
                        GaveUpException.class,
                        gaveUp -> assertThat(gaveUp.getMessage().replace(",", ""))
                                .isEqualTo("ran out of effort after " + drawn + " of 1000000000000 samples"));
    }

    @Test
    void moreColorsAreNotSuggestedWhereNoListWouldGrow() {
        ColorLists.Builder lists = ColorLists.builder();
        IntStream.range(0, 144).forEach(cell -> lists.confine(cell, 1, 2, 3));
        ColoringProblem confined = ColoringProblem.of(Graphs.grid(12, 12), 3).withLists(lists.build());

        assertThat(workingColors(confined)).isEmpty();
        assertThat(workingColors(ColoringProblem.of(Graphs.grid(12, 12), 3))).isPresent();
    }

    private static OptionalInt workingColors(ColoringProblem problem) {
        return AfterStall.of(problem, Methods.AUTOMATIC, new Stalled(List.of(), false), RunContext.NONE)
                .workingColors();
    }

    private static ColoringSampler fresh(SamplingMethod method) {
        return ColoringSampler.of(MIXED).withMethod(method).withSeed(5);
    }

    private static Graph shuffled(Graph graph) {
        List<int[]> edges = new ArrayList<>();
        graph.forEachEdge((u, v) -> edges.add(new int[] {u, v}));
        Collections.shuffle(edges, new Random(1));
        GraphBuilder builder = Graph.builder();
        edges.forEach(edge -> builder.addEdge("v" + edge[0], "v" + edge[1]));
        return builder.build();
    }
}
