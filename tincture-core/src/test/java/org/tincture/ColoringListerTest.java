package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.testing.Problems;
import org.tincture.testing.SmallGraphs;

class ColoringListerTest {
    @Property(tries = 150, seed = "1")
    void listsAndCountsAsBruteForceDoes(@ForAll long seed) {
        ColoringProblem problem = Problems.random(new Random(seed));
        List<List<Integer>> all = SmallGraphs.colorings(problem.instance());
        List<Coloring> listed = ColoringLister.of(problem).colorings().toList();
        assertThat(listed.size()).isEqualTo(all.size());
        assertThat(listed.stream().map(ColoringListerTest::boxed).collect(Collectors.toSet()))
                .isEqualTo(Set.copyOf(all));
        if (problem.instance().lists().isFree()) {
            long classes = all.stream()
                    .map(colors -> colors.stream().map(colors::indexOf).toList())
                    .distinct()
                    .count();
            assertThat(ColoringLister.of(problem).upToRenaming().colorings().count())
                    .isEqualTo(classes);
            assertThat(ColoringCounter.of(problem).upToRenaming().count().exact())
                    .hasValue(BigInteger.valueOf(classes));
        } else {
            assertThatThrownBy(ColoringLister.of(problem)::upToRenaming).hasMessageContaining("lists");
            assertThatThrownBy(ColoringCounter.of(problem)::upToRenaming).hasMessageContaining("lists");
        }
    }

    @Test
    void isLazyWhateverTheSizeOrTheColors() {
        for (ColoringProblem problem : List.of(
                ColoringProblem.of(Graphs.torus(100, 100), 3),
                ColoringProblem.of(Graphs.petersen(), Limits.maxColors()),
                ColoringProblem.of(Graphs.sudoku(4, 4), 16))) {
            List<Coloring> first =
                    ColoringLister.of(problem).colorings().limit(5).toList();
            assertThat(first)
                    .doesNotHaveDuplicates()
                    .allMatch(one -> problem.findFault(one.toArray()).isEmpty());
            assertThat(first.stream().mapToLong(Coloring::number).toArray())
                    .isEqualTo(LongStream.rangeClosed(1, 5).toArray());
        }
    }

    /** Plain backtracking would go through every coloring of the dense part before it gave up on the other. */
    @Test
    void anImpossiblePartEndsTheListThoughItComesLast() {
        GraphBuilder wheel = Graph.builder();
        for (int rim = 0; rim < 5; rim++) {
            wheel.addEdge("hub", "rim" + rim).addEdge("rim" + rim, "rim" + (rim + 1) % 5);
        }
        Graph graph = Problems.union(Problems.completeBipartite(40, 40), wheel.build());
        assertThat(ColoringLister.of(graph, 3).colorings()).isEmpty();
    }

    @Test
    void worksOnlyWhenAskedAndCanBeCancelled() {
        Stream<Coloring> colorings = ColoringLister.of(Graphs.petersen(), 3)
                .withCancellation(() -> true)
                .colorings();
        assertThatThrownBy(colorings::findFirst).isInstanceOf(CancellationException.class);
    }

    /** The interval misses once in 10,000 seeds. */
    @Test
    void anEstimateUpToRenamingCoversTheExactCount() {
        ColoringCounter counter =
                ColoringCounter.of(Graphs.torus(4, 4), 9).upToRenaming().withSeed(1);
        Count exact = counter.withMethod(CountingMethod.EXACT).count();
        Count estimate = counter.withMethod(CountingMethod.ESTIMATE)
                .withError(0.2)
                .withConfidence(0.9999)
                .count();
        assertThat(estimate.isExact()).isFalse();
        assertThat(exact.ln()).isBetween(estimate.lnLow(), estimate.lnHigh());
        assertThat(estimate.lnHigh() - estimate.ln()).isLessThanOrEqualTo(Math.log(1.2));
    }

    private static List<Integer> boxed(Coloring coloring) {
        return Arrays.stream(coloring.toArray()).boxed().toList();
    }
}
