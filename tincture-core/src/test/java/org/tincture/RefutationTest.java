package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What one question proves reaches all, with the rules that it rests on. */
class RefutationTest {
    private static final Rule TOTAL = Rule.total("score", Bounds.atLeast(2190));

    @Test
    @Tag("slow")
    void aCountOfZeroReachesEveryQuestion() {
        ColoringProblem problem = allButOnePinned().withRules(Rule.pin("team"), Rule.balance(), TOTAL);
        ColoringSampler sampler = ColoringSampler.of(problem).withSeed(1).withEffort(1);
        String reason = "--total score:2190.. and --pin team cannot both be kept";

        assertThat(problem.obstacle()).isEmpty();
        assertThat(ColoringCounter.of(problem).count()).hasToString("0");
        assertThat(ColoringLister.of(problem).colorings()).isEmpty();
        assertThat(problem.refutation().orElseThrow().rule()).contains(TOTAL);
        for (ThrowingCallable question : new ThrowingCallable[] {
            sampler::sample,
            () -> sampler.sample(7),
            () -> sampler.withMethod(SamplingMethod.COMPLETION).withEffort(0.8).sample(),
            ColoringProbabilities.of(problem)
                    .withMethod(CountingMethod.ESTIMATE)
                    .withEffort(1)::table
        }) {
            assertThatThrownBy(question)
                    .isInstanceOf(NoColoringException.class)
                    .hasMessageContainingAll(reason + "\n", "--prefer-pin team");
        }
    }

    @Test
    void noRuleIsBlamedForTheGraphOrWhereThereIsAColoring() {
        assertThat(ColoringProblem.ofEdges(Graphs.petersen(), 3)
                        .withRules(Rule.balance())
                        .refutation()
                        .orElseThrow()
                        .rule())
                .isEmpty();
        assertThat(ColoringProblem.of(Graphs.petersen(), 3)
                        .withRules(Rule.balance())
                        .refutation())
                .isEmpty();
    }

    @Test
    void aShareOfTheColoringsIsNeverBlamed() {
        Roster.Builder roster = Roster.builder("name", "score");
        for (int score : new int[] {2, 4, 6, 8, 10, 12}) {
            roster.addRow("p" + score, Integer.toString(score));
        }
        // Even scores have no odd total.
        ColoringProblem problem = ColoringProblem.of(roster.build(), 2)
                .withRules(
                        Rule.similar("score").withSimilarity(Similarity.keeping(0.5)),
                        Rule.total("score", Bounds.exactly(21)));

        assertThat(problem.refutation().orElseThrow().toString())
                .contains("--total score:21 cannot be kept")
                .doesNotContain("--similar");
    }

    /** The pinned rows fall short of the total by more than the one free row can mend. */
    private static ColoringProblem allButOnePinned() {
        Random random = new Random(17);
        Roster.Builder roster = Roster.builder("name", "score", "team");
        for (int i = 0; i < 120; i++) {
            roster.addRow("p" + i, Integer.toString(50 + random.nextInt(50)), Integer.toString(i % 4 + 1));
        }
        return ColoringProblem.of(roster.addRow("free", "70", "").build(), 4);
    }
}
