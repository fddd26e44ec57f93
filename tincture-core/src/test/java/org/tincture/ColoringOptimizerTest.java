package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.testing.ChiSquare;

class ColoringOptimizerTest {
    private static final ColoringProblem PETERSEN =
            ColoringProblem.of(Graphs.petersen(), 2).withRules(Rule.preferEdges());

    /** No table holds it, and no bound settles it. */
    private static final ColoringProblem LARGE =
            ColoringProblem.of(Graphs.gnp(90, 0.2, 1), 3).withRules(Rule.preferEdges(), Rule.balance());

    private static Roster roster(int rows, IntFunction<String> cell) {
        Roster.Builder roster = Roster.builder("name", "c");
        IntStream.range(0, rows).forEach(row -> roster.addRow("r" + row, cell.apply(row)));
        return roster.build();
    }

    @Test
    void theLargestCutsOfThePetersenGraphLeaveThreeEdges() {
        BestColoring best = ColoringOptimizer.of(PETERSEN).withSeed(1).best();
        assertThat(List.of(best.cost(), best.low())).containsOnly(3L);
        assertThat(PETERSEN.brokenWishes(best.coloring().toArray(), Integer::toString))
                .hasSize(3);
        assertThat(best.diagnostic().toString()).contains("proved to be the least", "not a uniform draw");
        assertThat(ColoringCounter.of(PETERSEN.withRules(Rule.maxCost(3)))
                        .count()
                        .exact())
                .hasValue(BigInteger.TEN);
        assertThat(ColoringCounter.of(PETERSEN.withRules(Rule.maxCost(2)))
                        .count()
                        .exact())
                .hasValue(BigInteger.ZERO);
    }

    /**
     * Twelve rows, at both ends of the file, want the one place in a color. There are too many rows for a table, so this is the
     * search's doing. The test is at a level of 10^-6.
     */
    @Test
    @Tag("slow")
    void rowsThatTheRulesCannotTellApartGetAScarceWishEquallyOften() {
        Roster roster = roster(70, row -> row < 6 || row >= 64 ? "1" : "");
        ColoringProblem problem = ColoringProblem.of(roster, 3)
                .withRules(Rule.size(Bounds.parse("1,..40,..40")), Rule.pin("c").asWish());
        ChiSquare.assertUniform(
                LongStream.range(0, 300).mapToObj(seed -> {
                    BestColoring best = ColoringOptimizer.of(problem)
                            .withSeed(seed)
                            .withThreads(1)
                            .best();
                    assertThat(best.cost()).isEqualTo(11);
                    assertThat(best.isUniformAmongOptima()).isFalse();
                    return best.coloring().classes().get(1);
                }),
                12);
    }

    /** Here the methods find the coloring, and they take the lowest colors first. The test is at a level of 10^-6. */
    @Test
    void alikeColorsAndVerticesFareAlikeWithoutRules() {
        ColoringOptimizer optimizer =
                ColoringOptimizer.of(ColoringProblem.of(Graphs.cycle(71), 3)).withThreads(1);
        ChiSquare.assertUniform(
                LongStream.range(0, 90)
                        .mapToObj(seed ->
                                optimizer.withSeed(seed).best().coloring().color(0)),
                3);
    }

    @Test
    void theThreadsChangeNothing() {
        ColoringOptimizer optimizer = ColoringOptimizer.of(LARGE).withSeed(5).withEffort(0.1);
        List<Long> progress = new ArrayList<>();
        BestColoring alone = optimizer
                .withThreads(1)
                .withProgress((done, total) -> progress.add(done))
                .best();
        assertThat(optimizer.withThreads(3).best().coloring()).isEqualTo(alone.coloring());
        assertThat(optimizer.withSeed(6).best().coloring()).isNotEqualTo(alone.coloring());
        assertThat(LARGE.findFault(alone.coloring().toArray())).isEmpty();
        assertThat(alone.isOptimal()).isFalse();
        assertThat(progress).hasSizeGreaterThan(1).isSorted();
    }

    @Test
    void aTimeoutGivesTheBestSoFar() {
        // Every assignment is valid, so the first is an answer, however slow the machine.
        ColoringProblem problem = ColoringProblem.of(LARGE.graph(), 3).withRules(Rule.preferEdges());
        BestColoring best = ColoringOptimizer.of(problem)
                .withTimeout(Duration.ofMillis(200))
                .best();
        assertThat(best.timedOut()).isTrue();
        assertThat(best.cost()).isEqualTo(problem.cost(best.coloring().toArray()));
        assertThatThrownBy(ColoringOptimizer.of(problem).withCancellation(() -> true)::best)
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void choicesUnderSizesAreProvedAtAnySize() {
        Random random = new Random(1);
        Roster roster = roster(200, row -> (1 + random.nextInt(3)) + ";" + (1 + random.nextInt(5)));
        ColoringProblem problem = ColoringProblem.of(roster, 10)
                .withRules(Rule.size(Bounds.between(15, 25)), Rule.pin("c").asWish(3));
        BestColoring best =
                ColoringOptimizer.of(problem).withSeed(1).withThreads(1).best();
        // The five colors that nobody chose need 15 rows each.
        assertThat(List.of(best.cost(), best.low())).containsOnly(3L * 75);
    }

    @Test
    void itNamesTheRulesThatItCouldNotKeep() {
        ColoringProblem problem = LARGE.withRules(Rule.maxCost(1));
        GaveUpException failure = catchThrowableOfType(
                GaveUpException.class, ColoringOptimizer.of(problem).withSeed(1).withEffort(0.02)::best);
        assertThat(failure.diagnostic().rule()).hasValue(Rule.maxCost(1));
        assertThat(failure).hasMessageContaining("does not prove");

        ColoringProblem odd =
                ColoringProblem.of(roster(3, row -> "x"), 2).withRules(Rule.balance(), Rule.notAlone("c"));
        assertThatThrownBy(ColoringOptimizer.of(odd).withSeed(1)::best)
                .isInstanceOf(NoColoringException.class)
                .hasMessageContainingAll("--balance", "--not-alone c");
    }

    @Test
    void theOtherQuestionsRefuseWishesWithoutABound() {
        for (Runnable question : List.<Runnable>of(
                () -> ColoringSampler.of(PETERSEN),
                () -> ColoringCounter.of(PETERSEN),
                () -> ColoringLister.of(PETERSEN),
                () -> ColoringProbabilities.of(PETERSEN))) {
            assertThatThrownBy(question::run)
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContainingAll("--prefer-edges", "ColoringOptimizer", "Rule.maxCost");
        }
        assertThatThrownBy(() -> ChromaticNumber.computation(PETERSEN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void wishesThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> Rule.total("c", Bounds.atMost(1)).asWish()).hasMessageContaining("cannot be a wish");
        assertThatThrownBy(() -> Rule.similar("c").asWish()).hasMessageContaining("cannot be a wish");
        assertThatThrownBy(() -> Rule.balance().asWish(0)).hasMessageContaining("weight");
        assertThatThrownBy(() -> Rule.maxCost(-1)).hasMessageContaining("not a cost");
        assertThat(Rule.balance().asWish())
                .isNotEqualTo(Rule.balance())
                .isNotEqualTo(Rule.balance().asWish(2));
    }

    @Test
    void aWishNeverWeakensARule() {
        ColoringProblem problem = ColoringProblem.of(roster(2, row -> "x"), 2)
                .withRules(
                        Rule.apart("c"), Rule.quota("c", "x", Bounds.atMost(2)).asWish());
        assertThat(problem.findFault(new int[] {1, 1})).isPresent();
    }
}
