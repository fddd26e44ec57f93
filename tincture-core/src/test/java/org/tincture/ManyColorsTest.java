package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Large rosters in small groups are sampled exactly, within a second of counted work. */
class ManyColorsTest {
    private static final Rule FOURS = Rule.size(Bounds.exactly(4));

    static Stream<List<Rule>> rules() {
        return Stream.of(
                List.of(FOURS, Rule.spread("gender"), Rule.spread("level")),
                List.of(FOURS, Rule.notAlone("gender"), Rule.pin("team")),
                List.of(Rule.size(Bounds.between(3, 5)), Rule.apart("rival"), Rule.together("couple")));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aThousandRowsKeepEveryRule(List<Rule> rules) {
        assertSampled(inFours(1000).withRules(rules.toArray(Rule[]::new)));
    }

    @Test
    @Tag("slow")
    void onlyExactSamplingAndCountingTakeTensOfThousandsOfColors() {
        ColoringProblem problem = inFours(40_000).withRules(FOURS, Rule.spread("gender"));

        assertSampled(problem);
        assertThat(ColoringSampler.of(problem).withApproximation(true).sample().isExact())
                .isTrue();
        assertThatThrownBy(() -> ColoringLister.of(problem).colorings().findFirst())
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("10,000 colors are too many");
    }

    private static void assertSampled(ColoringProblem problem) {
        Coloring coloring =
                ColoringSampler.of(problem).withSeed(1).withEffort(1).sample();

        assertThat(coloring.method()).isEqualTo(SamplingMethod.BOLTZMANN);
        assertThat(problem.findFault(coloring.toArray())).isEmpty();
    }

    private static ColoringProblem inFours(int rows) {
        Random random = new Random(1);
        Roster.Builder roster = Roster.builder("name", "gender", "level", "team", "rival", "couple");
        for (int i = 0; i < rows; i++) {
            roster.addRow(
                    "p" + i,
                    i % 5 < 2 ? "F" : "M",
                    "L" + random.nextInt(3),
                    i < 2 ? Integer.toString(i + 1) : "",
                    i < 200 ? "r" + i / 2 : "",
                    i >= 900 ? "c" + i / 2 : "");
        }
        return ColoringProblem.of(roster.build(), rows / 4);
    }
}
